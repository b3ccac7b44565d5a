import type { Part } from '#test/bytes';
import { be16, bytes } from '#test/bytes';

export function tagged(tag: number, ...parts: Part[]) {
  const body = bytes(...parts);
  return bytes(tag, body.length < 128 ? body.length : bytes(0x82, be16(body.length)), body);
}

/** BER's form for a value whose length is not known in advance. */
export const openEnded = (tag: number, ...parts: Part[]) => bytes(tag, 0x80, ...parts, 0, 0);
export const sequence = (...parts: Part[]) => tagged(0x30, ...parts);
export const integer = (...parts: Part[]) => tagged(0x02, ...parts);

const base128 = (value: number, more = 0): number[] => [
  ...(value > 127 ? base128(value >> 7, 0x80) : []),
  (value & 127) | more,
];

export function oid(dotted: string) {
  const [first = 0, second = 0, ...rest] = dotted.split('.').map(Number);
  return tagged(0x06, first * 40 + second, ...rest.map((arc) => base128(arc)));
}
