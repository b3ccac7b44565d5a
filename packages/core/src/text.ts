import { concatBytes, latin1, u8, u32be, u32le } from './bytes.js';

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

/** Decodes the next piece of a text. Called without one, it gives what is left and is ready for another text. */
export type Decoder = (bytes?: Uint8Array) => string;

function utf32Decoder(readUnit: typeof u32le): Decoder {
  let rest: Uint8Array = new Uint8Array(0);
  let isStart = true;
  return (bytes) => {
    const all = bytes ? concatBytes([rest, bytes]) : rest;
    let text = '';
    let at = 0;
    for (; at + 4 <= all.length; at += 4, isStart = false) {
      const unit = readUnit(all, at);
      if (unit > 0x10ffff || unit >> 11 === 0x1b) text += '\ufffd';
      else if (!isStart || unit !== 0xfeff) text += String.fromCodePoint(unit);
    }
    rest = Uint8Array.from(bytes ? all.subarray(at) : []);
    isStart ||= !bytes;
    return bytes || all.length === 0 ? text : '\ufffd';
  };
}

/** Makes a decoder, or passes. `platform` is that of `TextDecoder`, if it knows the charset. */
export type DecoderSource = (charset: string, platform: Decoder | undefined) => Decoder | undefined;

const sources: DecoderSource[] = [];
const decoders = new Map<string, Decoder>();
/** Labels come from files, so not all of them can be kept. */
const MAX_DECODERS = 64;

/** Teaches `decodeText` and `createDecoder` further charsets. Their tables stay out of programs that need none. */
export function addDecoders(source: DecoderSource): void {
  sources.unshift(source);
  decoders.clear();
}

/** `decodeText` for a text that comes in pieces, which may be cut anywhere. */
export function createDecoder(charset: string): Decoder {
  let name = charset.trim().toLowerCase();
  if (name === 'utf-32le' || name === 'utf-32be') return utf32Decoder(name === 'utf-32le' ? u32le : u32be);
  let platform: Decoder | undefined;
  try {
    let decoder = new TextDecoder(name === 'us-ascii' ? 'utf-8' : name);
    // The Encoding Standard decodes GBK as GB18030, and Node does not.
    if (decoder.encoding === 'gbk') decoder = new TextDecoder('gb18030');
    name = decoder.encoding;
    // Unless it streams, Node 20 reads windows-1252 as Latin-1.
    platform = (bytes) => decoder.decode(bytes, { stream: bytes !== undefined });
  } catch {
    // A source may know it.
  }
  for (const source of sources) {
    const decoder = source(name, platform);
    if (decoder) return decoder;
  }
  return platform ?? ((bytes) => (bytes ? latin1(bytes) : ''));
}

let utf8: TextDecoder | undefined;

/** Decodes without a byte-order mark and never throws: damage becomes U+FFFD. An unknown charset is read as Latin-1. */
export function decodeText(bytes: Uint8Array, charset: string): string {
  if (charset === 'utf-8') {
    utf8 ??= new TextDecoder();
    return utf8.decode(bytes);
  }
  const decode = decoders.get(charset) ?? createDecoder(charset);
  if (decoders.size < MAX_DECODERS) decoders.set(charset, decode);
  return decode(bytes) + decode();
}
