// multipart/form-data (RFC 7578 and RFC 2046, section 5.1.1). Form libraries skip a part that has no
// Content-Disposition, which is how Tika's own Java client sends a file.
import type { IncomingHttpHeaders } from 'node:http';
import { MediaType } from '@filesniff/core';
import { HttpError } from '../http-error.js';

export const MAX_PARTS = 100;
export const MAX_PART_HEADER_BYTES = 16 * 1024;
/** The standard says 70. */
const MAX_BOUNDARY_CHARS = 200;
/** The most that follows a boundary on its line: blanks, then the line end. */
const MAX_LINE_END_BYTES = 64;
/** Fields that hold the file even if they give no file name. */
const FILE_FIELDS = ['upload-file', 'file'];

const badForm = (message: string): HttpError => new HttpError(400, 'bad-form', message);

/** `undefined` if the body is no form. */
export function boundaryOf(headers: IncomingHttpHeaders): string | undefined {
  const type = MediaType.tryParse(headers['content-type'] ?? '');
  const boundary = type?.essence === 'multipart/form-data' ? type.parameters.boundary : undefined;
  if (boundary && boundary.length > MAX_BOUNDARY_CHARS) throw badForm('The boundary of the form is too long.');
  return boundary || undefined;
}

function parseHeaders(block: string): IncomingHttpHeaders {
  const lines = block.replace(/\r\n(?=[ \t])/g, '').split('\r\n');
  return Object.fromEntries(
    lines.flatMap((line) => {
      const colon = line.indexOf(':');
      return colon > 0 ? [[line.slice(0, colon).trim().toLowerCase(), line.slice(colon + 1).trim()]] : [];
    }),
  );
}

function holdsFile(headers: IncomingHttpHeaders): boolean {
  const { parameters } = MediaType.parse(`form/part;${headers['content-disposition'] ?? ''}`);
  const { name, filename } = parameters;
  return name === undefined || FILE_FIELDS.includes(name) || Boolean(filename || parameters['filename*']);
}

/** Picks the first file out of a form as it streams by. */
export class FormReader {
  /** Those of the file's part, once it has been found. */
  headers: IncomingHttpHeaders | undefined;
  readonly #delimiter: Buffer;
  /** Begins with a line end, so that the first boundary looks like the others. */
  #unread = Buffer.from('\r\n');
  #state: 'skipping' | 'headers' | 'file' | 'done' = 'skipping';
  #parts = 0;

  constructor(boundary: string) {
    this.#delimiter = Buffer.from(`\r\n--${boundary}`, 'latin1');
  }

  /** The file's bytes. The rest of the form is read too, so that the connection can be used again. */
  async *fileIn(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      if (this.#state === 'done') continue;
      this.#unread = Buffer.concat([this.#unread, chunk]);
      yield* this.#read();
    }
    if (this.#state !== 'done') throw badForm('The form ends before its last boundary.');
    if (!this.headers) throw badForm('The form holds no file. Send it in the field "upload-file".');
  }

  *#read(): Generator<Uint8Array> {
    while (this.#state !== 'done') {
      if (this.#state === 'headers' && !this.#readHeaders()) return;
      const { start, line } = this.#findBoundary();
      if (this.#state === 'file') yield this.#unread.subarray(0, start);
      this.#unread = this.#unread.subarray(start);
      if (line === undefined) return;
      // The line end stays, so that an empty header block ends as any other does.
      this.#unread = this.#unread.subarray(this.#delimiter.length + line.length - 2);
      this.#state = this.#state === 'file' || line === '--' ? 'done' : 'headers';
    }
  }

  /** Where the next boundary starts and what follows it on its line; or, with no `line`, the earliest that it still may. */
  #findBoundary(): { start: number; line?: string } {
    const { length } = this.#delimiter;
    const start = this.#unread.indexOf(this.#delimiter);
    if (start < 0) return { start: Math.max(0, this.#unread.length - length + 1) };
    const after = this.#unread.toString('latin1', start + length, start + length + MAX_LINE_END_BYTES);
    const line = /^(?:--|[ \t]*\r\n)/.exec(after)?.[0];
    if (line !== undefined || after.length < MAX_LINE_END_BYTES) return { start, line };
    throw badForm('The boundary of the form occurs inside one of its parts.');
  }

  /** Whether they were all there. */
  #readHeaders(): boolean {
    const end = this.#unread.indexOf('\r\n\r\n');
    if ((end < 0 ? this.#unread.length : end) > MAX_PART_HEADER_BYTES) {
      throw badForm(`The headers of a part are longer than ${MAX_PART_HEADER_BYTES} bytes.`);
    }
    if (end < 0) return false;
    if (++this.#parts > MAX_PARTS) throw badForm(`The form has more than ${MAX_PARTS} parts before its file.`);
    const headers = parseHeaders(this.#unread.toString('latin1', 0, end));
    this.#unread = this.#unread.subarray(end + 4);
    this.#state = holdsFile(headers) ? 'file' : 'skipping';
    if (this.#state === 'file') this.headers = headers;
    return true;
  }
}
