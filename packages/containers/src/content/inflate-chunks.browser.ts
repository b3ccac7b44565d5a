import type { Chunks } from './content.js';
import type { DeflateFormat } from './inflate-chunks.js';

/** A browser unpacks all of a write before any of it is read, and deflate expands up to 1,032 times. */
const WRITE_BYTES = 4096;

export async function* inflateChunks(packed: Chunks, format: DeflateFormat): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new DecompressionStream(format);
  const reader = readable.getReader();
  const writer = writable.getWriter();
  const feed = async (): Promise<void> => {
    for await (const chunk of packed) {
      for (let at = 0; at < chunk.length; at += WRITE_BYTES) await writer.write(chunk.slice(at, at + WRITE_BYTES));
    }
    await writer.close();
  };
  const feeding = feed().catch((error: unknown) => writer.abort(error).catch(() => {}));
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value;
  } finally {
    await reader.cancel().catch(() => {});
    await feeding;
  }
}
