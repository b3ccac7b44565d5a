import { charsetOfBom, type DetectionInput, type FileTypeDetector, type Finding, type Reading } from '@filesniff/core';
import { declaredCharset, escapedCharset, fitsCharset } from './declared.js';
import { guessLegacyCharset } from './legacy.js';
import { hasRhythmOfText, isFiller, LONGEST_NOISE } from './noise.js';
import { isAscii, survey, withoutEndMark } from './scan.js';
import { isUtf8 } from './utf8.js';
import { isMarkedText, unmarkedCharset } from './wide.js';

/** How far an ASCII start is followed in search of a byte that tells the charset, within `limits.textBytes`. */
const LOOK_AHEAD_BYTES = 64 * 1024;
const UTF8_BOM_BYTES = 3;

/** A few words that are all high bytes have little rhythm, so the guesser may vouch for them instead. */
const VOUCHING_CONFIDENCE = 0.12;
const SHORTEST_VOUCHED = 6;

function ofAscii(head: Uint8Array): Finding {
  const charset = declaredCharset(head);
  return charset ? { charset, evidence: 'its declaration' } : { charset: 'utf-8', evidence: 'only ASCII' };
}

/** The charset of `bytes`, which have high bytes and few control bytes. */
function ofHighBytes(bytes: Uint8Array, head: Uint8Array, isWhole: boolean): Finding | undefined {
  if (isUtf8(bytes, isWhole)) return { charset: 'utf-8', evidence: 'valid UTF-8' };
  const declared = declaredCharset(head);
  if (declared && fitsCharset(bytes, declared)) return { charset: declared, evidence: 'its declaration' };
  if (isFiller(bytes)) return undefined;
  const mayBeNoise = bytes === head && bytes.length < LONGEST_NOISE && !hasRhythmOfText(bytes);
  if (mayBeNoise && bytes.length < SHORTEST_VOUCHED) return undefined;
  const { charset, confidence } = guessLegacyCharset(bytes);
  if (mayBeNoise && confidence < VOUCHING_CONFIDENCE) return undefined;
  return { charset, evidence: 'the frequencies of its bytes' };
}

function* lookAhead({ head, limits }: DetectionInput): Reading<Finding> {
  const length = Math.min(LOOK_AHEAD_BYTES, limits.textBytes) - head.length;
  const rest = yield { offset: head.length, length };
  const isTelling = !isAscii(rest) && survey(rest) !== undefined;
  // The head is text whatever a limit hid of the rest.
  return { ...((isTelling && ofHighBytes(rest, head, rest.length < length)) || ofAscii(head)), exact: true };
}

function ofMarked(bytes: Uint8Array, charset: string): Finding | undefined {
  const finding = { charset, evidence: 'its byte-order mark' };
  if (charset !== 'utf-8') return isMarkedText(bytes, charset) ? finding : undefined;
  const rest = bytes.subarray(UTF8_BOM_BYTES);
  if (!survey(rest)) return undefined;
  return rest.length >= LONGEST_NOISE || isUtf8(rest, false) || hasRhythmOfText(rest) ? finding : undefined;
}

function detect(input: DetectionInput): Finding | undefined | Reading<Finding> {
  const { head, complete } = input;
  if (head.length === 0) return undefined;
  const marked = charsetOfBom(head);
  if (marked && marked !== 'utf-8') return ofMarked(head, marked);
  const bytes = complete ? withoutEndMark(head) : head;
  if (marked) return ofMarked(bytes, marked);

  const seen = survey(bytes);
  if (!seen) {
    const charset = unmarkedCharset(head);
    return charset ? { charset, evidence: 'the pattern of its code units' } : undefined;
  }
  if (seen.strays > 0 && bytes.length < LONGEST_NOISE && !hasRhythmOfText(bytes)) return undefined;
  if (!seen.isAscii) return ofHighBytes(bytes, bytes, complete);
  const escaped = seen.hasEscape && escapedCharset(bytes);
  if (escaped) return { charset: escaped, evidence: 'its escape sequences' };
  return complete ? ofAscii(bytes) : lookAhead(input);
}

/** Tells text from binary data. It gives only a charset; text that no other detector knows is `text/plain`. */
export const charsetDetector: FileTypeDetector = {
  id: 'charset',
  refines: ['text/plain'],
  types: [{ mime: 'text/plain', content: 'always' }],
  detect,
};
