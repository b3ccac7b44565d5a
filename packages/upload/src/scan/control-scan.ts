import { type Reason, reasonOf } from '../verdict.js';
import type { Scan } from './scan.js';

const [BELL, LF, CR, END_OF_FILE, ESCAPE, SPACE] = [0x07, 0x0a, 0x0d, 0x1a, 0x1b, 0x20];

/** Finds the first character that text has no use for. */
export class ControlScan implements Scan {
  #line = 1;
  #previous = 0;

  read(text: string): Reason | undefined {
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      // DOS programs end a file with Ctrl-Z, so it is wrong only if something follows.
      const isBinary =
        this.#previous === END_OF_FILE
          ? code !== END_OF_FILE
          : code < SPACE && (code < BELL || code > CR) && code !== ESCAPE && code !== END_OF_FILE;
      if (isBinary) return reasonOf('not-text', `The file stops being text at line ${this.#line}.`, this.#line);
      if (code === CR || (code === LF && this.#previous !== CR)) this.#line++;
      this.#previous = code;
    }
    return undefined;
  }
}
