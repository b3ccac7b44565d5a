import { findText, hasText, latin1 } from '@filesniff/core';

/** Browsers look at 1024 bytes first, but honour a `meta` that comes later in the page's head. */
const HTML_BYTES = 4096;
const MAX_TAG_BYTES = 512;
const LESS_THAN = 0x3c;
const GREATER_THAN = 0x3e;

const XML_ENCODING = /\sencoding\s*=\s*["']([\w.:-]{1,40})["']/;
const META_CHARSET = /^<meta[\s/][^>]*?\bcharset\s*=\s*(?:["']\s*)?([\w.:-]{1,40})/i;
const META_DECLARES = /http-equiv|^<meta(?:[^"'>]|"[^"]*"|'[^']*')*?charset/i;
const CSS_CHARSET = /^@charset "([\w.:-]{1,40})";/;

function tagAt(bytes: Uint8Array, at: number): string {
  const end = bytes.indexOf(GREATER_THAN, at);
  return latin1(bytes, at, Math.min(end < 0 ? bytes.length : end, at + MAX_TAG_BYTES));
}

function isMetaAt(bytes: Uint8Array, at: number): boolean {
  for (let index = 0; index < 4; index++) {
    if (((bytes[at + 1 + index] as number) | 0x20) !== 'meta'.charCodeAt(index)) return false;
  }
  return true;
}

function metaLabel(bytes: Uint8Array, start: number): string | undefined {
  for (let at = start, end = Math.min(bytes.length, HTML_BYTES); at < end; at++) {
    if (bytes[at] !== LESS_THAN) continue;
    if (hasText(bytes, at, '<!--')) {
      at = findText(bytes, '-->', at + 2, end);
      if (at < 0) break;
    } else if (isMetaAt(bytes, at)) {
      const tag = tagAt(bytes, at);
      const label = META_CHARSET.exec(tag)?.[1];
      if (label && META_DECLARES.test(tag)) return label;
      at += tag.length - 1;
    }
  }
  return undefined;
}

function declaredLabel(bytes: Uint8Array): string | undefined {
  if (hasText(bytes, 0, '@charset "')) return CSS_CHARSET.exec(latin1(bytes, 0, MAX_TAG_BYTES))?.[1];
  let at = 0;
  while (at < HTML_BYTES && (bytes[at] as number) <= 0x20) at++;
  // Only markup declares: prose and code merely quote a declaration.
  if (bytes[at] !== LESS_THAN) return undefined;
  return (hasText(bytes, at, '<?xml') && XML_ENCODING.exec(tagAt(bytes, at))?.[1]) || metaLabel(bytes, at);
}

/** Charsets that `TextDecoder` may lack, by their IANA names. */
const OTHER_CHARSETS = /^(?:iso-8859-16|ibm(?:437|775|85[0257]|86[0-59]))$/;
/** ASCII is reported as UTF-8, and a declaration that was read byte by byte is not in UTF-16 or UTF-32. */
const SAYS_NOTHING = /^(?:utf|ucs|unicode|csunicode|iso-10646|(?:us-)?ascii$|ansi_x3)/;

function charsetOfLabel(label: string): string | undefined {
  if (SAYS_NOTHING.test(label)) return undefined;
  if (OTHER_CHARSETS.test(label)) return label;
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** The legacy charset that an XML declaration, an HTML `meta` or a CSS `@charset` names. */
export function declaredCharset(head: Uint8Array): string | undefined {
  const label = declaredLabel(head);
  return label === undefined ? undefined : charsetOfLabel(label.toLowerCase());
}

/** Whether the bytes can be text in this charset. */
export function fitsCharset(bytes: Uint8Array, charset: string): boolean {
  // These decode, but to control characters: the text is in a Windows code page.
  if (charset.startsWith('iso-8859-') && bytes.some((byte) => byte >= 0x80 && byte < 0xa0)) return false;
  if (OTHER_CHARSETS.test(charset)) return true;
  try {
    new TextDecoder(charset, { fatal: true }).decode(bytes, { stream: true });
    return true;
  } catch {
    return false;
  }
}

/** The escapes that switch to a double-byte set (RFC 1468, 2237, 1557 and 1922). Terminals use none of them. */
const DESIGNATIONS = [
  ['\x1b$B', 'iso-2022-jp'],
  ['\x1b$@', 'iso-2022-jp'],
  ['\x1b$(', 'iso-2022-jp'],
  ['\x1b(I', 'iso-2022-jp'],
  ['\x1b$)C', 'iso-2022-kr'],
  ['\x1b$)A', 'iso-2022-cn'],
  ['\x1b$)G', 'iso-2022-cn'],
] as const;

export function escapedCharset(bytes: Uint8Array): string | undefined {
  for (let at = bytes.indexOf(0x1b); at >= 0; at = bytes.indexOf(0x1b, at + 1)) {
    for (const [sequence, charset] of DESIGNATIONS) if (hasText(bytes, at, sequence)) return charset;
  }
  return undefined;
}
