import { percentDecode } from '@filesniff/filename';

/** Four times what file systems allow. Only the end of a longer name is read. */
const MAX_NAME_LENGTH = 1024;
const URL_START = /^(?:[a-z][a-z0-9+.:-]{1,127}:\/\/|file:)/i;
const QUERY_OR_FRAGMENT = /[?#]/;

function lastSegment(path: string): string {
  const earliest = Math.max(0, path.length - MAX_NAME_LENGTH);
  for (let at = path.length - 1; at >= earliest; at--) {
    const code = path.charCodeAt(at);
    if (code === 0x2f || code === 0x5c) return path.slice(at + 1);
  }
  return path.slice(earliest);
}

export function withoutQuery(text: string): string {
  const end = text.search(QUERY_OR_FRAGMENT);
  return end < 0 ? text : text.slice(0, end);
}

function nameInUrl(url: string): string {
  const address = withoutQuery(url);
  const authority = address.indexOf('://');
  // The host of `https://example.zip` is no file.
  if (authority >= 0 && !address.includes('/', authority + 3)) return '';
  const segment = lastSegment(address);
  return segment.includes('%00') || segment.includes('\0') ? '' : lastSegment(percentDecode(segment));
}

/** The file's own name in a Unix path, a Windows path or a URL; empty if there is none to be trusted. */
export function fileNameOf(path: string): string {
  if (path.includes(':')) {
    if (URL_START.test(path)) return nameInUrl(path);
    if (/^data:[^,/]{0,127}[,/]/i.test(path)) return '';
  }
  const name = lastSegment(path);
  return name.includes('\0') ? '' : name;
}

/** The form in which tables hold names and extensions. */
export const keyOf = (name: string): string =>
  /[^ -~]/.test(name) ? name.toLowerCase().normalize('NFC') : name.toLowerCase();
