import { type Finding, hasText, latin1 } from '@filesniff/core';
import { isDisguise } from './disguise.js';
import type { CheckResult, MagicFormat, Signature } from './format.js';
import { matchesAt, parseSignature, type Term } from './signature.js';
import { beginsAsAscii } from './text-probe.js';

/** Signatures that end within this many bytes are matched in the head; the others cost a read. */
export const INDEXED_BYTES = 4096;

/** Text that starts with this many fixed bytes, some not ASCII, would be too great a coincidence. */
const TELLING_BYTES = 3;
const PRIORITY_WEIGHT = 1024;

export const isInHead = ({ offset, range, values }: Term): boolean =>
  offset >= 0 && offset + range + values.length <= INDEXED_BYTES;

/** One signature of a format, ready to be tried. Entries come in many shapes; this has one, which keeps search fast. */
export class Candidate {
  readonly terms: readonly Term[];
  readonly format: MagicFormat;
  readonly check: MagicFormat['check'];
  /** Higher is tried first. */
  readonly rank: number;
  /** Whether it is to be ignored when the input looks like text. */
  readonly needsBinary: boolean;
  /** Whether some term needs a read. */
  readonly isFar: boolean;
  /** Whether the signature spells the file's first byte. */
  readonly opensFile: boolean;
  /** Where the first term ends, if it lies at a fixed place in the head. */
  readonly markEnd: number | undefined;
  /** Added rules say all that they ask of a file themselves. */
  readonly #isBuiltIn: boolean;
  /** The first term's bytes, if none is masked: a string lies in one piece, which is quicker to reach. */
  readonly #opening: string | undefined;
  readonly #offset: number;
  readonly #hasCharset: boolean;
  readonly #finding: Finding;

  constructor(
    format: MagicFormat,
    signature: Signature | undefined,
    readonly order: number,
    allowsText: boolean,
  ) {
    const { mime, check, confidence, priority = 0, text } = format;
    this.terms = signature === undefined ? [] : parseSignature(signature);
    this.check = check;
    this.format = format;
    this.isFar = !this.terms.every(isInHead);
    let fixedBytes = 0;
    let hasHighByte = false;
    for (const { values, masks } of this.terms) {
      for (let index = 0; index < values.length; index++) {
        if (masks[index] !== 0xff) continue;
        fixedBytes++;
        hasHighByte ||= (values[index] as number) > 0x7f;
      }
    }
    const isTelling = hasHighByte && fixedBytes >= TELLING_BYTES && !this.isFar;
    this.rank = priority * PRIORITY_WEIGHT + Math.min(fixedBytes, PRIORITY_WEIGHT - 1);
    this.needsBinary = !(text ?? (allowsText || isTelling));
    const evidence = signature === undefined ? 'its structure' : check ? 'its signature and header' : 'its signature';
    const [first] = this.terms;
    this.#offset = first?.offset ?? 0;
    this.opensFile = first?.offset === 0 && first.range === 0 && first.masks[0] !== 0;
    this.markEnd = first && first.range === 0 && isInHead(first) ? first.offset + first.values.length : undefined;
    this.#isBuiltIn = !allowsText;
    this.#opening = first?.masks.every((mask) => mask === 0xff) ? latin1(Uint8Array.from(first.values)) : undefined;
    this.#hasCharset = format.hasCharset ?? false;
    this.#finding = { mime, confidence, evidence };
  }

  /** Whether the first term matches, for one that lies at a fixed place in the head. */
  opens(head: Uint8Array): boolean {
    if (this.#opening === undefined) return matchesAt(this.terms[0] as Term, head, this.#offset);
    return hasText(head, this.#offset, this.#opening);
  }

  findingFor(result: CheckResult, head: Uint8Array): Finding | undefined {
    const finding = this.#completed(result);
    if (finding && this.#isBuiltIn && isDisguise(this, finding.mime ?? this.format.mime, head)) return undefined;
    return finding && this.#hasCharset && beginsAsAscii(head) ? Object.assign({ charset: 'utf-8' }, finding) : finding;
  }

  #completed(result: CheckResult): Finding | undefined {
    if (!result) return undefined;
    if (result === true) return this.#finding;
    const { mime, confidence, evidence } = this.#finding;
    if (typeof result === 'string') return { mime: result, confidence, evidence };
    return Object.assign({ mime, confidence, evidence }, result);
  }
}
