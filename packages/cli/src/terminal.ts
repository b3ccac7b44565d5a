import { writeSync } from 'node:fs';
import { printable } from './escape.js';

const FLUSH_CHARACTERS = 16 * 1024;
const FLUSH_MS = 50;
const PROGRESS_MS = 200;
const CLEAR_LINE = '\r\x1b[K';
const STANDARD_OUTPUT = 1;

/** Buffered standard output, with errors and a progress line on standard error. */
export class Terminal {
  /** Set when the reader has gone, or output cannot be written. */
  isClosed = false;
  hasFailed = false;
  #buffer = '';
  #flushTimer: NodeJS.Timeout | undefined;
  #written: Promise<void> = Promise.resolve();
  #showsProgress = false;
  #progressDue = Date.now() + PROGRESS_MS;
  // Node makes each stream when it is first asked for, which takes longer than identifying a file.
  #stdout: NodeJS.WriteStream | undefined;
  #stderr: NodeJS.WriteStream | undefined;

  /** Await it: a slow reader then slows the work, and nothing piles up. */
  write(text: string): Promise<void> | undefined {
    this.#buffer += text;
    if (this.#buffer.length >= FLUSH_CHARACTERS) return this.flush();
    this.#flushTimer ??= setTimeout(() => void this.flush(), FLUSH_MS);
    return undefined;
  }

  flush(): Promise<void> {
    return this.#send(this.#take());
  }

  /** The last flush. If it is also the first, it needs no stream, except for the console of Windows. */
  end(): Promise<void> {
    this.clearProgress();
    if (this.#stdout || process.platform === 'win32') return this.flush();
    const bytes = Buffer.from(this.#take());
    let written = 0;
    try {
      written = writeSync(STANDARD_OUTPUT, bytes);
    } catch {
      // The stream waits for a full pipe, and reports anything else.
    }
    return this.#send(bytes.subarray(written));
  }

  fail(message: string): void {
    this.hasFailed = true;
    this.warn(message);
  }

  warn(message: string): void {
    void this.flush();
    this.clearProgress();
    this.#errors.write(`filesniff: ${printable(message)}\n`);
  }

  progress(files: number): void {
    if (Date.now() < this.#progressDue || !this.#errors.isTTY) return;
    this.#progressDue = Date.now() + PROGRESS_MS;
    this.#showsProgress = true;
    this.#errors.write(`${CLEAR_LINE}${files} ${files === 1 ? 'file' : 'files'}`);
  }

  clearProgress(): void {
    if (this.#showsProgress) this.#errors.write(CLEAR_LINE);
    this.#showsProgress = false;
  }

  get #output(): NodeJS.WriteStream {
    this.#stdout ??= process.stdout.on('error', (error: NodeJS.ErrnoException) => {
      if (this.isClosed) return;
      this.isClosed = true;
      if (error.code !== 'EPIPE') this.fail(`Cannot write the output: ${error.message}`);
    });
    return this.#stdout;
  }

  get #errors(): NodeJS.WriteStream {
    this.#stderr ??= process.stderr.on('error', () => {});
    return this.#stderr;
  }

  #take(): string {
    const text = this.#buffer;
    this.#buffer = '';
    clearTimeout(this.#flushTimer);
    this.#flushTimer = undefined;
    return text;
  }

  #send(data: string | Uint8Array): Promise<void> {
    if (data.length === 0 || this.isClosed) return this.#written;
    if (this.#output.isTTY) this.clearProgress();
    this.#written = new Promise((resolve) => this.#output.write(data, () => resolve()));
    return this.#written;
  }
}
