import { type DetectionInput, findText, hasBinaryBytes, latin1, type Reading, u8 } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';

/** Readers look this far for the header (PDF Reference 1.7, implementation note 13). */
const HEADER_SEARCH_BYTES = 1024;
const PROBE_BYTES = 512;
const TAIL_BYTES = 64;

const SENTENCE = /^%PDF-[\d.x]*,? +[a-z]{2}/i;
const HEADER_AND_OBJECT = /^%PDF-\d\.\d\s*(?:%[^\r\n]*[\r\n]\s*)*\d+\s+\d+\s+obj/;
/** A print job may close with a line of its own language. */
const LAST_LINE = /%%EOF(?:[\s\p{Cc}]*$|\s*\p{Cc}%-12345X)/u;

function opensAsPdf({ head }: DetectionInput): boolean {
  const endsLine = head[8] === 0x0a || head[8] === 0x0d;
  return endsLine || !SENTENCE.test(latin1(head, 0, 32)) || hasBinaryBytes(head);
}

/** Text may quote a header and even a whole file, but then it goes on after the end of it. */
function* endsAsPdf(): Reading<boolean> {
  return LAST_LINE.test(latin1(yield { offset: -TAIL_BYTES, length: TAIL_BYTES }));
}

function followsJunk({ head }: DetectionInput): boolean | Reading<boolean> {
  const start = findText(head, '%PDF-', 0, HEADER_SEARCH_BYTES);
  if (start <= 0) return false;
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
