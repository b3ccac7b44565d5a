import type { Sink } from '../../extractor.js';
import { writeAnnotations } from './annotations.js';
import type { PdfDocument } from './document.js';
import { writeLines } from './layout.js';
import { linesOf } from './lines.js';

/** Writes one page, and says what it held. */
export function writePage(document: PdfDocument, index: number, sink: Sink): 'text' | 'drawn' | 'blank' | 'unreadable' {
  const { api } = document.pdfium;
  const page = document.openPage(index);
  if (!page) return 'unreadable';
  const lines = linesOf(document, page);
  writeLines(lines, document.charsBySize, sink);
  writeAnnotations(document, page, sink);
  return lines.length > 0 ? 'text' : api.FPDFPage_CountObjects(page) > 0 ? 'drawn' : 'blank';
}
