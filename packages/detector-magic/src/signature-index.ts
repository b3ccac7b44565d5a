import { Bucket, byRank } from './bucket.js';
import { type Candidate, INDEXED_BYTES, isInHead } from './candidate.js';
import type { MagicFormat, PlacedPattern, Signature } from './format.js';
import { byteAt, parseSignature, secondByte, type Term } from './signature.js';

const ANY_BYTE = 256;
const WORDS_PER_OFFSET = 256 / 32;
/** More than a table has signatures. */
const ORDERS_PER_OFFSET = 2 ** 24;
const NO_SIGNATURES: readonly Signature[] = [];

const keyOf = (offset: number, byte: number, next: number): number => (offset << 17) | (byte << 9) | next;

/** They mostly come in order already, and a sort is dear beside the rest of a look-up. */
function inRankOrder(candidates: Candidate[]): Candidate[] {
  const isSorted = candidates.every(
    (candidate, at) => at === 0 || byRank(candidates[at - 1] as Candidate, candidate) <= 0,
  );
  return isSorted ? candidates : candidates.sort(byRank);
}

export function signaturesOf({ signature = NO_SIGNATURES }: MagicFormat): readonly Signature[] {
  return Array.isArray(signature) ? signature : [signature as Signature];
}

export interface IndexOptions {
  allowsText: boolean;
  /** For the first of two indexes: it leaves its late candidates to the second. */
  isEarlyOnly?: boolean;
  /** For the second: the formats of the first. */
  lateOnly?: ReadonlySet<MagicFormat>;
}

/** Finds the formats whose signatures match, at a cost that depends on the offsets in use, not on their number. */
export class SignatureIndex {
  /** By an offset, the byte there and the next. */
  readonly #buckets = new Map<number, Bucket>();
  /** The offsets in use, and for each a table: by the byte there, which may follow it, as bits modulo 32. */
  readonly #offsets: number[] = [];
  readonly #followers: Int32Array[] = [];
  /** For each offset, the bytes that have a bucket, as 256 bits. Unlike the tables, all of these stay in the cache. */
  readonly #known: number[] = [];
  readonly #late: Bucket;
  #lateForText: readonly Candidate[] | undefined;
  #added = 0;
  hasLate = false;

  constructor(
    formats: readonly MagicFormat[],
    private readonly options: IndexOptions,
  ) {
    this.#late = new Bucket(options.allowsText);
    formats.forEach((format) => {
      const signatures = signaturesOf(format);
      for (let index = 0; index < signatures.length; index++) this.#add(format, signatures[index] as Signature);
      if (signatures.length === 0 && format.check) this.#addLate(format, undefined);
    });
  }

  /** The indexed candidates whose first term matches, best first. */
  lookUp(head: Uint8Array): readonly Candidate[] {
    const matches: Candidate[] = [];
    const offsets = this.#offsets;
    const known = this.#known;
    for (let index = 0; index < offsets.length; index++) {
      const offset = offsets[index] as number;
      if (offset >= head.length) continue;
      const byte = head[offset] as number;
      if ((((known[index * WORDS_PER_OFFSET + (byte >> 5)] as number) >> byte) & 1) === 0) continue;
      const allowed = (this.#followers[index] as Int32Array)[byte] as number;
      const next = offset + 1 < head.length ? (head[offset + 1] as number) : 0;
      if (((allowed >> next) & 1) === 0) continue;
      this.#buckets.get(keyOf(offset, byte, next))?.collect(head, matches);
      if (allowed === -1) this.#buckets.get(keyOf(offset, byte, ANY_BYTE))?.collect(head, matches);
    }
    return matches.length > 1 ? inRankOrder(matches) : matches;
  }

  /** What cannot be looked up by the bytes of the head, or has asked to wait; best first. Few apply to text. */
  late(isText: boolean): readonly Candidate[] {
    if (!isText) return this.#late.candidates;
    this.#lateForText ??= this.#late.candidates.filter(({ needsBinary }) => !needsBinary);
    return this.#lateForText;
  }

  #add(format: MagicFormat, signature: Signature): void {
    if ((format.priority ?? 0) < 0) {
      this.#addLate(format, signature);
      return;
    }
    const {
      bytes,
      offset = 0,
      range,
      mask,
    } = typeof signature === 'string' ? ({ bytes: signature } as PlacedPattern) : signature;
    // Most need no parsing yet. A pattern has no more bytes than characters.
    const isPlain = !range && !mask && offset >= 0 && offset + bytes.length <= INDEXED_BYTES;
    const byte = isPlain ? byteAt(bytes, 0) : undefined;
    if (byte) this.#enter(format, signature, offset, byte, secondByte(bytes) ?? ANY_BYTE);
    else this.#addParsed(format, signature, parseSignature(signature)[0] as Term);
  }

  /** To one bucket, or to several where a mask leaves the byte open. */
  #addParsed(format: MagicFormat, signature: Signature, term: Term): void {
    if (term.range > 0 || !isInHead(term)) {
      this.#addLate(format, signature);
      return;
    }
    const { values, masks } = term;
    // Zeros are everywhere in binary files, so any other fixed byte tells more.
    const telling = values.findIndex((value, at) => value !== 0 && masks[at] === 0xff);
    const place = telling >= 0 && telling < 4 ? telling : masks.findIndex(Boolean);
    const bits = masks[place] as number;
    const value = values[place] as number;
    const next = masks[place + 1] === 0xff ? (values[place + 1] as number) : ANY_BYTE;
    for (let each = value; each <= (value | (0xff & ~bits)); each++) {
      if ((each & bits) === value) this.#enter(format, signature, term.offset + place, each, next);
    }
  }

  #addLate(format: MagicFormat, signature: Signature | undefined): void {
    if (this.options.isEarlyOnly) return;
    this.#late.add(format, signature, this.#added++);
    this.hasLate = true;
  }

  #enter(format: MagicFormat, signature: Signature, offset: number, byte: number, next: number): void {
    if (this.options.lateOnly?.has(format)) return;
    let index = this.#offsets.indexOf(offset);
    if (index < 0) {
      index = this.#offsets.push(offset) - 1;
      this.#followers.push(new Int32Array(256));
      this.#known.push(...new Array(WORDS_PER_OFFSET).fill(0));
    }
    (this.#known[index * WORDS_PER_OFFSET + (byte >> 5)] as number) |= 1 << byte;
    ((this.#followers[index] as Int32Array)[byte] as number) |= next === ANY_BYTE ? -1 : 1 << next;
    const key = keyOf(offset, byte, next);
    let bucket = this.#buckets.get(key);
    if (!bucket) {
      bucket = new Bucket(this.options.allowsText);
      this.#buckets.set(key, bucket);
    }
    bucket.add(format, signature, offset * ORDERS_PER_OFFSET + this.#added++);
  }
}
