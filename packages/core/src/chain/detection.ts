import type { Types } from '../catalogue-types.js';
import type { DetectionInput, Finding, ReadRequest } from '../detector.js';
import type { Limits } from '../limits.js';
import { type ByteSource, isPromise, NO_BYTES, viewOf } from '../sources/byte-source.js';
import { StreamSource } from '../sources/stream-source.js';
import { decodeText } from '../text.js';

/** The state of one run of the chain. Detectors see it as their input. */
export class Detection implements DetectionInput {
  name: string | undefined = undefined;
  declaredType: string | undefined = undefined;
  found: string | undefined = undefined;
  charset: string | undefined = undefined;

  /** The finding behind `found`, and the id of its detector. */
  finding: Finding | undefined = undefined;
  detector: string | undefined = undefined;
  /** The type that was found before the last refinement. */
  broader: string | undefined = undefined;
  inner: ByteSource | undefined = undefined;
  limit: keyof Limits | undefined = undefined;
  /** Whether `text` was asked for while there was no charset. */
  lackedText = false;
  /** Whether the charset is only a guess, as for UTF-8 with stray bytes. */
  isCharsetGuess = false;

  #text: string | undefined = undefined;
  #reads = 0;
  #bytesRead = 0;

  constructor(
    private readonly source: ByteSource,
    readonly head: Uint8Array,
    readonly limits: Readonly<Limits>,
    readonly types: Types,
  ) {}

  get size(): number | undefined {
    return this.source.size;
  }

  get complete(): boolean {
    return this.source.size === this.head.length;
  }

  get text(): string | undefined {
    if (this.charset === undefined) this.lackedText = true;
    else this.#text ??= decodeText(this.head, this.charset);
    return this.#text;
  }

  reachLimit(name: keyof Limits): void {
    this.limit ??= name;
  }

  /** Serves a detector's read within the budget. The budget is the same for every kind of source. */
  read({ offset, length }: ReadRequest): Uint8Array | Promise<Uint8Array> {
    const { source, limits } = this;
    // Offsets come from the file's own bytes, so they may be anything.
    if (!Number.isSafeInteger(offset) || !Number.isInteger(length) || length <= 0) return NO_BYTES;
    if (offset < 0) return this.#readTail(offset, length);
    let wanted = Math.min(length, (source.size ?? Number.MAX_SAFE_INTEGER) - offset);
    if (wanted <= 0) return NO_BYTES;
    if (offset + wanted <= this.head.length) return viewOf(this.head, offset, wanted);
    if (++this.#reads > limits.reads) return this.#refuse('reads');
    if (wanted > limits.readBytes - this.#bytesRead) {
      this.reachLimit('readBytes');
      wanted = limits.readBytes - this.#bytesRead;
      if (wanted === 0) return NO_BYTES;
    }
    this.#bytesRead += wanted;
    const reply = source.read(offset, wanted);
    if (!(source instanceof StreamSource)) return reply;
    const noteShortfall = (bytes: Uint8Array): Uint8Array => {
      if (source.fallsShortOf(offset + wanted)) this.reachLimit('streamBytes');
      return bytes;
    };
    return isPromise(reply) ? reply.then(noteShortfall) : noteShortfall(reply);
  }

  #readTail(offset: number, length: number): Uint8Array | Promise<Uint8Array> {
    const { source } = this;
    if (source.size !== undefined) {
      const start = source.size + offset;
      return this.read({ offset: Math.max(0, start), length: length + Math.min(0, start) });
    }
    if (!(source instanceof StreamSource)) return NO_BYTES;
    return source
      .fill(Number.POSITIVE_INFINITY)
      .then(() => (source.size === undefined ? this.#refuse('streamBytes') : this.#readTail(offset, length)));
  }

  #refuse(limit: keyof Limits): Uint8Array {
    this.reachLimit(limit);
    return NO_BYTES;
  }
}
