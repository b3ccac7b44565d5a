import { latin1, u8, u32be, u32le } from './bytes.js';

// Bell, backspace, tab, line feed, vertical tab, form feed, carriage return and escape.
const TEXT_CONTROLS = 0b1000_0000_0000_0011_1111_1000_0000;

function isBinaryAt(bytes: Uint8Array, at: number): boolean {
  const byte = bytes[at] as number;
  return byte < 0x20 && ((TEXT_CONTROLS >> byte) & 1) === 0;
}

/** Whether any byte is a control character that text has no use for. UTF-16 and UTF-32 are binary by this test. */
export function hasBinaryBytes(bytes: Uint8Array, end: number = bytes.length): boolean {
  const length = Math.min(end, bytes.length);
  // Binary files give themselves away early; only text is worth the view that tests four bytes at once.
  let at = 0;
  for (const stop = Math.min(length, 32); at < stop; at++) if (isBinaryAt(bytes, at)) return true;
  const view = new DataView(bytes.buffer, bytes.byteOffset, length);
  for (; at + 4 <= length; at += 4) {
    const word = view.getInt32(at, true);
    if (((word - 0x20202020) & ~word & 0x80808080) === 0) continue;
    if (isBinaryAt(bytes, at) || isBinaryAt(bytes, at + 1) || isBinaryAt(bytes, at + 2) || isBinaryAt(bytes, at + 3))
      return true;
  }
  for (; at < length; at++) if (isBinaryAt(bytes, at)) return true;
  return false;
}

/** The charset that a byte-order mark at the start announces. */
export function charsetOfBom(bytes: Uint8Array): string | undefined {
  const first = u8(bytes, 0);
  if (first === 0xef) return bytes[1] === 0xbb && bytes[2] === 0xbf ? 'utf-8' : undefined;
  if (first === 0xfe) return bytes[1] === 0xff ? 'utf-16be' : undefined;
  if (first === 0xff && bytes[1] === 0xfe) return bytes[2] === 0 && bytes[3] === 0 ? 'utf-32le' : 'utf-16le';
  return u32be(bytes, 0) === 0xfeff && bytes.length >= 4 ? 'utf-32be' : undefined;
}

function decodeUtf32(bytes: Uint8Array, readUnit: typeof u32le): string {
  let text = '';
  for (let at = readUnit(bytes, 0) === 0xfeff ? 4 : 0; at + 4 <= bytes.length; at += 4) {
    const unit = readUnit(bytes, at);
    text += String.fromCodePoint(unit > 0x10ffff ? 0xfffd : unit);
  }
  return text;
}

const decoders = new Map<string, TextDecoder>();

/** Decodes without a byte-order mark and never throws. A charset that `TextDecoder` lacks is read as Latin-1. */
export function decodeText(bytes: Uint8Array, charset: string): string {
  if (charset === 'utf-32le') return decodeUtf32(bytes, u32le);
  if (charset === 'utf-32be') return decodeUtf32(bytes, u32be);
  // ASCII is UTF-8, whose decoder is much the fastest.
  const label = charset === 'us-ascii' ? 'utf-8' : charset;
  let decoder = decoders.get(label);
  if (!decoder) {
    try {
      decoder = new TextDecoder(label);
    } catch {
      return latin1(bytes);
    }
    if (decoder.encoding === label) decoders.set(label, decoder);
  }
  return decoder.decode(bytes);
}
