import { endianness } from 'node:os';
import { type Element, Mistake, Unusable } from './elements.js';

const isHostLittle = endianness() === 'LE';

const NUMBER_TYPES = new Map([
  ['byte', { width: 1, isLittle: false }],
  ['big16', { width: 2, isLittle: false }],
  ['big32', { width: 4, isLittle: false }],
  ['little16', { width: 2, isLittle: true }],
  ['little32', { width: 4, isLittle: true }],
  ['host16', { width: 2, isLittle: isHostLittle }],
  ['host32', { width: 4, isLittle: isHostLittle }],
]);
const STRING_TYPES = ['string', 'stringignorecase', 'unicodeLE', 'unicodeBE'];

const HEX_BYTES = /^0x(?:[\da-f]{2})+$/i;
const ESCAPE = /\\(?:x([\da-fA-F]{1,2})|([0-7]{1,3})|(.))/gs;
const C_ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v' };

const withoutEscapes = (text: string): string =>
  text.replace(ESCAPE, (_, hex?: string, octal?: string, other = '') => {
    if (hex === undefined && octal === undefined) return C_ESCAPES[other] ?? other;
    return String.fromCharCode(hex === undefined ? Number.parseInt(octal as string, 8) : Number.parseInt(hex, 16));
  });

/** A number as C writes it: decimal, octal behind `0`, or hexadecimal behind `0x`. */
function numberBytes(element: Element, text: string, width: number, isLittle: boolean): Buffer {
  const digits = text.trim();
  const isNumber = /^(?:0x[\da-f]+|0[0-7]*|[1-9]\d*)$/i.test(digits);
  const value = /^0\d/.test(digits) ? Number.parseInt(digits, 8) : Number(digits);
  if (!isNumber || value >= 256 ** width) {
    throw new Mistake(element, `${JSON.stringify(text)} is not a number that fits in ${width * 8} bits`);
  }
  const bytes = Buffer.alloc(width);
  bytes.writeUIntBE(value, 0, width);
  return isLittle ? bytes.reverse() : bytes;
}

function stringBytes(type: string, text: string, isTika: boolean): Buffer {
  if (isTika && HEX_BYTES.test(text)) return Buffer.from(text.slice(2), 'hex');
  if (type === 'unicodeLE') return Buffer.from(withoutEscapes(text), 'utf16le');
  if (type === 'unicodeBE') return Buffer.from(withoutEscapes(text), 'utf16le').swap16();
  return Buffer.from(withoutEscapes(Buffer.from(text).toString('latin1')), 'latin1');
}

const isLetter = (byte: number): boolean => (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;

/** update-mime-database fills a short mask with zeros, digit by digit. */
function freedesktopMask(element: Element, text: string, length: number): Uint8Array {
  const digits = /^0x([\da-f]*)$/i.exec(text)?.[1];
  if (digits === undefined) throw new Mistake(element, 'the mask of a string must be 0x and hex digits');
  if (digits.length > 2 * length) throw new Mistake(element, 'the mask is longer than the value');
  return Buffer.from(digits.padEnd(2 * length, '0'), 'hex');
}

export interface Pattern {
  value: Buffer;
  mask?: Uint8Array;
}

/** The bytes that a `<match>` of any type but `regex` looks for. */
export function patternOf(element: Element, type: string, text: string, isTika: boolean): Pattern {
  const maskText = element.attributes.mask;
  const number = NUMBER_TYPES.get(type);
  if (number) {
    const bytesOf = (digits: string): Buffer => numberBytes(element, digits, number.width, number.isLittle);
    return { value: bytesOf(text), mask: maskText === undefined ? undefined : bytesOf(maskText) };
  }
  if (!STRING_TYPES.includes(type)) {
    const known = [...STRING_TYPES, 'regex', ...NUMBER_TYPES.keys()].join(', ');
    throw new Unusable(element, `the match type ${JSON.stringify(type)} is not one of ${known}`);
  }
  const value = stringBytes(type, text, isTika);
  if (maskText === undefined && type !== 'stringignorecase') return { value };
  const mask = new Uint8Array(value.length).fill(0xff);
  if (maskText !== undefined) {
    const given = isTika ? stringBytes(type, maskText, true) : freedesktopMask(element, maskText, value.length);
    mask.set(given.subarray(0, value.length));
  }
  if (type !== 'stringignorecase') return { value, mask };
  return { value, mask: mask.map((bits, at) => (isLetter(value[at] as number) ? bits & ~0x20 : bits)) };
}
