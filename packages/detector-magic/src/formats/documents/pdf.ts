import { type DetectionInput, findText, hasBinaryBytes, hasText, latin1, type Reading, u8 } from '@filesniff/core';
import { holdsCode } from '../../foreign-bytes.js';
import type { CheckResult, MagicFormat } from '../../format.js';

/** Readers look this far for the header (PDF Reference 1.7, implementation note 13). */
const HEADER_SEARCH_BYTES = 1024;
const PROBE_BYTES = 512;
const TAIL_BYTES = 64;
const LEAST_PROSE_BYTES = 20;

const HEADER_AND_COMMENTS = /(?:^%PDF-[\d.]*|%[^\r\n]*)\s*/g;
const PDF_SYNTAX = /\d\s+obj\b|<<\s*\/|\b(?:xref|trailer)\b/;
const SENTENCE = /^%PDF-[\d.x]*,? +[a-z]{2}/i;
const HEADER_AND_OBJECT = /^%PDF-\d\.\d\s*(?:%[^\r\n]*[\r\n]\s*)*\d+\s+\d+\s+obj/;
/** A print job may close with a line of its own language. */
const LAST_LINE = /%%EOF(?:[\s\p{Cc}]*$|\s*\p{Cc}%-12345X)/u;

/**
 * Only comments belong between the header and the first object. Readers forgive junk there, but code rules a document
 * out, and a header with nothing but other text behind it is no more than a guess.
 */
function checkBody(head: Uint8Array, start: number): CheckResult {
  const object = findText(head, 'obj', start);
  if (holdsCode(head, start, object < 0 ? head.length : object)) return false;
  if (object >= 0 && u8(head, object - 1) <= 0x39 && !hasText(head, object, 'object')) return true;
  if (object >= 0 && holdsCode(head, object, head.length)) return false;
  const body = latin1(head, start, start + HEADER_SEARCH_BYTES).replace(HEADER_AND_COMMENTS, '');
  return body.length < LEAST_PROSE_BYTES || hasBinaryBytes(head) || PDF_SYNTAX.test(body) || { confidence: 'guess' };
}

function opensAsPdf({ head }: DetectionInput): CheckResult {
  const endsLine = head[8] === 0x0a || head[8] === 0x0d;
  return (endsLine || !SENTENCE.test(latin1(head, 0, 32)) || hasBinaryBytes(head)) && checkBody(head, 0);
}

/** Text may quote a header and even a whole file, but then it goes on after the end of it. */
function* endsAsPdf(): Reading<boolean> {
  return LAST_LINE.test(latin1(yield { offset: -TAIL_BYTES, length: TAIL_BYTES }));
}

function followsJunk({ head }: DetectionInput): boolean | Reading<boolean> {
  const start = findText(head, '%PDF-', 0, HEADER_SEARCH_BYTES);
  if (start <= 0) return false;
  if (holdsCode(head, 0, start) || checkBody(head, start) !== true) return false;
  const junk = latin1(head, 0, start);
  if (/^(?:\xef\xbb\xbf)?[\s\p{Cc}]*$/u.test(junk)) return opensLikeHeader(head, start);
  // An attachment does not make a message a PDF.
  if (/boundary=/i.test(junk) || !HEADER_AND_OBJECT.test(latin1(head, start, start + PROBE_BYTES))) return false;
  return hasBinaryBytes(head) || endsAsPdf();
}

const opensLikeHeader = (head: Uint8Array, start: number): boolean =>
  u8(head, start + 6) === 0x2e && !SENTENCE.test(latin1(head, start, start + 32));

export const pdfFormats: readonly MagicFormat[] = [
  // ISO 32000-1, 7.5.2
  {
    mime: 'application/pdf',
    description: 'PDF document',
    extensions: ['pdf'],
    aliases: ['application/x-pdf', 'application/acrobat', 'application/nappdf', 'image/pdf'],
    alsoNamed: ['ai'],
    signature: '"%PDF-"',
    text: true,
    priority: 1,
    check: opensAsPdf,
  },
  // Last of all, so that an archive whose first member is a PDF stays an archive.
  { mime: 'application/pdf', text: true, priority: -8, check: followsJunk },
  // ISO 32000-1, 12.7.7
  {
    mime: 'application/vnd.fdf',
    description: 'PDF form data',
    extensions: ['fdf'],
    aliases: ['application/fdf'],
    signature: ['"%FDF-1."', 'EF BB BF "%FDF-1."'],
    text: true,
  },
];
