import { printable } from './escape.js';

const FLUSH_CHARACTERS = 16 * 1024;
const FLUSH_MS = 50;
const PROGRESS_MS = 200;
const CLEAR_LINE = '\r\x1b[K';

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

  constructor() {
    process.stderr.on('error', () => {});
    process.stdout.on('error', (error: NodeJS.ErrnoException) => {
      if (this.isClosed) return;
      this.isClosed = true;
      if (error.code !== 'EPIPE') this.fail(`Cannot write the output: ${error.message}`);
    });
  }

  /** Await it: a slow reader then slows the work, and nothing piles up. */
  write(text: string): Promise<void> | undefined {
    this.#buffer += text;
    if (this.#buffer.length >= FLUSH_CHARACTERS) return this.flush();
    this.#flushTimer ??= setTimeout(() => void this.flush(), FLUSH_MS);
    return undefined;
  }

  flush(): Promise<void> {
    const text = this.#buffer;
    this.#buffer = '';
    clearTimeout(this.#flushTimer);
    this.#flushTimer = undefined;
    if (text === '' || this.isClosed) return this.#written;
    if (process.stdout.isTTY) this.clearProgress();
    this.#written = new Promise((resolve) => process.stdout.write(text, () => resolve()));
    return this.#written;
  }

  fail(message: string): void {
    this.hasFailed = true;
    this.warn(message);
  }

  warn(message: string): void {
    void this.flush();
    this.clearProgress();
    process.stderr.write(`filesniff: ${printable(message)}\n`);
  }

  progress(files: number): void {
    if (!process.stderr.isTTY || Date.now() < this.#progressDue) return;
    this.#progressDue = Date.now() + PROGRESS_MS;
    this.#showsProgress = true;
    process.stderr.write(`${CLEAR_LINE}${files} files`);
  }

  clearProgress(): void {
    if (this.#showsProgress) process.stderr.write(CLEAR_LINE);
    this.#showsProgress = false;
  }
}
