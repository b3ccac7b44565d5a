import type { MagicFormat, Signature } from './format.js';
import { matchesAt, parseSignature, type Term } from './signature.js';

/** Signatures that end within this many bytes are matched in the head; the others cost a read. */
export const INDEXED_BYTES = 4096;

/** Text that starts with this many fixed bytes, some not ASCII, would be too great a coincidence. */
const TELLING_BYTES = 3;

export interface Candidate {
  format: MagicFormat;
  terms: readonly Term[];
  /** Higher is tried first. */
  rank: number;
  /** Whether it is to be ignored when the input looks like text. */
  needsBinary: boolean;
}

interface Anchor {
  offset: number;
  /** By the value of the byte at `offset`. */
  buckets: (Candidate[] | undefined)[];
}

const byRank = (a: Candidate, b: Candidate): number => b.rank - a.rank;
const NO_CANDIDATES: readonly Candidate[] = [];

export const isInHead = ({ offset, range, values }: Term): boolean =>
  offset >= 0 && offset + range + values.length <= INDEXED_BYTES;

export function signaturesOf({ signature = [] }: MagicFormat): readonly Signature[] {
  return Array.isArray(signature) ? signature : [signature as Signature];
}

function toCandidate(format: MagicFormat, terms: Term[], allowsText: boolean): Candidate {
  let fixedBytes = 0;
  let hasHighByte = false;
  for (const { values, masks } of terms) {
    for (let index = 0; index < values.length; index++) {
      if (masks[index] !== 0xff) continue;
      fixedBytes++;
      hasHighByte ||= (values[index] as number) > 0x7f;
    }
  }
  const isTelling = hasHighByte && fixedBytes >= TELLING_BYTES && terms.every(isInHead);
  const rank = (format.priority ?? 0) * 1024 + Math.min(fixedBytes, 1023);
  return { format, terms, rank, needsBinary: !(format.text ?? (allowsText || isTelling)) };
}

/** Finds the formats whose signatures match, at a cost that depends on the offsets in use, not on their number. */
export class SignatureIndex {
  readonly #anchors: Anchor[] = [];
  /** What cannot be looked up by one byte of the head, or has asked to wait; best first. */
  readonly late: Candidate[] = [];
  /** The few of those that may apply to text. */
  readonly lateForText: Candidate[];

  constructor(formats: readonly MagicFormat[], { allowsText }: { allowsText: boolean }) {
    for (const format of formats) {
      const signatures = signaturesOf(format);
      for (const signature of signatures) this.#add(toCandidate(format, parseSignature(signature), allowsText));
      if (signatures.length === 0 && format.check) this.late.push(toCandidate(format, [], allowsText));
    }
    this.#anchors.sort((a, b) => a.offset - b.offset);
    this.late.sort(byRank);
    this.lateForText = this.late.filter(({ needsBinary }) => !needsBinary);
  }

  /** The indexed candidates whose first term matches, best first. */
  lookUp(head: Uint8Array): readonly Candidate[] {
    let matches: Candidate[] | undefined;
    for (const { offset, buckets } of this.#anchors) {
      if (offset >= head.length) break;
      const bucket = buckets[head[offset] as number];
      if (bucket === undefined) continue;
      for (const candidate of bucket) {
        const term = candidate.terms[0] as Term;
        if (!matchesAt(term, head, term.offset)) continue;
        if (matches) matches.push(candidate);
        else matches = [candidate];
      }
    }
    if (matches && matches.length > 1) matches.sort(byRank);
    return matches ?? NO_CANDIDATES;
  }

  #add(candidate: Candidate): void {
    const term = candidate.terms[0] as Term;
    if (candidate.rank < 0 || term.range > 0 || !isInHead(term)) {
      this.late.push(candidate);
      return;
    }
    const place = term.masks.includes(0xff) ? term.masks.indexOf(0xff) : term.masks.findIndex(Boolean);
    const offset = term.offset + place;
    let anchor = this.#anchors.find((other) => other.offset === offset);
    if (!anchor) {
      anchor = { offset, buckets: new Array(256).fill(undefined) };
      this.#anchors.push(anchor);
    }
    const mask = term.masks[place] as number;
    const value = term.values[place] as number;
    for (let byte = value; byte <= (value | (0xff & ~mask)); byte++) {
      if ((byte & mask) !== value) continue;
      anchor.buckets[byte] ??= [];
      anchor.buckets[byte]?.push(candidate);
    }
  }
}
