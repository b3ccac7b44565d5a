// Tells a script, page or program from the bytes of the format that it hides behind or in front of.
import { charsetOfBom, hasText, latin1, u8, u32be, u32le } from '@filesniff/core';

/** How many bytes, padding aside, may lie between a signature and code that is right behind it. */
const NEAR_BYTES = 16;
const MAX_PADDING_BYTES = 1024;
const LONGEST_MARK = 24;
/** Fewer bytes than this may be text by chance. */
const LEAST_TEXT_BYTES = 15;
const TEXT_BYTES = 256;
const PE_POINTER = 0x3c;
const LESS_THAN = 0x3c;
const HASH = 0x23;

const CODE =
  /^(?:<\?php|<\?=[ -~]{4}|<%[@= ][ -~]{4}|#! ?\/[a-z]{3}|<!doctype\s+(?:html|svg)|<(?:script|html|head|body|svg|iframe|object|embed|img|meta)[\s/>])/i;
const OPENING =
  /^(?:#!|<[?%]|<!(?:--|doctype)|<(?:\w+:)?(?:a|b|p|br|h[1-6]|div|span|pre|font|form|link|base|style|table|title|center|svg|html)[\s/>]|<[a-z][^<>]*\son[a-z]+\s*=)/i;
const MACH_O = [0xfeedface, 0xfeedfacf, 0xcefaedfe, 0xcffaedfe];

const isTextByte = (byte: number): boolean => byte >= 0x20 || (byte >= 0x09 && byte <= 0x0d);

export function isProgramAt(bytes: Uint8Array, at: number): boolean {
  const first = bytes[at];
  if (first === 0x7f) return hasText(bytes, at + 1, 'ELF');
  if (first !== 0x4d) return (first === 0xfe || first === 0xce || first === 0xcf) && MACH_O.includes(u32be(bytes, at));
  if (bytes[at + 1] !== 0x5a) return false;
  return hasText(bytes, at + 2, '\x90\0\x03\0') || hasText(bytes, at + u32le(bytes, at + PE_POINTER), 'PE\0\0');
}

function isScriptAt(bytes: Uint8Array, at: number): boolean {
  // PDF is full of `<<`.
  const mayStart = bytes[at] === HASH ? bytes[at + 1] === 0x21 : bytes[at] === LESS_THAN && bytes[at + 1] !== LESS_THAN;
  return mayStart && CODE.test(latin1(bytes, at, at + LONGEST_MARK));
}

/** By byte, whether code can start with it: one look-up turns nearly every place away. */
const STARTS_CODE = new Uint8Array(256);
for (const byte of [LESS_THAN, HASH, 0x4d, 0x7f, 0xce, 0xcf, 0xfe]) STARTS_CODE[byte] = 1;

/** The same for a long span, which a regular expression crosses sooner than a loop. */
const MAY_START_CODE = /<(?=[!%?behimos])|#(?=!)|M(?=Z)|\x7f(?=E)|[\xce\xcf](?=\xfa)|\xfe(?=\xed)/gi;
const NOT_TEXT = /[^\t-\r -\xff]/;
const SHORT_SPAN = 128;

const isCodeAt = (bytes: Uint8Array, at: number): boolean =>
  STARTS_CODE[bytes[at] as number] === 1 && (isScriptAt(bytes, at) || isProgramAt(bytes, at));

/** Whether a script, page or program starts anywhere from `start` up to `end`. */
export function holdsCode(bytes: Uint8Array, start: number, end: number): boolean {
  const stop = Math.min(end, bytes.length);
  if (stop - start > SHORT_SPAN) {
    for (const { index } of latin1(bytes, start, stop + 1).matchAll(MAY_START_CODE))
      if (start + index < stop && isCodeAt(bytes, start + index)) return true;
  } else for (let at = start; at < stop; at++) if (isCodeAt(bytes, at)) return true;
  return false;
}

/** Whether one starts within `reach` bytes of `start`. Zeros and white space do not count towards that. */
export function isCodeNear(bytes: Uint8Array, start: number, reach: number = NEAR_BYTES): boolean {
  const stop = Math.min(start + MAX_PADDING_BYTES, bytes.length);
  for (let at = start, left = reach; at < stop && left > 0; at++) {
    const byte = bytes[at] as number;
    if (byte === 0 || byte === 0x20 || byte === 0x0a || byte === 0x0d) continue;
    if (isCodeAt(bytes, at)) return true;
    left--;
  }
  return false;
}

/** Whether nothing but text, most of it ASCII, lies from `start` on. The first byte is free: it may end a signature. */
export function isTextFrom(bytes: Uint8Array, start: number): boolean {
  const end = Math.min(start + TEXT_BYTES, bytes.length);
  let highBytes = 0;
  let changes = 0;
  for (let at = start + 1; at < end; at++) {
    const byte = bytes[at] as number;
    if (!isTextByte(byte)) return false;
    highBytes += byte >> 7;
    if (byte !== bytes[at - 1]) changes++;
  }
  // One byte over and over is filling, or silence.
  return changes >= LEAST_TEXT_BYTES && highBytes * 10 < changes;
}

/** For a place where a format has binary fields: whether code or text is there instead. */
export const isForeignAt = (bytes: Uint8Array, at: number): boolean => isTextFrom(bytes, at) || isCodeNear(bytes, at);

/** Where the text that starts at `start` ends. */
export function endOfText(bytes: Uint8Array, start: number): number {
  let at = start;
  while (at < bytes.length && isTextByte(bytes[at] as number)) {
    if (++at - start < SHORT_SPAN) continue;
    const length = latin1(bytes, at).search(NOT_TEXT);
    return length < 0 ? bytes.length : at + length;
  }
  return at;
}

/** Whether a file opens as a script or page, if need be behind a byte-order mark, white space or comments. */
export function opensAsScript(head: Uint8Array): boolean {
  const charset = charsetOfBom(head);
  const isWide = charset !== undefined && charset !== 'utf-8';
  const bytes = isWide ? head.filter((byte) => byte > 0 && byte < 0xfe) : head;
  let start = charset === 'utf-8' ? 3 : 0;
  while (start < bytes.length && u8(bytes, start) <= 0x20) start++;
  const end = endOfText(bytes, start);
  const mayOpen = bytes[start] === LESS_THAN || bytes[start] === HASH;
  // A few printable bytes may as well be a number.
  if (end - start < 4) return false;
  return (
    (mayOpen && OPENING.test(latin1(bytes, start, Math.min(end, start + TEXT_BYTES)))) || holdsCode(bytes, start, end)
  );
}
