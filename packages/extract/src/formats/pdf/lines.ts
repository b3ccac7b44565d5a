import { Line, type Spans } from '../shared/line.js';
import type { PdfDocument } from './document.js';

export interface TextLine {
  spans: Spans;
  text: string;
  /** The baselines of its first and last characters. They differ if a hyphenated word has joined two lines. */
  top: number;
  bottom: number;
  /** The smaller of the font sizes of those characters, in points as shown. */
  size: number;
}

interface LinkArea {
  href: string;
  left: number;
  right: number;
  bottom: number;
  top: number;
}

const SPACE = 0x20;
const CODES_PER_CALL = 4096;
const URI_ACTION = 3;
const MAX_LINKS_PER_PAGE = 1000;
/** How far above the baseline, and after its origin, a character is probed for a link; in font sizes. */
const PROBE_SHIFT = 0.25;
/** In radians. */
const MAX_TILT = 0.05;
/** PDFium's marks for a hyphen at which it has joined two lines. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: it is one of the marks
const JOINING_HYPHEN = /[\x02\ufffe](\p{Ll})?/gu;
const LIGATURES = /[\ufb00-\ufb06]/g;

function textOf(codes: Int32Array): string {
  let text = '';
  for (let at = 0; at < codes.length; at += CODES_PER_CALL) {
    const valid = codes.subarray(at, at + CODES_PER_CALL).map((code) => (code >>> 0 <= 0x10ffff ? code : 0));
    text += Reflect.apply(String.fromCodePoint, undefined, valid);
  }
  return text;
}

const spelled = (text: string): string =>
  text
    .replace(JOINING_HYPHEN, (_, next?: string) => next ?? '-')
    .replace(LIGATURES, (glyph) => glyph.normalize('NFKC'));

function linkAreasOf({ pdfium, handle }: PdfDocument, page: number): LinkArea[] {
  const { api, scratch } = pdfium;
  const areas: LinkArea[] = [];
  for (let position = 0; position < MAX_LINKS_PER_PAGE; ) {
    api.pdfium.setValue(scratch, position, 'i32');
    if (!api.FPDFLink_Enumerate(page, scratch, scratch + 4)) break;
    position = pdfium.result(0, 'i32');
    const link = pdfium.result(4, 'i32');
    const action = api.FPDFLink_GetAction(link);
    if (!action || api.FPDFAction_GetType(action) !== URI_ACTION || !api.FPDFLink_GetAnnotRect(link, scratch)) continue;
    const [x1, y1, x2, y2] = [0, 4, 8, 12].map((at) => pdfium.result(at, 'float')) as [number, number, number, number];
    const href = pdfium.text((buffer, size) => api.FPDFAction_GetURIPath(handle, action, buffer, size), 'utf8');
    areas.push({
      href,
      left: Math.min(x1, x2),
      right: Math.max(x1, x2),
      bottom: Math.min(y1, y2),
      top: Math.max(y1, y2),
    });
  }
  return areas;
}

/** The lines of a page that have text, in PDFium's reading order. */
export function linesOf(document: PdfDocument, page: number): TextLine[] {
  const { pdfium } = document;
  const { direct: api, scratch } = pdfium;
  const textPage = api.FPDFText_LoadPage(page);
  if (!textPage) return [];

  const originOf = (index: number): { x: number; y: number } => {
    api.FPDFText_GetCharOrigin(textPage, index, scratch, scratch + 8);
    return { x: pdfium.result(0, 'double'), y: pdfium.result(8, 'double') };
  };
  const sizeOf = (index: number): number => {
    api.FPDFText_GetMatrix(textPage, index, scratch);
    const scale = Math.hypot(pdfium.result(8, 'float'), pdfium.result(12, 'float'));
    return Math.round(Math.abs(api.FPDFText_GetFontSize(textPage, index)) * scale * 2) / 2;
  };

  try {
    const areas = linkAreasOf(document, page);
    const lines: TextLine[] = [];
    const codes = new Int32Array(Math.max(0, api.FPDFText_CountChars(textPage)));
    for (let index = 0; index < codes.length; index++) codes[index] = api.FPDFText_GetUnicode(textPage, index);

    const addLine = (from: number, to: number): void => {
      let [first, last] = [from, to - 1];
      while (first <= last && (codes[first] as number) <= SPACE) first++;
      while (last > first && (codes[last] as number) <= SPACE) last--;
      if (first > last) return;
      const [top, bottom] = [originOf(first).y, originOf(last).y];
      const size = Math.min(sizeOf(first), sizeOf(last));
      const shift = size * PROBE_SHIFT;
      const near = areas.filter((area) => area.bottom <= top + shift && area.top >= bottom + shift);
      const line = new Line();
      for (let at = first; at <= last && near.length > 0; at++) {
        const { x, y } = originOf(at);
        const area = near.find(
          (it) => x + shift / 2 >= it.left && x + shift <= it.right && y + shift >= it.bottom && y + shift <= it.top,
        );
        line.add(textOf(codes.subarray(at, at + 1)), area?.href);
      }
      const text = spelled(textOf(codes.subarray(first, last + 1)));
      const linked = line
        .take()
        .map((span) => (typeof span === 'string' ? spelled(span) : { ...span, text: spelled(span.text) }));
      lines.push({ spans: linked.length > 0 ? linked : [text], text, top, bottom, size });
    };

    /** PDFium runs on in one line where the text jumps up to the next column. */
    const addLines = (start: number, end: number): void => {
      const rise = originOf(end - 1).y - originOf(start).y;
      const isUpright = rise > 0 && Math.abs(api.FPDFText_GetCharAngle(textPage, start)) < MAX_TILT;
      const jump = isUpright ? sizeOf(start) : Number.POSITIVE_INFINITY;
      let from = start;
      for (let at = start + 1; rise > jump && at + 1 < end; at++) {
        if (codes[at] !== SPACE || originOf(at + 1).y - originOf(at - 1).y <= jump) continue;
        addLine(from, at);
        from = at;
      }
      addLine(from, end);
    };

    for (let start = 0, at = 0; at <= codes.length; at++) {
      if (at < codes.length && codes[at] !== 0x0a && codes[at] !== 0x0d) continue;
      document.input.checkpoint();
      if (at > start) addLines(start, at);
      start = at + 1;
    }
    return lines;
  } finally {
    api.FPDFText_ClosePage(textPage);
  }
}
