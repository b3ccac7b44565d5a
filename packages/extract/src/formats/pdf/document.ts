import type { ExtractorInput, Sink } from '../../extractor.js';
import type { Pdfium } from './pdfium.js';

const OPEN_PAGES = 4;
const MAX_OUTLINE_LEVELS = 32;

/** An open PDF, and what belongs to no one page of it. */
export class PdfDocument {
  readonly pageCount: number;
  /** How many characters have been seen in each font size. */
  readonly charsBySize = new Map<number, number>();
  /** Form fields that have been written; one may have widgets on many pages. */
  readonly seenFields = new Set<string>();
  readonly #openPages: number[] = [];
  #form: { info: number; handle: number } | undefined;

  constructor(
    readonly pdfium: Pdfium,
    readonly handle: number,
    readonly input: ExtractorInput,
    readonly files: { name: string; content: Uint8Array | (() => never) }[],
  ) {
    this.pageCount = pdfium.api.FPDF_GetPageCount(handle);
  }

  /** The form's handle. This build of PDFium has no script engine. */
  get form(): number {
    const { api } = this.pdfium;
    if (!this.#form) {
      const info = api.PDFiumExt_OpenFormFillInfo();
      this.#form = { info, handle: api.PDFiumExt_InitFormFillEnvironment(this.handle, info) };
    }
    return this.#form.handle;
  }

  /** PDFium drops a font with the last page that uses it, so the last few stay open to spare parsing it again. */
  openPage(index: number): number {
    const { api } = this.pdfium;
    const page = api.FPDF_LoadPage(this.handle, index);
    if (page && this.#openPages.push(page) > OPEN_PAGES) api.FPDF_ClosePage(this.#openPages.shift() as number);
    return page;
  }

  keepAttachments(): void {
    const { api } = this.pdfium;
    const count = api.FPDFDoc_GetAttachmentCount(this.handle);
    for (let index = 0; index < count; index++) this.keepAttachment(api.FPDFDoc_GetAttachment(this.handle, index));
  }

  keepAttachment(attachment: number): void {
    const { pdfium, input, files } = this;
    const { api, scratch } = pdfium;
    // One more than the limit is kept, so that the sink meets it.
    if (!attachment || !input.wantsEmbedded || files.length > input.limits.embeddedFiles) return;
    input.checkpoint();
    const name = pdfium.text((buffer, size) => api.FPDFAttachment_GetName(attachment, buffer, size));
    if (!api.FPDFAttachment_GetFile(attachment, 0, 0, scratch)) return;
    const size = pdfium.result(0, 'i32') >>> 0;
    if (size > input.unpackableBytes)
      return void files.push({ name, content: () => input.reachLimit('unpackedBytes') });
    input.countUnpacked(size);
    files.push({
      name,
      content: pdfium.bytes(size, (buffer) => api.FPDFAttachment_GetFile(attachment, buffer, size, scratch)),
    });
  }

  writeOutline(sink: Sink): void {
    const { pdfium, handle } = this;
    const { api } = pdfium;
    const seen = new Set<number>();
    const write = (parent: number, level: number): void => {
      let item = api.FPDFBookmark_GetFirstChild(handle, parent);
      for (; item && !seen.has(item); item = api.FPDFBookmark_GetNextSibling(handle, item)) {
        seen.add(item);
        sink.listItem(
          pdfium.text((buffer, size) => api.FPDFBookmark_GetTitle(item, buffer, size)),
          { level },
        );
        if (level < MAX_OUTLINE_LEVELS) write(item, level + 1);
      }
    };
    write(0, 0);
  }

  close(): void {
    const { api } = this.pdfium;
    for (const page of this.#openPages) api.FPDF_ClosePage(page);
    if (this.#form) {
      api.PDFiumExt_ExitFormFillEnvironment(this.#form.handle);
      api.PDFiumExt_CloseFormFillInfo(this.#form.info);
    }
    api.FPDF_CloseDocument(this.handle);
  }
}
