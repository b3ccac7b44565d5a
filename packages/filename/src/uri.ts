import { checkedText, invalidArgument, withoutNul } from './arguments.js';

export interface UriParts {
  /** Lower case, without the colon. */
  scheme: string;
  /** With the port, if there is one. */
  host: string;
  /** Decoded. */
  path: string;
  /** The last segment of the path, decoded. It is the sender's text: pass it through `safeName` before use. */
  name: string;
  /** As written, without the `?`; `URLSearchParams` takes it apart. */
  query: string;
  /** Decoded, without the `#`. */
  fragment: string;
}

// One letter is a drive.
const SCHEME = /^([a-z][a-z0-9+.-]+):/i;
const WEB_AUTHORITY = /^[\0- ]*(?:(?:https?|wss?|ftp):[/\\]*|file:[/\\]{2})([^/\\?#]*)/i;
/** Four times what DNS allows. */
const MAX_HOST_CHARACTERS = 1024;
const ESCAPES = /(?:%[0-9a-f]{2})+/gi;
const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** In lower case; `undefined` for a plain path, such as `C:\a`. */
export function schemeOf(uri: string): string | undefined {
  return SCHEME.exec(withoutNul(uri))?.[1]?.toLowerCase();
}

function decodeEscapes(run: string): string {
  const bytes = new Uint8Array(run.length / 3);
  for (let at = 0; at < bytes.length; at++) bytes[at] = Number.parseInt(run.slice(at * 3 + 1, at * 3 + 3), 16);
  return decoder.decode(bytes);
}

/** Decodes once, as UTF-8. A stray `%` and a `+` stay; bytes that are not UTF-8 become U+FFFD; `%00` is refused. */
export function percentDecode(text: string): string {
  return withoutNul(checkedText(text).replace(ESCAPES, decodeEscapes));
}

/** `URL` takes quadratic time over the international hosts of the web's schemes, which need no slashes in front. */
function hasLongHost(text: string): boolean {
  if (text.length <= MAX_HOST_CHARACTERS) return false;
  const authority = WEB_AUTHORITY.exec(text.replace(/[\t\n\r]/g, ''))?.[1] ?? '';
  return authority.length - authority.lastIndexOf('@') - 1 > MAX_HOST_CHARACTERS;
}

function toUrl(text: string): URL | undefined {
  if (hasLongHost(text)) return undefined;
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

export function parseUri(uri: string | URL): UriParts {
  const text = String(uri);
  const url = schemeOf(text) && toUrl(text);
  if (!url) throw invalidArgument(`"${displayUri(text)}" is not an absolute URI`);
  const { protocol, host, pathname, search, hash } = url;
  return {
    scheme: protocol.slice(0, -1),
    host,
    path: percentDecode(pathname),
    name: percentDecode(pathname.slice(pathname.lastIndexOf('/') + 1)),
    query: search.slice(1),
    fragment: percentDecode(hash.slice(1)),
  };
}

function withoutPassword(text: string): string {
  // `URL` sees no authority in `zip:ftp://…`, so it is given the innermost URI.
  const schemes = /^\s*[a-z][a-z0-9+.:-]*/i.exec(text)?.[0] ?? '';
  const opening = text.startsWith('/', schemes.length) ? schemes.lastIndexOf(':', schemes.length - 2) + 1 : 0;
  const inner = text.slice(opening);
  const url = toUrl(inner);
  if (url?.password) {
    url.password = '';
    return text.slice(0, opening) + url.href;
  }
  if (url) return text;
  // An unescaped `/` or `#` in the password spoils the URI, and is still a secret.
  const authority = text.indexOf('//');
  const colon = text.indexOf(':', authority);
  const at = text.lastIndexOf('@');
  return authority >= 0 && colon >= 0 && colon < at ? text.slice(0, colon) + text.slice(at) : text;
}

/** For logs and messages: no password, also in a layered or malformed URI, and control characters escaped. */
export function displayUri(uri: string | URL): string {
  return withoutPassword(String(uri)).replace(UNPRINTABLE, encodeURIComponent);
}
