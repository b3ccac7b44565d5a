import type { DetectionInput, Reading } from '@filesniff/core';

const SMALLEST_CARTRIDGE = 0x1_0000;

/** The last `length` bytes of an input whose size is a power of two, as that of a ROM chip is. */
export function* cartridgeEnd(input: DetectionInput, most: number, length: number): Reading<Uint8Array | undefined> {
  const size = (yield* sizeUpTo(input, most)) ?? 0;
  if (size < SMALLEST_CARTRIDGE || size > most || (size & (size - 1)) !== 0) return undefined;
  return yield { offset: size - length, length };
}

/** The input's size. A stream is read no further than `most` bytes to learn it, so that of a longer one is unknown. */
export function* sizeUpTo(input: DetectionInput, most: number): Reading<number | undefined> {
  if (input.size === undefined) yield { offset: most, length: 1 };
  return input.size;
}
