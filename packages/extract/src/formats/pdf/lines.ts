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
  const { api, scratch } = pdfium;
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
    const addLine = (characters: readonly string[], start: number): void => {
      const first = characters.findIndex((character) => character > ' ');
      if (first < 0) return;
      const last = characters.findLastIndex((character) => character > ' ');
      const [top, bottom] = [originOf(start + first).y, originOf(start + last).y];
      const size = Math.min(sizeOf(start + first), sizeOf(start + last));
      const shift = size * PROBE_SHIFT;
      const near = areas.filter((area) => area.bottom <= top + shift && area.top >= bottom + shift);
      const line = new Line();
      for (let at = first; at <= last && near.length > 0; at++) {
        const { x, y } = originOf(start + at);
        const area = near.find(
          (it) => x + shift / 2 >= it.left && x + shift <= it.right && y + shift >= it.bottom && y + shift <= it.top,
        );
        line.add(characters[at] as string, area?.href);
      }
      const text = spelled(characters.join('')).trim();
      const linked = line
        .take()
        .map((span) => (typeof span === 'string' ? spelled(span) : { ...span, text: spelled(span.text) }));
      lines.push({ spans: linked.length > 0 ? linked : [text], text, top, bottom, size });
    };

    /** PDFium runs on in one line where the text jumps up to the next column. */
    const addLines = (characters: readonly string[], start: number): void => {
      const rise = originOf(start + characters.length - 1).y - originOf(start).y;
      const isUpright = rise > 0 && Math.abs(api.FPDFText_GetCharAngle(textPage, start)) < MAX_TILT;
      const jump = isUpright ? sizeOf(start) : Number.POSITIVE_INFINITY;
      let from = 0;
      for (let at = 1; rise > jump && at + 1 < characters.length; at++) {
        if (characters[at] !== ' ' || originOf(start + at + 1).y - originOf(start + at - 1).y <= jump) continue;
        addLine(characters.slice(from, at), start + from);
        from = at;
      }
      addLine(characters.slice(from), start + from);
    };

    const count = api.FPDFText_CountChars(textPage);
    let characters: string[] = [];
    for (let index = 0; index <= count; index++) {
      const code = index < count ? api.FPDFText_GetUnicode(textPage, index) : 0x0a;
      if (code !== 0x0a && code !== 0x0d)
        characters.push(code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : '');
      else if (characters.length > 0) {
        document.input.checkpoint();
        addLines(characters, index - characters.length);
        characters = [];
      }
    }
    return lines;
  } finally {
    api.FPDFText_ClosePage(textPage);
  }
}
