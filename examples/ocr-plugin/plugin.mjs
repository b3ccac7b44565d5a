// OCR for pictures and scanned PDFs. It needs the commands `tesseract` and, for PDFs, Poppler's `pdftoppm`.
import { execFile } from 'node:child_process';
import { defineExtractorPlugin, standardExtractors } from '@filesniff/extract';

// Tesseract takes any other input for a list of files to open, so it gets only what content has shown to be one of these.
const PICTURES = ['image/png', 'image/jpeg', 'image/tiff', 'image/bmp', 'image/gif', 'image/webp'];
const MAX_OUTPUT_BYTES = 256 * 1024 * 1024;
const LONGER_SIDE_PIXELS = '3000';

const standard = (id) => standardExtractors.find((extractor) => extractor.id === id);

/** Pipes bytes through a command, which is ended when the extraction is. */
function through(command, args, bytes, signal) {
  return new Promise((resolve, reject) => {
    const options = { encoding: 'buffer', maxBuffer: MAX_OUTPUT_BYTES, signal, killSignal: 'SIGKILL' };
    const child = execFile(command, args, options, (error, output) => (error ? reject(error) : resolve(output)));
    child.stdin.on('error', () => {}).end(bytes);
  });
}

export default defineExtractorPlugin({
  id: 'ocr',
  module: import.meta.url,
  options: { languages: 'eng', tesseract: 'tesseract', pdftoppm: 'pdftoppm' },
  setup({ languages, tesseract, pdftoppm }) {
    const recognise = async (picture, { signal }) =>
      String(await through(tesseract, ['stdin', 'stdout', '-l', languages], picture, signal));

    async function readPicture(input, sink) {
      const warn = (code, message) => code === 'no-text' || sink.warn(code, message);
      await standard('image').extract(input, { ...sink, warn });
      if (input.wantsText && input.type.basis === 'content')
        sink.paragraph(await recognise(await input.bytes(), input));
    }

    /** A first pass that writes nothing says whether the PDF has any text of its own. */
    async function readPdf(input, sink) {
      let [pages, hasText] = [0, false];
      const note = (text) => {
        hasText ||= text.length > 0;
      };
      const ignore = () => {};
      const probe = {
        ...sink,
        heading: note,
        paragraph: note,
        listItem: note,
        page: () => pages++,
        warn: ignore,
        embed: ignore,
      };
      if (input.wantsText) await standard('pdf').extract(input, probe);
      if (hasText || !input.wantsText) return standard('pdf').extract(input, sink);
      for (let page = 1; page <= pages; page++) {
        const args = ['-gray', '-scale-to', LONGER_SIDE_PIXELS, '-f', String(page), '-l', String(page), '-'];
        sink.page();
        sink.paragraph(await recognise(await through(pdftoppm, args, await input.bytes(), input.signal), input));
      }
    }

    return {
      extractors: [
        { id: 'ocr-picture', types: PICTURES, extract: readPicture },
        { id: 'ocr-pdf', types: ['application/pdf'], extract: readPdf },
      ],
    };
  },
});
