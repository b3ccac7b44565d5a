// Small readers for detectors. None throws: a byte past the end reads as zero, and never matches.

// Offsets come from files, so they may be anything. One that reached an index would undo the compiler's work each time.
export const u8 = (bytes: Uint8Array, at: number): number =>
  at >= 0 && at < bytes.length ? (bytes[at >>> 0] as number) : 0;
export const u16le = (bytes: Uint8Array, at: number): number => u8(bytes, at) | (u8(bytes, at + 1) << 8);
export const u16be = (bytes: Uint8Array, at: number): number => (u8(bytes, at) << 8) | u8(bytes, at + 1);

export const u32le = (bytes: Uint8Array, at: number): number => {
  if (!(at >= 0 && at + 4 <= bytes.length)) return u16le(bytes, at) + u16le(bytes, at + 2) * 2 ** 16;
  const start = at >>> 0;
  const low = (bytes[start] as number) | ((bytes[start + 1] as number) << 8);
  return (low | ((bytes[start + 2] as number) << 16) | ((bytes[start + 3] as number) << 24)) >>> 0;
};

export const u32be = (bytes: Uint8Array, at: number): number => {
  if (!(at >= 0 && at + 4 <= bytes.length)) return u16be(bytes, at) * 2 ** 16 + u16be(bytes, at + 2);
  const start = at >>> 0;
  const high = ((bytes[start] as number) << 24) | ((bytes[start + 1] as number) << 16);
  return (high | ((bytes[start + 2] as number) << 8) | (bytes[start + 3] as number)) >>> 0;
};

/** Exact up to 2^53, which no real offset passes. */
export const u64le = (bytes: Uint8Array, at: number): number => u32le(bytes, at) + u32le(bytes, at + 4) * 2 ** 32;
export const u64be = (bytes: Uint8Array, at: number): number => u32be(bytes, at) * 2 ** 32 + u32be(bytes, at + 4);

const CHARACTERS_PER_CALL = 4096;
/** Below this length, a view of the bytes costs more than it saves. */
const SHORT_TEXT = 12;

/** One character for each byte. */
export function latin1(bytes: Uint8Array, start = 0, end: number = bytes.length): string {
  const stop = Math.min(end, bytes.length);
  if (stop - start === 4)
    return String.fromCharCode(u8(bytes, start), u8(bytes, start + 1), u8(bytes, start + 2), u8(bytes, start + 3));
  let text = '';
  if (stop - start <= SHORT_TEXT || !(start >= 0)) {
    for (let at = Math.max(0, start); at < stop; at++) text += String.fromCharCode(u8(bytes, at));
    return text;
  }
  if (globalThis.Buffer)
    return globalThis.Buffer.from(bytes.buffer, bytes.byteOffset + start, stop - start).toString('latin1');
  for (let at = start; at < stop; at += CHARACTERS_PER_CALL) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, Math.min(stop, at + CHARACTERS_PER_CALL)));
  }
  return text;
}

/** Whether the bytes at `at` spell `text`, one byte for each character. */
export function hasText(bytes: Uint8Array, at: number, text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    if (bytes[at + index] !== text.charCodeAt(index)) return false;
  }
  return true;
}

/** Where `text` first starts, from `start` up to but not including `end`; else -1. */
export function findText(bytes: Uint8Array, text: string, start = 0, end: number = bytes.length): number {
  const first = text.charCodeAt(0);
  const stop = Math.min(end, bytes.length - text.length + 1);
  for (let at = start; at < stop; at++) {
    if (bytes[at] === first && hasText(bytes, at, text)) return at;
  }
  return -1;
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}
