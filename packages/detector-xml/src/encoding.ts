import { charsetOfBom, decodeText, hasText, latin1, u8 } from '@filesniff/core';

const LESS_THAN = 0x3c;
const EBCDIC = 'ebcdic';
const isSpace = (code: number): boolean => code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09;

function opensWithTag(head: Uint8Array, start: number, width: number): boolean {
  let at = start;
  while (at < head.length && isSpace(head[at] as number)) at += width;
  // A head of nothing but space may still lead to a tag.
  return at >= head.length || head[at] === LESS_THAN;
}

/** Where the low byte of a code unit lies, and the unit's width. */
const UNITS = new Map<string, readonly [number, number]>([
  ['utf-8', [0, 1]],
  ['utf-16le', [0, 2]],
  ['utf-16be', [1, 2]],
  ['utf-32le', [0, 4]],
  ['utf-32be', [3, 4]],
]);

function unmarkedFamily(head: Uint8Array): string {
  if (head[0] === 0) return head[1] === 0 ? 'utf-32be' : 'utf-16be';
  if (head[1] !== 0) return 'utf-8';
  return head[2] === 0 ? 'utf-32le' : 'utf-16le';
}

/** The family of encodings (XML 1.0, appendix F), if the first character that is not space is `<`. */
export function markupFamily(head: Uint8Array): string | undefined {
  if (head.length < 4) return undefined;
  const first = u8(head, 0);
  if (first === 0x4c) return hasText(head, 1, '\x6f\xa7\x94') ? EBCDIC : undefined;
  if (first !== LESS_THAN && first > 0x20 && first < 0xef) return undefined;
  const marked = charsetOfBom(head);
  const family = marked ?? unmarkedFamily(head);
  const [low, width] = UNITS.get(family) as readonly [number, number];
  const start = marked === undefined ? 0 : width === 1 ? 3 : width;
  return opensWithTag(head, start + low, width) ? family : undefined;
}

/** The characters of markup, as runs from a first byte. The common EBCDIC code pages agree on all but `![]`. */
const EBCDIC_RUNS = {
  5: '\t',
  13: '\r',
  21: '\n',
  37: '\n',
  64: ' ',
  74: '[.<(+!&',
  90: '!$*);',
  96: '-/',
  107: ',%_>?',
  122: ':#@\'="',
  129: 'abcdefghi',
  145: 'jklmnopqr',
  162: 'stuvwxyz',
  186: '[]',
  193: 'ABCDEFGHI',
  209: 'JKLMNOPQR',
  226: 'STUVWXYZ',
  240: '0123456789',
};

function decodeEbcdic(bytes: Uint8Array): string {
  const table = new Uint8Array(256).fill(0xff);
  for (const [first, run] of Object.entries(EBCDIC_RUNS)) table.set(new TextEncoder().encode(run), Number(first));
  return latin1(bytes.map((byte) => table[byte] as number));
}

const LEGACY_DECLARATION = /^<\?xml\s[^>]{0,64}encoding\s{0,8}=\s{0,8}["'](?!utf|ucs|unicode|iso-10646)([\w-]{1,40})/i;

export function decodeMarkup(bytes: Uint8Array, family: string): string {
  if (family === EBCDIC) return decodeEbcdic(bytes);
  const text = decodeText(bytes, family);
  const label = family === 'utf-8' ? LEGACY_DECLARATION.exec(text)?.[1] : undefined;
  if (label === undefined || (!text.includes('\ufffd') && !text.includes('\x1b'))) return text;
  const declared = decodeText(bytes, label.toLowerCase());
  // A label may lie, or stand behind a byte-order mark.
  return declared.startsWith('<?') ? declared : text;
}
