// PDFium's public API: https://pdfium.googlesource.com/pdfium/+/main/public/
import { setImmediate } from 'node:timers/promises';
import { damaged, ExtractionError, messageOf } from '../../errors.js';
import type { ExtractorInput, Sink } from '../../extractor.js';
import { PdfDocument } from './document.js';
import { writeMetadata } from './metadata.js';
import { writePage } from './page.js';
import { type Pdfium, withPdfium } from './pdfium.js';
import { writeXfa } from './xfa.js';

const PASSWORD_ERROR = 4;
const SECURITY_ERROR = 5;
/** The event loop gets a turn this often, so that timers and an abort are heard. */
const TURN_MS = 50;
const WORKING_BYTES = 64 * 1024 * 1024;
const MAX_LISTED_PAGES = 10;

function openingError(code: number, password: string | undefined): ExtractionError {
  if (code === SECURITY_ERROR)
    return new ExtractionError('ERR_ENCRYPTED', 'The PDF is encrypted by a scheme other than a password');
  if (code !== PASSWORD_ERROR) return damaged('The PDF is too damaged to open');
  return new ExtractionError(
    'ERR_ENCRYPTED',
    `The PDF is encrypted, and ${password ? 'the password is wrong' : 'needs a password'}`,
  );
}

const listed = (pages: readonly number[]): string =>
  `${pages.length === 1 ? 'Page' : 'Pages'} ${pages.slice(0, MAX_LISTED_PAGES).join(', ')}${pages.length > MAX_LISTED_PAGES ? ` and ${pages.length - MAX_LISTED_PAGES} more` : ''}`;

async function writePages(document: PdfDocument, sink: Sink): Promise<void> {
  const { pdfium, handle, pageCount } = document;
  const pages = { text: [] as number[], drawn: [] as number[], blank: [] as number[], unreadable: [] as number[] };
  let nextTurn = performance.now() + TURN_MS;
  for (let index = 0; index < pageCount; index++) {
    document.input.checkpoint();
    sink.page(pdfium.text((buffer, size) => pdfium.api.FPDF_GetPageLabel(handle, index, buffer, size)) || undefined);
    pages[writePage(document, index, sink)].push(index + 1);
    if (performance.now() < nextTurn) continue;
    await setImmediate();
    nextTurn = performance.now() + TURN_MS;
  }
  if (pages.unreadable.length === pageCount && pageCount > 0) throw damaged('No page of the PDF can be read');
  if (pages.unreadable.length > 0) sink.warn('damaged', `${listed(pages.unreadable)} cannot be read`);
  if (pages.drawn.length > 0) {
    const subject = pages.text.length > 0 ? listed(pages.drawn) : 'The PDF';
    sink.warn('no-text', `${subject}: no text, only pictures or drawings. A scan needs OCR`);
  } else if (pages.text.length === 0) sink.warn('no-text', 'The pages of the PDF are blank');
}

async function read(
  pdfium: Pdfium,
  bytes: Uint8Array,
  input: ExtractorInput,
  sink: Sink,
  files: PdfDocument['files'],
): Promise<void> {
  input.checkpoint();
  const { api } = pdfium;
  const pointer = pdfium.allocate(bytes.length);
  let document: PdfDocument | undefined;
  try {
    pdfium.heap.set(bytes, pointer);
    // A password that was meant for another file does not shut one that needs none.
    const handle =
      api.FPDF_LoadMemDocument(pointer, bytes.length, input.password ?? '') ||
      (input.password ? api.FPDF_LoadMemDocument(pointer, bytes.length, '') : 0);
    if (!handle) throw openingError(api.FPDF_GetLastError(), input.password);
    document = new PdfDocument(pdfium, handle, input, files);
    await writeMetadata(document, bytes, sink);
    if (!input.wantsText) return;
    if (!api.FPDF_DocumentHasValidCrossReferenceTable(handle)) {
      sink.warn('damaged', "The PDF's index of objects had to be rebuilt, so parts may be missing");
    }
    await writePages(document, sink);
    sink.endPage();
    await writeXfa(document, sink);
    document.writeOutline(sink);
    document.keepAttachments();
  } finally {
    document?.close();
    pdfium.free(pointer);
  }
}

export async function extract(input: ExtractorInput, sink: Sink): Promise<void> {
  const bytes = await input.bytes();
  const files: PdfDocument['files'] = [];
  // It holds the file, and a copy of each stream that it has looked at.
  const maxBytes = WORKING_BYTES + 2 * bytes.length + input.unpackableBytes;
  await withPdfium(maxBytes, (pdfium) => read(pdfium, bytes, input, sink, files)).catch((error) => {
    throw error instanceof WebAssembly.RuntimeError
      ? damaged(`PDFium cannot read the PDF: ${messageOf(error)}`, error)
      : error;
  });
  // Only now, since an attached PDF needs its own turn with PDFium.
  for (const { name, content } of files) await sink.embed(content, { name });
}
