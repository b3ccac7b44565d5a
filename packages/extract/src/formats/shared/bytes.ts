// Reads past the end give zero, so a damaged length cannot throw.

export const NO_BYTES: Uint8Array = new Uint8Array(0);

export const u8 = (bytes: Uint8Array, at: number): number => bytes[at] ?? 0;
export const u16 = (bytes: Uint8Array, at: number): number => u8(bytes, at) | (u8(bytes, at + 1) << 8);
export const i16 = (bytes: Uint8Array, at: number): number => (u16(bytes, at) << 16) >> 16;
export const i32 = (bytes: Uint8Array, at: number): number => u16(bytes, at) | (u16(bytes, at + 2) << 16);
export const u32 = (bytes: Uint8Array, at: number): number => i32(bytes, at) >>> 0;
export const u64 = (bytes: Uint8Array, at: number): number => u32(bytes, at) + u32(bytes, at + 4) * 2 ** 32;
export const u16be = (bytes: Uint8Array, at: number): number => (u8(bytes, at) << 8) | u8(bytes, at + 1);
export const u32be = (bytes: Uint8Array, at: number): number => u16be(bytes, at) * 0x10000 + u16be(bytes, at + 2);
export const u64be = (bytes: Uint8Array, at: number): number => u32be(bytes, at) * 2 ** 32 + u32be(bytes, at + 4);

const scratch = new DataView(new ArrayBuffer(8));

export function floatOf(high: number, low: number): number {
  scratch.setUint32(0, high);
  scratch.setUint32(4, low);
  return scratch.getFloat64(0);
}

export const f64 = (bytes: Uint8Array, at: number): number => floatOf(u32(bytes, at + 4), u32(bytes, at));

export const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);

export const slice = (bytes: Uint8Array, at: number, length: number): Uint8Array =>
  at < 0 || length <= 0 ? NO_BYTES : bytes.subarray(at, at + length);

export const latin1 = (bytes: Uint8Array, at = 0, length = bytes.length): string =>
  asBuffer(slice(bytes, at, length)).toString('latin1');

/** `count` is in characters. */
export const utf16 = (bytes: Uint8Array, at = 0, count = bytes.length): string =>
  asBuffer(slice(bytes, at, count * 2)).toString('utf16le');

export const beforeNul = (text: string): string => text.split('\0', 1)[0] as string;
