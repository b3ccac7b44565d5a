// biome-ignore-all lint/suspicious/noControlCharactersInRegex: these are binary signatures
// Signs of a script, a program or an archive. Each is long enough not to turn up by chance in gigabytes of video.
import { hasText, latin1, u16le, u32le } from '@filesniff/core';

/** No mark is longer. */
export const MAX_MARK_BYTES = 64;

const TEXT = '[\\t\\n\\r -~]';
const CODE_CALL =
  '[`@]?\\$_(?:get|post|request|cookie)|@?(?:eval|system|exec|shell_exec|passthru|phpinfo|assert)\\s?\\(';
const MARKUP = new RegExp(
  `<(?:${[
    `\\?php\\s${TEXT}{4}`,
    `[?%]=?\\s{0,8}(?:${CODE_CALL}|echo\\s${TEXT}{4}|execute|runtime\\.|response\\.|request[.(]|out\\.print)`,
    '%@\\s{0,8}(?:page|language)',
    `(?:script|iframe|html|body|!doctype html)[\\s/>]${TEXT}{4}`,
    'svg[\\s/](?:xmlns|onload)',
    'img\\ssrc=',
    'hta:application',
  ].join('|')})`,
  'i',
);
const SIGNATURES = [
  /#! ?\/(?:usr\/|bin\/)/,
  /PK\x03\x04[\0-\x3f][\0-\x14][\s\S]{2}[\0\x08\x09\x0c\x0e\x5d\x63]\0/,
  /Rar!\x1a\x07[\0\x01]/,
  /7z\xbc\xaf\x27\x1c\0/,
  /\x7fELF[\x01\x02]{2}\x01/,
  /This program cannot be run/,
  /%PDF-[12]\.\d/,
];

/** The first two bytes of every mark, in either case. Patterns are tried only where one of them stands. */
const OPENINGS = ['<?', '<%', '<s', '<i', '<h', '<b', '<!', '#!', 'PK', 'Ra', '7z', '\x7fE', 'Th', '%P'];
const IS_OPENING = new Uint8Array(0x10000);
for (const opening of OPENINGS.flatMap((pair) => (pair[0] === '<' ? [pair, pair.toUpperCase()] : [pair]))) {
  IS_OPENING[(opening.charCodeAt(0) << 8) | opening.charCodeAt(1)] = 1;
}

function nextOpening(bytes: Uint8Array, start: number, end: number): number {
  const isOpening = IS_OPENING;
  // The arguments come of sums with file offsets, and the loop is several times faster on plain integers.
  for (let at = start | 0, last = (end - 1) | 0; at < last; at++) {
    if (isOpening[((bytes[at] as number) << 8) | (bytes[at + 1] as number)] === 1) return at;
  }
  return -1;
}

export function hasForeignMark(bytes: Uint8Array, start: number, end: number): boolean {
  // One try covers the marks that open within the next stretch, so that a run of openings costs little.
  for (let at = nextOpening(bytes, start, end); at >= 0; at = nextOpening(bytes, at + MAX_MARK_BYTES, end)) {
    const text = latin1(bytes, at, Math.min(end, at + 2 * MAX_MARK_BYTES));
    if (MARKUP.test(text) || SIGNATURES.some((mark) => mark.test(text))) return true;
  }
  return false;
}

const END_RECORD_BYTES = 22;

/**
 * How a zip reader would open a file that ends in `tail`: with offsets that count from the start of the file, or as an
 * archive that has something in front. `undefined` if it would find no archive.
 */
export function zipAtEnd(tail: Uint8Array, fileSize: number): 'whole-file' | 'embedded' | undefined {
  let found: 'embedded' | undefined;
  for (let at = tail.indexOf(0x50); at >= 0 && at + END_RECORD_BYTES <= tail.length; at = tail.indexOf(0x50, at + 1)) {
    if (!hasText(tail, at, 'PK\x05\x06') || u16le(tail, at + 10) === 0) continue;
    const directoryBytes = u32le(tail, at + 12);
    if (u32le(tail, at + 16) + directoryBytes === fileSize - tail.length + at) return 'whole-file';
    const isOutOfView = directoryBytes > at && u32le(tail, at + 4) === 0 && directoryBytes < fileSize;
    if (isOutOfView || hasText(tail, at - directoryBytes, 'PK\x01\x02') || hasText(tail, at - 20, 'PK\x06\x07')) {
      found = 'embedded';
    }
  }
  return found;
}
