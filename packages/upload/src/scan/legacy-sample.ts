import { ByteCollector } from '@filesniff/core/internal';

const MAX_SAMPLE_BYTES = 8192;
/** A charset is told from the words around its bytes as much as from those bytes. */
const CONTEXT_BYTES = 48;
const LINE_END = Uint8Array.of(0x0a);

/** Gathers the passages of a text that go beyond ASCII. */
export class LegacySample {
  readonly #sample = new ByteCollector(MAX_SAMPLE_BYTES);
  /** How many more bytes belong to the current passage. */
  #following = 0;

  get bytes(): Uint8Array {
    return this.#sample.bytes;
  }

  read(piece: Uint8Array): void {
    const sample = this.#sample;
    let start = 0;
    for (let at = 0; at < piece.length && sample.length < MAX_SAMPLE_BYTES; at++) {
      if ((piece[at] as number) >= 0x80) {
        if (this.#following === 0) start = Math.max(start, at - CONTEXT_BYTES);
        this.#following = CONTEXT_BYTES;
      } else if (this.#following > 0 && --this.#following === 0) {
        sample.add(piece.subarray(start, at + 1));
        sample.add(LINE_END);
        start = at + 1;
      }
    }
    if (this.#following > 0 && sample.length < MAX_SAMPLE_BYTES) sample.add(piece.subarray(start));
  }
}
