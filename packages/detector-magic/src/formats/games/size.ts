import type { DetectionInput, Reading } from '@filesniff/core';

/** The input's size. A stream is read no further than `most` bytes to learn it, so that of a longer one is unknown. */
export function* sizeUpTo(input: DetectionInput, most: number): Reading<number | undefined> {
  if (input.size === undefined) yield { offset: most, length: 1 };
  return input.size;
}
