import type { ByteSource } from '@filesniff/core';
import { Budget } from '../content/budget.js';
import { asContent, chunksOf, collectBytes } from '../content/content.js';
import { tarMembers } from './tar.js';

/** A regular file in a tar. It can be read only until the next one is asked for, and from chunks only once. */
export interface TarMember {
  /** As stored, so it may hold `../`. */
  readonly name: string;
  readonly size: number;
  stream(): AsyncIterable<Uint8Array>;
  /** The whole content, up to the budget's `heldBytes`. */
  read(): Promise<Uint8Array>;
}

/** The regular files of a ustar, pax or GNU tar. Each header counts towards the budget's `members`. */
export async function* readTar(
  input: Uint8Array | ByteSource | AsyncIterable<Uint8Array>,
  budget: Budget = new Budget(),
): AsyncGenerator<TarMember, void> {
  for await (const { path, size, open } of tarMembers(asContent(input), budget)) {
    async function* stream(): AsyncGenerator<Uint8Array> {
      yield* chunksOf(await open());
    }
    yield { name: path, size, stream, read: () => collectBytes(stream(), budget) };
  }
}
