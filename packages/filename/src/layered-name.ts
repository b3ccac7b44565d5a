import { invalidArgument, withoutNul } from './arguments.js';
import { percentDecode, schemeOf } from './uri.js';

export interface Layer {
  /** The kind of container, such as `zip`. */
  scheme: string;
  /** The member's path in it, decoded, with no `/` in front. Empty for the container's root. */
  path: string;
}

export interface LayeredName {
  /** The URI or path of the outermost file, as written. */
  base: string;
  /** From the outermost container inwards; none for a plain name. */
  layers: Layer[];
}

const MAX_LAYERS = 32;
const DELIMITER = '!/';

/** The scheme of a container, as against that of an ordinary URI, which `//` follows. */
function layerSchemeOf(name: string): string | undefined {
  const scheme = schemeOf(name);
  return scheme === undefined || scheme === 'file' || name.startsWith('//', scheme.length + 1) ? undefined : scheme;
}

/**
 * Takes apart a name such as `zip:tar:file:///a.tar!/b.zip!/c.txt`. The first scheme goes with the last member.
 * Any other name is its own base.
 */
export function parseLayeredName(name: string): LayeredName {
  let base = withoutNul(name);
  const layers: Layer[] = [];
  for (;;) {
    const scheme = layerSchemeOf(base);
    const delimiter = base.lastIndexOf(DELIMITER);
    if (scheme === undefined || delimiter < 0) return { base, layers };
    if (layers.length === MAX_LAYERS) throw invalidArgument(`A layered name may have at most ${MAX_LAYERS} layers`);
    layers.unshift({ scheme, path: percentDecode(base.slice(delimiter + DELIMITER.length)) });
    base = base.slice(scheme.length + 1, delimiter);
    if (base === '') throw invalidArgument('A layered name needs a file before its first "!/"');
  }
}

const TO_ESCAPE = /[%?#!\p{Cc}\p{Bidi_Control}]/u;
/** What each ASCII character becomes. A table, since a replacing function is slow on a name that is all escapes. */
let asciiForms: string[] | undefined;

function escapeCharacter(character: string): string {
  if (!TO_ESCAPE.test(character)) return character;
  return character === '!' ? '%21' : encodeURIComponent(character);
}

function escapeMember(path: string): string {
  if (!TO_ESCAPE.test(withoutNul(path))) return path;
  asciiForms ??= Array.from({ length: 128 }, (_, code) => escapeCharacter(String.fromCharCode(code)));
  const forms: string[] = [];
  for (let at = 0; at < path.length; at++)
    forms.push(asciiForms[path.charCodeAt(at)] ?? escapeCharacter(path.charAt(at)));
  return forms.join('');
}

/** The reverse of `parseLayeredName`. In members, `%`, `!`, `?`, `#` and control characters are escaped. */
export function formatLayeredName({ base, layers }: { base: string; layers: readonly Layer[] }): string {
  return layers.reduce((inner, { scheme, path }) => {
    if (layerSchemeOf(`${scheme}:`) !== scheme.toLowerCase()) {
      throw invalidArgument(`${JSON.stringify(scheme)} is not the scheme of a container`);
    }
    return `${scheme.toLowerCase()}:${inner}${DELIMITER}${escapeMember(path)}`;
  }, withoutNul(base));
}
