/** Whether a header field lies from `least` to `most`, both included. */
export const within = (value: number, least: number, most: number): boolean => value >= least && value <= most;

export const isPrintable = (byte: number): boolean => within(byte, 0x20, 0x7e);

/** Whether the bytes from `start` up to `end` are all there and all pass the test. */
export function everyByte(bytes: Uint8Array, start: number, end: number, test: (byte: number) => boolean): boolean {
  if (end > bytes.length) return false;
  for (let at = start; at < end; at++) if (!test(bytes[at] as number)) return false;
  return true;
}

export const isZeroed = (bytes: Uint8Array, start: number, end: number): boolean =>
  everyByte(bytes, start, end, (byte) => byte === 0);
