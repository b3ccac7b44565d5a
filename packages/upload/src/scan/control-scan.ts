import { type Reason, reasonOf } from '../verdict.js';
import type { Scan } from './scan.js';

const [BELL, LF, SHIFT_IN, CR, END_OF_FILE, ESCAPE, SPACE] = [0x07, 0x0a, 0x0f, 0x0d, 0x1a, 0x1b, 0x20];
/** Messages are framed by further controls, and logs have stray NULs. What detection took for text is the file's own. */
const OPENING_CHARACTERS = 8192;

/** Layout, a terminal's shifts and escapes, and the separators of barcodes and records. */
const isUsual = (code: number): boolean => (code >= BELL && code <= SHIFT_IN) || code >= ESCAPE;

/** Finds the first character that text has no use for. */
export class ControlScan implements Scan {
  #line = 1;
  #previous = 0;
  #seen = 0;
  readonly #own = new Set<number>();

  read(text: string): Reason | undefined {
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      // DOS programs end a file with Ctrl-Z, so it is wrong only if something follows.
      const isBinary =
        this.#previous === END_OF_FILE ? code !== END_OF_FILE : code < SPACE && !this.#admits(code, this.#seen + at);
      if (isBinary) return reasonOf('not-text', `The file stops being text at line ${this.#line}.`, this.#line);
      if (code === CR || (code === LF && this.#previous !== CR)) this.#line++;
      this.#previous = code;
    }
    this.#seen += text.length;
    return undefined;
  }

  #admits(control: number, position: number): boolean {
    if (isUsual(control) || control === END_OF_FILE) return true;
    if (position < OPENING_CHARACTERS) this.#own.add(control);
    return this.#own.has(control);
  }
}
