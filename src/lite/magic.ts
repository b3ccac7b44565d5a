// biome-ignore-all lint/suspicious/noControlCharactersInRegex: the text stands for bytes
import {
  charsetOfBom,
  type DetectionInput,
  type FileTypeDetector,
  type Finding,
  hasBinaryBytes,
  hasText,
  latin1,
  type Reading,
  u32le,
} from '@filesniff/core';
import { framesKind, lengthOfTag } from './audio.js';
import { CODE, isCodeNear, isForeignAt, opensAsCode } from './disguise.js';
import { jpegKind } from './images.js';
import { type Answer, detectorOf, findingOf, guessed, likely, settled } from './kinds.js';
import { INNER_SIGNATURES, OVERRIDING_SIGNATURES, SIGNATURES, type Signature, TEXT_SIGNATURES } from './signatures.js';

const TEXT_PROBE_BYTES = 1024;
/** What a policy admits by a wildcard. */
const MEDIA = /^(?:image|audio|video|font)\//;
/** An archive or a document may hold code, but has at least a length before it. */
const LENGTH_BYTES = 4;
const HAS_CHARSET = /rtf|postscript|eps/;
/** Each step passes a tag, or a head's worth of the zeros that taggers leave. */
const MAX_TAG_STEPS = 64;
const PDF_TAIL = { offset: -64, length: 64 };
const STL_HEADER_BYTES = 84;
const STL_FACET_BYTES = 50;
const DMG_TRAILER_BYTES = 512;
const ISO_9660_MARK = 0x8001;

function* match(signatures: readonly Signature[], input: DetectionInput, text: string): Reading<Finding | undefined> {
  for (const [kind, pattern] of signatures) {
    const markEnd = pattern.exec(text)?.[0].length;
    if (markEnd === undefined) continue;
    const finding = findingOf(typeof kind === 'string' ? kind : yield* settled(kind(input, text)), input);
    if (!finding) continue;
    const isStrict = signatures !== TEXT_SIGNATURES && MEDIA.test(finding.mime as string);
    const isDisguise = isStrict ? isForeignAt(text, markEnd) : isCodeNear(text, markEnd, LENGTH_BYTES);
    // A JPEG's comment may come at once, so its own check looks for disguises.
    if (!isDisguise || kind === jpegKind) return finding;
  }
  return undefined;
}

/** An ID3 tag says nothing about the audio behind it. */
function* behindTags(input: DetectionInput, head: string): Reading<Answer> {
  let text = head;
  for (let offset = 0, steps = 0; ; steps++) {
    if (steps === MAX_TAG_STEPS) return undefined;
    const skipped = lengthOfTag(text) || text.search(/[^\0]|$/);
    if (skipped === 0) break;
    offset += skipped;
    text = latin1(yield { offset, length: input.limits.headBytes });
  }
  if (isForeignAt(text || head, 0)) return undefined;
  const marked = yield* match(SIGNATURES, input, text);
  if (marked?.mime?.startsWith('audio/')) return marked;
  const mayBeMp3 = /^ID3.{7}[A-Z\0]/s.test(head) && !/^(?!TAG|APET)\w{3}/.test(text);
  return framesKind(text) ?? (mayBeMp3 && guessed('mp3'));
}

/** Readers look for a PDF's header in the first kilobyte. An attachment does not make a message a PDF. */
function isPdfBehindJunk(text: string): boolean {
  const junk = /^(.{1,1024}?)%PDF-\d\.\d[^<]{0,256}\sobj/s.exec(text)?.[1];
  return junk !== undefined && !CODE.test(junk) && !/boundary=/i.test(junk);
}

function* isDiskImage(): Reading<boolean> {
  return hasText(yield { offset: -DMG_TRAILER_BYTES, length: 8 }, 0, 'koly\0\0\0');
}

function* identify(input: DetectionInput): Reading<Answer> {
  const { head, size } = input;
  const text = latin1(head);
  const isBinary = hasBinaryBytes(head, TEXT_PROBE_BYTES);
  // The detectors that follow open these, and what they store may look like anything.
  if (isBinary && /^(?:PK[\x03-\x07]|PK00PK|\xd0\xcf\x11\xe0|\x1f\x8b)/.test(text)) return undefined;
  const isCode = opensAsCode(text);
  const overriding = isBinary && !isCode && (yield* match(OVERRIDING_SIGNATURES, input, text));
  if (overriding) return overriding;
  const textual = yield* match(TEXT_SIGNATURES, input, text);
  if (textual)
    return isBinary || !HAS_CHARSET.test(textual.mime as string) ? textual : { ...textual, charset: 'utf-8' };
  // Text may quote a whole PDF, but then it goes on behind the end of it.
  if (!isBinary) return isPdfBehindJunk(text) && /%%EOF(?:\s*$|\s*\x1b%-)/.test(latin1(yield PDF_TAIL)) && 'pdf';
  if (lengthOfTag(text) > 0) return yield* behindTags(input, text);
  if (/^(?:BZh|\xfd7z|x[\x01\x9c\xda])/.test(text) && (yield* isDiskImage())) return 'dmg';
  const marked = yield* match(SIGNATURES, input, text);
  if (marked || isCode || charsetOfBom(head)) return marked;
  return (
    (yield* match(INNER_SIGNATURES, input, text)) ||
    (isPdfBehindJunk(text) && 'pdf') ||
    (size !== STL_HEADER_BYTES && size === STL_HEADER_BYTES + u32le(head, 80) * STL_FACET_BYTES && 'stl') ||
    framesKind(text) ||
    (hasText(yield { offset: ISO_9660_MARK, length: 5 }, 0, 'CD001') && 'iso') ||
    ((yield* isDiskImage()) && 'dmg') ||
    (/^x[\x01^\x9c\xda]/.test(text) && likely('application/zlib'))
  );
}

export const magicDetector: FileTypeDetector = detectorOf('magic', identify);
