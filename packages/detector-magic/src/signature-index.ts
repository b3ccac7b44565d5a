import { Bucket, byRank } from './bucket.js';
import { type Candidate, INDEXED_BYTES, isInHead } from './candidate.js';
import type { MagicFormat, PlacedPattern, Signature } from './format.js';
import { leadingByte, parseSignature, type Term } from './signature.js';

const ANY_FOLLOWER = -1;

/** They mostly come in order already, and a sort is dear beside the rest of a look-up. */
function inRankOrder(candidates: Candidate[]): Candidate[] {
  const isSorted = candidates.every(({ rank }, at) => at === 0 || rank <= (candidates[at - 1] as Candidate).rank);
  return isSorted ? candidates : candidates.sort(byRank);
}

export function signaturesOf({ signature = [] }: MagicFormat): readonly Signature[] {
  return Array.isArray(signature) ? signature : [signature as Signature];
}

/** Finds the formats whose signatures match, at a cost that depends on the offsets in use, not on their number. */
export class SignatureIndex {
  /** By offset times 256, plus the value of the byte there. */
  readonly #buckets = new Map<number, Bucket>();
  /** The offsets in use, ascending. */
  readonly #offsets: Uint16Array;
  /**
   * For each offset and byte, which bytes may follow it, one bit for each value modulo 32; none where there is no
   * bucket. So most look-ups touch no bucket. Any byte may follow until the bucket has been parsed.
   */
  readonly #followers: Int32Array;
  readonly #late: Bucket;
  #lateForText: readonly Candidate[] | undefined;

  constructor(
    formats: readonly MagicFormat[],
    private readonly options: { allowsText: boolean },
  ) {
    this.#late = new Bucket(0, options.allowsText);
    for (const format of formats) {
      const signatures = signaturesOf(format);
      for (const signature of signatures) {
        for (const bucket of this.#bucketsFor(format, signature)) bucket.add(format, signature);
      }
      if (signatures.length === 0 && format.check) this.#late.add(format, undefined);
    }
    const keys = [...this.#buckets.keys()];
    this.#offsets = Uint16Array.from(new Set(keys.map((key) => key >> 8))).sort();
    this.#followers = new Int32Array(256 * this.#offsets.length);
    for (const key of keys) this.#followers[(this.#offsets.indexOf(key >> 8) << 8) | (key & 0xff)] = ANY_FOLLOWER;
  }

  /** The indexed candidates whose first term matches, best first. */
  lookUp(head: Uint8Array): readonly Candidate[] {
    const matches: Candidate[] = [];
    const offsets = this.#offsets;
    const followers = this.#followers;
    for (let index = 0; index < offsets.length; index++) {
      const offset = offsets[index] as number;
      if (offset >= head.length) break;
      const byte = head[offset] as number;
      const allowed = followers[(index << 8) | byte] as number;
      if (allowed === 0 || (offset + 1 < head.length && ((allowed >> (head[offset + 1] as number)) & 1) === 0))
        continue;
      const bucket = this.#buckets.get((offset << 8) | byte) as Bucket;
      bucket.collect(head, matches);
      followers[(index << 8) | byte] = bucket.followers;
    }
    return matches.length > 1 ? inRankOrder(matches) : matches;
  }

  /** What cannot be looked up by one byte of the head, or has asked to wait; best first. Few apply to text. */
  late(isText: boolean): readonly Candidate[] {
    if (!isText) return this.#late.candidates;
    this.#lateForText ??= this.#late.candidates.filter(({ needsBinary }) => !needsBinary);
    return this.#lateForText;
  }

  /** One bucket, or several where a mask leaves the byte open. */
  #bucketsFor({ priority = 0 }: MagicFormat, signature: Signature): Bucket[] {
    if (priority < 0) return [this.#late];
    const {
      bytes,
      offset = 0,
      range,
      mask,
    } = typeof signature === 'string' ? ({ bytes: signature } as PlacedPattern) : signature;
    // Most need no parsing yet. A pattern has no more bytes than characters.
    const isPlain = !range && !mask && offset >= 0 && offset + bytes.length <= INDEXED_BYTES;
    const byte = isPlain ? leadingByte(bytes) : undefined;
    if (byte) return [this.#bucket(offset, byte)];

    const term = parseSignature(signature)[0] as Term;
    if (term.range > 0 || !isInHead(term)) return [this.#late];
    // Zeros are everywhere in binary files, so any other fixed byte tells more.
    const telling = term.values.findIndex((value, at) => value !== 0 && term.masks[at] === 0xff);
    const place = telling >= 0 && telling < 4 ? telling : term.masks.findIndex(Boolean);
    const bits = term.masks[place] as number;
    const value = term.values[place] as number;
    const buckets: Bucket[] = [];
    for (let each = value; each <= (value | (0xff & ~bits)); each++) {
      if ((each & bits) === value) buckets.push(this.#bucket(term.offset + place, each));
    }
    return buckets;
  }

  #bucket(offset: number, byte: number): Bucket {
    const key = (offset << 8) | byte;
    if (!this.#buckets.has(key)) this.#buckets.set(key, new Bucket(offset, this.options.allowsText));
    return this.#buckets.get(key) as Bucket;
  }
}
