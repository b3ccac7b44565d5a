import { charsetOfBom, type DetectionInput, type FileTypeDetector, type Finding, type Reading } from '@filesniff/core';
import { declaredCharset, escapedCharset, fitsCharset } from './declared.js';
import { hasRhythmOfText, isFiller, isTextAmongControls, LONGEST_NOISE } from './noise.js';
import { isAscii, survey, withoutPadding } from './scan.js';
import { isMostlyUtf8, isUtf8 } from './utf8.js';
import { isMarkedText, unmarkedCharset } from './wide.js';

/** Tells legacy charsets apart. */
export interface CharsetGuesser {
  /** The likeliest charset of text that is neither ASCII nor Unicode, and whether it reads as words in that charset. */
  guess(bytes: Uint8Array): { charset: string; readsAsWords: boolean };
  /** The charset of text that has nothing in common with ASCII, if the bytes are such text. */
  guessNonAscii?(bytes: Uint8Array): string | undefined;
}

/** How far an ASCII start is followed in search of a byte that tells the charset, within `limits.textBytes`. */
const LOOK_AHEAD_BYTES = 64 * 1024;
const UTF8_BOM_BYTES = 3;
/** A few words that are all high bytes have little rhythm, so the guesser may vouch for them instead. */
const SHORTEST_VOUCHED = 6;
const BY_FREQUENCIES = 'the frequencies of its bytes';

function ofAscii(head: Uint8Array): Finding {
  const charset = declaredCharset(head);
  return charset ? { charset, evidence: 'its declaration' } : { charset: 'utf-8', evidence: 'only ASCII' };
}

/** The charset of `bytes`, which have high bytes and few control bytes. */
function ofHighBytes(
  bytes: Uint8Array,
  head: Uint8Array,
  isWhole: boolean,
  guesser?: CharsetGuesser,
): Finding | undefined {
  if (isUtf8(bytes, isWhole)) return { charset: 'utf-8', evidence: 'valid UTF-8' };
  const mayBeNoise = bytes === head && bytes.length < LONGEST_NOISE && !hasRhythmOfText(bytes);
  if (!mayBeNoise && isMostlyUtf8(bytes, isWhole)) {
    return { charset: 'utf-8', confidence: 'guess', evidence: 'mostly valid UTF-8' };
  }
  const declared = declaredCharset(head);
  if (declared && fitsCharset(bytes, declared)) return { charset: declared, evidence: 'its declaration' };
  if (isFiller(bytes) || (mayBeNoise && (!guesser || bytes.length < SHORTEST_VOUCHED))) return undefined;
  if (!guesser) return { charset: 'windows-1252', confidence: 'guess', evidence: 'text that is not Unicode' };
  const { charset, readsAsWords } = guesser.guess(bytes);
  return mayBeNoise && !readsAsWords ? undefined : { charset, evidence: BY_FREQUENCIES };
}

function* readOn({ head, limits }: DetectionInput): Reading<[rest: Uint8Array, isWhole: boolean]> {
  const length = Math.min(LOOK_AHEAD_BYTES, limits.textBytes) - head.length;
  const rest = yield { offset: head.length, length };
  return [rest, rest.length < length];
}

function* lookAhead(input: DetectionInput, guesser?: CharsetGuesser): Reading<Finding> {
  const [rest, isWhole] = yield* readOn(input);
  const isTelling = !isAscii(rest) && survey(rest) !== undefined;
  // The head is text whatever a limit hid of the rest.
  return { ...((isTelling && ofHighBytes(rest, input.head, isWhole, guesser)) || ofAscii(input.head)), exact: true };
}

/** A head that ends in zeros may be the label of a disk image or the like, so only zeros or text may follow. */
function* ifOnlyPadded(input: DetectionInput, finding: Finding): Reading<Finding | undefined> {
  const [rest] = yield* readOn(input);
  const start = rest.findIndex((byte) => byte !== 0);
  return start < 0 || survey(rest.subarray(start)) ? finding : undefined;
}

function ofMarkedUtf8(bytes: Uint8Array): Finding | undefined {
  const rest = bytes.subarray(UTF8_BOM_BYTES);
  const seen = survey(rest);
  if (!seen || (seen.controls > 0 && !isTextAmongControls(rest, seen.controls))) return undefined;
  const isText = rest.length >= LONGEST_NOISE || isUtf8(rest, false) || hasRhythmOfText(rest);
  return isText ? { charset: 'utf-8', evidence: 'its byte-order mark' } : undefined;
}

function ofWide(head: Uint8Array): Finding | undefined {
  const charset = unmarkedCharset(head);
  return charset ? { charset, evidence: 'the pattern of its code units' } : undefined;
}

function ofNonAscii(bytes: Uint8Array, guesser?: CharsetGuesser): Finding | undefined {
  const charset = guesser?.guessNonAscii?.(bytes);
  return charset ? { charset, evidence: BY_FREQUENCIES } : undefined;
}

function detect(input: DetectionInput, guesser?: CharsetGuesser): Finding | undefined | Reading<Finding | undefined> {
  const { head, complete } = input;
  if (head.length === 0) return undefined;
  const marked = charsetOfBom(head);
  if (marked && marked !== 'utf-8') {
    return isMarkedText(head, marked) ? { charset: marked, evidence: 'its byte-order mark' } : undefined;
  }
  const bytes = withoutPadding(head);
  if (marked) return ofMarkedUtf8(bytes);

  const seen = bytes[bytes.length - 1] === 0 ? undefined : survey(bytes);
  if (!seen) return ofWide(head) ?? ofNonAscii(bytes, guesser);
  const escaped = seen.isAscii && seen.hasEscape && escapedCharset(bytes);
  if (escaped) return { charset: escaped, evidence: 'its escape sequences' };
  // UTF-16 of some scripts has few zeros, and its other high halves are separators.
  const wide = seen.controls > 0 && ofWide(head);
  if (wide) return wide;
  const foreign = !seen.isAscii && ofNonAscii(bytes, guesser);
  if (foreign) return foreign;
  if (seen.controls > 0 && !isTextAmongControls(bytes, seen.controls)) return undefined;

  const isPadded = !complete && bytes !== head;
  if (seen.isAscii && !complete && !isPadded) return lookAhead(input, guesser);
  const finding = seen.isAscii ? ofAscii(bytes) : ofHighBytes(bytes, bytes, complete, guesser);
  return finding && isPadded ? ifOnlyPadded(input, finding) : finding;
}

/**
 * A detector that tells text from binary data. It gives only a charset; text that no other detector knows is
 * `text/plain`. Without a guesser, legacy text that declares no charset is `windows-1252`, as a guess.
 */
export function createCharsetDetector(guesser?: CharsetGuesser): FileTypeDetector {
  return {
    id: 'charset',
    refines: ['text/plain'],
    types: [{ mime: 'text/plain', content: 'always' }],
    commonTypes: [],
    detect: (input) => detect(input, guesser),
  };
}
