import { createGunzip, createInflate, createInflateRaw } from 'node:zlib';
import type { Chunks } from './content.js';

/** As `DecompressionStream` names them: `deflate` has a zlib header. */
export type DeflateFormat = 'gzip' | 'deflate' | 'deflate-raw';

const FACTORIES = { gzip: createGunzip, deflate: createInflate, 'deflate-raw': createInflateRaw };

/** Unlike `pipeline`, this has stopped reading `packed` by the time it ends, so the archive may move on or close. */
export async function* inflateChunks(packed: Chunks, format: DeflateFormat): AsyncGenerator<Uint8Array> {
  const inflater = FACTORIES[format]();
  let resume = (): void => {};
  inflater.once('close', () => resume());
  const feed = async (): Promise<void> => {
    for await (const chunk of packed) {
      if (inflater.destroyed) return;
      await new Promise<void>((resolve) => {
        resume = resolve;
        inflater.write(chunk, () => resolve());
      });
    }
    inflater.end();
  };
  const feeding = feed().catch((error: Error) => inflater.destroy(error));
  try {
    yield* inflater;
  } finally {
    inflater.destroy();
    await feeding;
  }
}
