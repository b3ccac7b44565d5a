import { u32le, u64le } from '@filesniff/core';
import type { Allowance } from '../allowance.js';
import { crc32 } from '../crc32.js';
import { damaged, truncated } from '../fault.js';
import { INFLATE_LOOK_AHEAD, InflateCounter } from '../inflate-counter.js';
import type { Input, Visitor, Walk } from '../input.js';
import { DEFLATED, DEFLATED_64, type Member, SEE_ZIP64, STORED } from './member.js';

const DESCRIPTOR = 'PK\x07\x08';
/** The longest data descriptor, and the two letters that open the next record. */
const DESCRIPTOR_LOOK_AHEAD = 26;
/** Checksums need every byte written out. Beyond this much, and this ratio to the file, bytes are only counted. */
const CHECKED_BYTES = 16 * 1024 * 1024;
const CHECKED_RATIO = 24;

export const canUnpack = ({ method, isEncrypted }: Member): boolean =>
  !isEncrypted && (method === STORED || method === DEFLATED || method === DEFLATED_64);

/** Walks the data of a zip's members, and holds each to what its header or descriptor states. */
export class MemberData {
  readonly #inflater = new InflateCounter();
  #checkedBytes = 0;
  #crc = 0;
  #keep: Visitor | undefined;

  constructor(
    private readonly input: Input,
    private readonly allowance: Allowance,
  ) {}

  /** Fills in what a descriptor states. `keep` is shown the unpacked bytes. */
  *walk(member: Member, keep: Visitor | undefined): Walk {
    const { input, allowance } = this;
    const start = input.position;
    const isStated = !member.hasDescriptor || (member.packedSize > 0 && member.packedSize !== SEE_ZIP64);
    if (isStated) allowance.checkUnpacked(member.size, start + member.packedSize);
    const isReadable = canUnpack(member);
    const isDeflated = isReadable && member.method !== STORED && !(isStated && member.packedSize === 0);
    this.#crc = 0;
    this.#keep = keep;
    if (isDeflated) yield* this.#inflate(member, isStated ? start + member.packedSize : Infinity);
    else if (isStated) yield* input.skip(member.packedSize, isReadable ? this.#check : undefined);
    else yield* this.#skipToDescriptor(isReadable ? this.#check : undefined);

    const packedSize = input.position - start;
    if (member.hasDescriptor) yield* this.#takeDescriptor(member, packedSize);
    const size = isDeflated ? this.#inflater.size : isReadable ? packedSize : member.size;
    allowance.addUnpacked(size, input.position);
    if (size !== member.size || packedSize !== member.packedSize) throw damaged('a member is not of its stated size');
    const isChecked = isDeflated ? this.#inflater.sink !== undefined : isReadable;
    if (isChecked && this.#crc !== member.crc) throw damaged('a checksum is wrong');
  }

  readonly #check: Visitor = (bytes, start, end) => {
    this.#crc = crc32(bytes, start, end, this.#crc);
    this.#keep?.(bytes, start, end);
  };

  readonly #checkInflated: Visitor = (bytes, start, end) => {
    this.#check(bytes, start, end);
    this.#checkedBytes += end - start;
    if (this.#checkedBytes > this.#checkLimit) this.#inflater.sink = undefined;
  };

  get #checkLimit(): number {
    return CHECKED_BYTES + CHECKED_RATIO * (this.input.base + this.input.end);
  }

  *#inflate({ method }: Member, end: number): Walk {
    const { input } = this;
    const inflater = this.#inflater;
    const isChecked = this.#keep !== undefined || this.#checkedBytes <= this.#checkLimit;
    inflater.start(isChecked ? this.#checkInflated : undefined, method === DEFLATED_64);
    while (inflater.isRunning) {
      if (input.available < INFLATE_LOOK_AHEAD) yield* input.has(INFLATE_LOOK_AHEAD);
      const stop = Math.min(input.end, end - input.base);
      input.at = inflater.run(input.bytes, input.at, stop, input.isEnded || input.base + stop === end);
      this.allowance.checkUnpacked(inflater.size, input.position);
    }
    if (inflater.state === 'starved' && input.position < end) throw truncated();
    if (inflater.state !== 'finished') throw damaged('a member cannot be unpacked');
  }

  /** Data that does not show its own end stops at the descriptor that gives the right length. */
  *#skipToDescriptor(visit: Visitor | undefined): Walk {
    const { input } = this;
    const start = input.position;
    for (;;) {
      yield* input.need(DESCRIPTOR_LOOK_AHEAD);
      const last = input.end - DESCRIPTOR_LOOK_AHEAD;
      let at = input.indexOf(DESCRIPTOR);
      while (at >= 0 && at <= last && u32le(input.bytes, at + 8) !== (input.base + at - start) % 2 ** 32) {
        at = input.indexOf(DESCRIPTOR, at + 1);
      }
      const isFound = at >= 0 && at <= last;
      yield* input.skip((isFound ? at : last + 1) - input.at, visit);
      if (isFound) return;
    }
  }

  /** The signature is optional, and nothing says for sure whether the sizes take four bytes or eight. */
  *#takeDescriptor(member: Member, packedSize: number): Walk {
    const { input } = this;
    yield* input.need(DESCRIPTOR_LOOK_AHEAD);
    if (input.shows(DESCRIPTOR)) input.at += DESCRIPTOR.length;
    const { bytes, at } = input;
    const isShort = u32le(bytes, at + 4) === packedSize;
    const isLong =
      u64le(bytes, at + 4) === packedSize && (!isShort || (input.shows('PK', 20) && !input.shows('PK', 12)));
    member.crc = u32le(bytes, at);
    member.packedSize = isLong ? packedSize : u32le(bytes, at + 4);
    member.size = isLong ? u64le(bytes, at + 12) : u32le(bytes, at + 8);
    input.at += isLong ? 20 : 12;
  }
}
