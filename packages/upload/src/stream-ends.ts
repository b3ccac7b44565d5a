import type { ByteSource } from '@filesniff/core';

/** The start and the end of a stream too long to hold: formats keep their index at one end or the other. */
export class StreamEnds implements ByteSource {
  size: number;
  /** Whether a read has fallen in the part that was let go. */
  hasMissed = false;
  /** The last bytes, each at its offset modulo the length. */
  readonly #ring: Uint8Array;

  constructor(
    readonly head: Uint8Array,
    tailBytes: number,
  ) {
    this.size = head.length;
    this.#ring = new Uint8Array(tailBytes);
  }

  push(chunk: Uint8Array): void {
    const ring = this.#ring;
    const kept = chunk.subarray(Math.max(0, chunk.length - ring.length));
    this.size += chunk.length;
    const at = (this.size - kept.length) % ring.length;
    ring.set(kept.subarray(0, ring.length - at), at);
    ring.set(kept.subarray(ring.length - at));
  }

  read(offset: number, length: number): Uint8Array {
    const { head, size } = this;
    const ring = this.#ring;
    const end = Math.min(offset + length, size);
    const beyondHead = Math.max(offset, head.length);
    if (end <= beyondHead) return head.subarray(offset, end);
    if (beyondHead < size - ring.length) {
      this.hasMissed = true;
      return head.subarray(offset, end);
    }
    const bytes = new Uint8Array(end - offset);
    bytes.set(head.subarray(offset));
    const at = beyondHead % ring.length;
    const beforeWrap = ring.subarray(at, at + end - beyondHead);
    bytes.set(beforeWrap, beyondHead - offset);
    bytes.set(ring.subarray(0, end - beyondHead - beforeWrap.length), beyondHead - offset + beforeWrap.length);
    return bytes;
  }
}
