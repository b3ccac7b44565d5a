import {
  charsetOfBom,
  type DetectionInput,
  FilesniffError,
  type FileTypeDetector,
  type Finding,
  hasBinaryBytes,
  isReading,
  type Reading,
} from '@filesniff/core';
import type { CheckResult, MagicFormat } from './format.js';
import { matchesAt, parseSignature, type Term } from './signature.js';
import { type Candidate, INDEXED_BYTES, isInHead, SignatureIndex, signaturesOf } from './signature-index.js';

/** How much of the head decides whether a signature is only a coincidence of text. */
const TEXT_PROBE_BYTES = 1024;

function looksLikeText(head: Uint8Array): boolean {
  if (!hasBinaryBytes(head, TEXT_PROBE_BYTES)) return true;
  return charsetOfBom(head)?.startsWith('utf-16') ?? false;
}

function toFinding(result: CheckResult, { format, terms }: Candidate): Finding | undefined {
  if (!result) return undefined;
  const evidence = terms.length === 0 ? 'its structure' : format.check ? 'its signature and header' : 'its signature';
  const { mime, confidence } = format;
  if (typeof result === 'object') return { mime, confidence, evidence, ...result };
  return { mime: result === true ? mime : result, confidence, evidence };
}

function* matchesBeyondHead(term: Term, { size }: DetectionInput): Reading<boolean> {
  if (size !== undefined && term.offset >= size) return false;
  return matchesAt(term, yield { offset: term.offset, length: term.range + term.values.length }, 0);
}

function* search(indexes: readonly SignatureIndex[], input: DetectionInput): Reading<Finding | undefined> {
  const { head } = input;
  let isText: boolean | undefined;
  for (const index of indexes) {
    for (let isLate = false, candidates = index.lookUp(head); ; isLate = true) {
      for (const candidate of candidates) {
        const { terms, format } = candidate;
        if (candidate.needsBinary) isText ??= looksLikeText(head);
        let matches = !(candidate.needsBinary && isText);
        for (let next = isLate ? 0 : 1; matches && next < terms.length; next++) {
          const term = terms[next] as Term;
          matches = isInHead(term) ? matchesAt(term, head, term.offset) : yield* matchesBeyondHead(term, input);
        }
        if (!matches) continue;
        const result = format.check ? format.check(input) : true;
        const finding = toFinding(isReading(result) ? yield* result : result, candidate);
        // A look at the end of a stream, on another format's behalf, may have met a limit.
        if (finding) return isLate && !isReading(result) ? { exact: true, ...finding } : finding;
      }
      if (isLate || index.late.length === 0) break;
      isText ??= looksLikeText(head);
      candidates = isText ? index.lateForText : index.late;
    }
  }
  return undefined;
}

const asType = (format: MagicFormat): MagicFormat => (format.content ? format : { ...format, content: 'always' });

function assertRule(rule: MagicFormat): void {
  if (signaturesOf(rule).map(parseSignature).length > 0 || rule.check) return;
  throw new FilesniffError('ERR_INVALID_RULE', `The rule for ${rule.mime} needs a signature or a check`);
}

function detectorOf(builtInIndex: () => SignatureIndex, rules: MagicFormat[], types: MagicFormat[]): FileTypeDetector {
  let indexes: SignatureIndex[] | undefined;
  return {
    id: 'magic',
    headBytes: INDEXED_BYTES,
    types,
    detect(input) {
      indexes ??= [...(rules.length > 0 ? [new SignatureIndex(rules, { allowsText: true })] : []), builtInIndex()];
      return search(indexes, input);
    },
    withRules(added: readonly MagicFormat[]) {
      added.forEach(assertRule);
      return detectorOf(builtInIndex, [...added, ...rules], [...added.map(asType), ...types]);
    },
  };
}

export function createMagicDetector(formats: readonly MagicFormat[]): FileTypeDetector {
  let index: SignatureIndex | undefined;
  const builtInIndex = (): SignatureIndex => {
    index ??= new SignatureIndex(formats, { allowsText: false });
    return index;
  };
  return detectorOf(builtInIndex, [], formats.map(asType));
}
