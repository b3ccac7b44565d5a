import type { TypeDefinition, TypeInfo } from './catalogue-types.js';
import { invalidArgument } from './errors.js';
import { essenceOf, OCTET_STREAM, PLAIN_TEXT } from './media-type.js';

export type Layer = readonly TypeDefinition[];

export const NONE: readonly string[] = Object.freeze([]);

// From IANA's registry of structured syntax suffixes.
const SUFFIX_PARENTS = new Map([
  ['xml', 'application/xml'],
  ['json', 'application/json'],
  ['yaml', 'application/yaml'],
  ['zip', 'application/zip'],
  ['gzip', 'application/gzip'],
  ['cbor', 'application/cbor'],
  ['fastinfoset', 'application/fastinfoset'],
  ['sqlite3', 'application/vnd.sqlite3'],
]);
const TEXT_SYNTAXES = new Set(['application/xml', 'application/json', 'application/yaml']);

export function impliedParent(mime: string): string | undefined {
  if (mime === OCTET_STREAM) return undefined;
  const plus = mime.lastIndexOf('+');
  const bySuffix = plus < 0 ? undefined : SUFFIX_PARENTS.get(mime.slice(plus + 1));
  if (bySuffix) return bySuffix;
  return TEXT_SYNTAXES.has(mime) || (mime.startsWith('text/') && mime !== PLAIN_TEXT) ? PLAIN_TEXT : OCTET_STREAM;
}

function union(first: readonly string[] = NONE, second: readonly string[] = NONE): readonly string[] {
  if (first.length === 0 || second.length === 0) return first.length === 0 ? second : first;
  return [...new Set([...first, ...second])];
}

export function merge(mime: string, upper: TypeDefinition, lower: TypeDefinition | undefined): TypeInfo {
  return {
    mime,
    description: upper.description ?? lower?.description,
    extensions: union(upper.extensions, lower?.extensions),
    aliases: union(upper.aliases, lower?.aliases),
    parent: upper.parent ?? lower?.parent,
    // One more way to recognise a type does not weaken the others.
    content: lower?.content === 'always' ? 'always' : (upper.content ?? lower?.content),
    container: upper.container ?? lower?.container,
    alsoNamed: union(upper.alsoNamed, lower?.alsoNamed),
    alsoDeclared: union(upper.alsoDeclared, lower?.alsoDeclared),
    sharesExtensions: upper.sharesExtensions ?? lower?.sharesExtensions,
    resembles: union(upper.resembles, lower?.resembles),
    fits: upper.fits ?? lower?.fits,
  };
}

const TIDY_MIME = /^[a-z0-9-]+\/[a-z0-9.+_-]+$/;
const UNTIDY_NAME = /^\.|[^a-z0-9.+_/-]/;
const isUntidy = (name: string): boolean => UNTIDY_NAME.test(name);

export const tidyExtension = (extension: string): string => extension.replace(/^\./, '').toLowerCase();

function tidyMime(mime: string): string {
  const essence = typeof mime === 'string' ? essenceOf(mime) : undefined;
  if (!essence) throw invalidArgument(`${JSON.stringify(mime)} is not a media type; expected "type/subtype"`);
  return essence;
}

/** The definition with its names in lower case and its extensions without dots. */
export function tidy(definition: TypeDefinition): TypeDefinition {
  const { mime, extensions = NONE, aliases = NONE } = definition;
  if (!Array.isArray(extensions) || !Array.isArray(aliases)) {
    throw invalidArgument(`The extensions and aliases of ${mime} must be lists of strings`);
  }
  if (TIDY_MIME.test(mime) && !extensions.some(isUntidy) && !aliases.some(isUntidy)) return definition;
  return {
    ...definition,
    mime: tidyMime(mime),
    extensions: extensions.map(tidyExtension),
    aliases: aliases.map(tidyMime),
  };
}
