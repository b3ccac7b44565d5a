import { checkedName, invalidArgument } from './arguments.js';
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
  let base = checkedName(name);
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

const escapeMember = (path: string): string =>
  checkedName(path).replace(/[%?#\p{Cc}\p{Bidi_Control}]|!/gu, (found) =>
    found === '!' ? '%21' : encodeURIComponent(found),
  );

/** The reverse of `parseLayeredName`. In members, `%`, `!`, `?`, `#` and control characters are escaped. */
export function formatLayeredName({ base, layers }: { base: string; layers: readonly Layer[] }): string {
  return layers.reduce((inner, { scheme, path }) => {
    if (layerSchemeOf(`${scheme}:`) !== scheme.toLowerCase()) {
      throw invalidArgument(`${JSON.stringify(scheme)} is not the scheme of a container`);
    }
    return `${scheme.toLowerCase()}:${inner}${DELIMITER}${escapeMember(path)}`;
  }, checkedName(base));
}
