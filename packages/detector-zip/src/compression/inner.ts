import { type Decoder, Output } from '@filesniff/containers/compression';
import { type ByteSource, type DetectionInput, type Reading, sourceFromBytes } from '@filesniff/core';

/** Each new try reads this many times more input. */
const GROWTH = 16;

/** Clearing a new buffer costs more than most decoding. What is decoded is copied out before the next read. */
let scratch: Uint8Array | undefined;

/** About a head's worth of what a compressed file holds; `undefined` if none of it can be had. */
export function* readInner(input: DetectionInput, decode: Decoder): Reading<ByteSource | undefined> {
  const { head, limits } = input;
  // One byte more than a head shows whether the head is all there is.
  const capacity = Math.min(Math.max(limits.headBytes, head.length) + 1, limits.inflateBytes);
  let packed = head;
  let isAll = input.complete;
  for (let finishedAt = -1; ; ) {
    const output = new Output(capacity, limits.chainLength, limits.inflateBytes, scratch);
    scratch = output.buffer;
    output.stopsAtTarHeader = true;
    const ending = decode(packed, output);
    const unpacked = output.bytes.slice();
    // Data that seems finished may go on in another member or frame, unless more input has just added nothing.
    isAll ||= ending === 'finished' && output.length === finishedAt;
    if (ending === 'finished') finishedAt = output.length;
    const wantsMore = !isAll && (ending === 'starved' || ending === 'finished');
    if (wantsMore && packed.length < limits.inflateBytes) {
      const length = Math.min(packed.length * GROWTH, limits.inflateBytes);
      const longer = yield { offset: 0, length };
      if (longer.length > packed.length) {
        packed = longer;
        isAll = longer.length === input.size;
        continue;
      }
    }
    const complete = ending === 'finished' && isAll;
    if (output.length > 0 || complete) return sourceFromBytes(unpacked, { complete });
    if (output.maxBlocks < 0) input.reachLimit('chainLength');
    else if (ending === 'full' || (wantsMore && packed.length >= limits.inflateBytes)) input.reachLimit('inflateBytes');
    return undefined;
  }
}
