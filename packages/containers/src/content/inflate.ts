import { FilesniffError } from '@filesniff/core';
import { type Budget, damaged } from './budget.js';
import { type Content, chunksOf } from './content.js';
import { type DeflateFormat, inflateChunks } from './inflate-chunks.js';

/** Unpacks as it is read. What counts is the longer of input and output, since empty blocks give nothing. */
export async function* inflate(packed: Content, format: DeflateFormat, budget: Budget): AsyncGenerator<Uint8Array> {
  const totals = { consumed: 0, produced: 0 };
  const count = (total: keyof typeof totals, amount: number): void => {
    const before = Math.max(totals.consumed, totals.produced);
    totals[total] += amount;
    budget.spend('bytes', Math.max(0, totals[total] - before));
  };
  async function* counted(): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunksOf(packed)) {
      count('consumed', chunk.length);
      yield chunk;
    }
  }
  try {
    for await (const chunk of inflateChunks(counted(), format)) {
      count('produced', chunk.length);
      yield chunk;
    }
  } catch (error) {
    budget.signal?.throwIfAborted();
    throw error instanceof FilesniffError ? error : damaged((error as Error).message, error);
  }
}
