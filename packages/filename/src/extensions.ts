import { checkedName, invalidArgument } from './arguments.js';
import { type CaseOptions, fold } from './compare.js';
import { nameOf, nameStart, SEPARATOR } from './paths.js';

export interface ExtensionOptions {
  /** Takes `.tar.gz` or `.d.ts` as one extension. */
  compound?: boolean;
}

export interface ExtensionLists {
  /** The name must end in one of these; `''` stands for no extension. Without the list, any will do. */
  allow?: readonly string[];
  /** None of these may stand anywhere after a dot, since servers run `a.php.jpg` and Windows opens `a.exe.`. */
  deny?: readonly string[];
}

const COMPRESSED = /^\.(?:gz|bz[23]?|xz|zst|lz[4o]?|lzma|lrz|rz|sz|br|z)$/i;
const INNER_EXTENSION = /^\.[a-z][a-z0-9]{0,7}$/i;
const COMPOUND = /^\.(?:d\.[cm]?ts|(?:[cm]?js|css)\.map)$/i;

/** The dots at the start of a name hide it, and begin no extension. */
function lastExtension(name: string): string {
  const dot = name.lastIndexOf('.');
  const firstLetter = name.search(/[^.]/);
  return firstLetter >= 0 && dot > firstLetter ? name.slice(dot) : '';
}

/** With its dot: `.jpg` for `a.jpg`, `.` for `a.`, and empty for `a`, `.bashrc` and `a.b/c`. */
export function extensionOf(path: string, { compound = false }: ExtensionOptions = {}): string {
  const name = path.slice(nameStart(path));
  const last = lastExtension(name);
  if (!compound || last === '') return last;
  const inner = lastExtension(name.slice(0, -last.length));
  return (COMPRESSED.test(last) && INNER_EXTENSION.test(inner)) || COMPOUND.test(inner + last) ? inner + last : last;
}

/** This plus `extensionOf(path)` is `path` again. */
export function withoutExtension(path: string, options?: ExtensionOptions): string {
  const { length } = extensionOf(path, options);
  return path.slice(0, path.length - length);
}

/** The name without its folder and extension. */
export function baseNameOf(path: string, options?: ExtensionOptions): string {
  const name = nameOf(path);
  return name.slice(0, name.length - extensionOf(path, options).length);
}

function dotted(extension: string): string {
  if (SEPARATOR.test(checkedName(extension))) {
    throw invalidArgument(`The extension ${JSON.stringify(extension)} must not contain a separator`);
  }
  return extension === '' || extension.startsWith('.') ? extension : `.${extension}`;
}

/** Replaces or adds the extension, given with or without its dot. An empty one removes it. */
export function withExtension(path: string, extension: string, options?: ExtensionOptions): string {
  if (!/[^.]/.test(path.slice(nameStart(path)))) {
    throw invalidArgument(`${JSON.stringify(path)} does not end in a file name`);
  }
  return withoutExtension(path, options) + dotted(extension);
}

/** Whether the name ends in one of the extensions, which may be compound. Ignores case unless told not to. */
export function hasExtension(
  path: string,
  extensions: string | readonly string[],
  { ignoreCase = true }: CaseOptions = {},
): boolean {
  const name = fold(path.slice(nameStart(path)), ignoreCase).replace(/^\.+/, '');
  return [extensions].flat().some((extension) => {
    return extension === '' ? !name.includes('.') : name.endsWith(fold(dotted(extension), ignoreCase));
  });
}

/** Windows drops spaces at the end of a name, and reads what follows a colon as a stream of the same file. */
function dottedParts(path: string): string {
  const [, ...parts] = fold(nameOf(path), true).split('.');
  return `${parts.map((part) => `.${part.split(/[:;]/, 1)[0]?.trim()}`).join('')}.`;
}

/** Makes a test of names against the lists, in any letter case. `deny` outranks `allow`. */
export function extensionFilter({ allow, deny = [] }: ExtensionLists): (path: string) => boolean {
  if (!Array.isArray(allow ?? []) || !Array.isArray(deny)) throw invalidArgument('allow and deny must be lists');
  const allowed = allow?.map(dotted);
  const denied = deny.map((extension) => fold(dotted(extension), true));
  return (path) => {
    const parts = dottedParts(path);
    if (denied.some((extension) => (extension ? parts.includes(`${extension}.`) : hasExtension(path, ''))))
      return false;
    return allowed === undefined || hasExtension(path, allowed);
  };
}
