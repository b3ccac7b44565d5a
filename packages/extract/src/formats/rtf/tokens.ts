// Rich Text Format Specification 1.9.1, "RTF Syntax".
import type { ExtractorInput } from '../../extractor.js';

export interface RtfHandler {
  open(): void;
  close(): void;
  /** A control word, or a control symbol such as `~`. */
  control(word: string, parameter: number | undefined): void;
  /** Bytes of text, one character each. */
  text(bytes: string): void;
  /** The raw bytes that follow `\bin`. */
  binary(bytes: string): void;
}

const TOKEN = /([{}])|\\([a-zA-Z]{1,32})(-?\d{1,10})? ?|\\'([\da-fA-F]{2})|\\([\s\S])|([^\\{}\r\n]+)|[\r\n]+/gy;
const TOKENS_PER_CHECK = 4096;

/** Reads to the end of the outermost group, or until `isDone`. Returns whether that group was closed. */
export function tokenize(rtf: string, handler: RtfHandler, input: ExtractorInput, isDone: () => boolean): boolean {
  const token = new RegExp(TOKEN);
  let depth = 0;
  for (let count = 1, match = token.exec(rtf); match; count++, match = token.exec(rtf)) {
    const [, brace, word, parameter, hex, symbol, text] = match;
    if (count % TOKENS_PER_CHECK === 0) input.checkpoint();
    if (text) handler.text(text);
    else if (word === 'bin') {
      const start = token.lastIndex;
      token.lastIndex += Math.max(0, Number(parameter ?? 0));
      handler.binary(rtf.slice(start, token.lastIndex));
    } else if (word) handler.control(word, parameter === undefined ? undefined : Number(parameter));
    else if (hex) handler.text(String.fromCharCode(Number.parseInt(hex, 16)));
    else if (symbol && '\\{}'.includes(symbol)) handler.text(symbol);
    else if (symbol) handler.control(symbol === '\n' || symbol === '\r' ? 'par' : symbol, undefined);
    else if (brace === '{') {
      if (++depth > input.limits.nesting) input.reachLimit('nesting');
      handler.open();
    } else if (brace && depth > 0) {
      // Some writers close the document early and go on, so the last brace only counts near the end.
      if (depth === 1 && /^[\s\0]*\\(par|pard|sect)\b/.test(rtf.slice(token.lastIndex, token.lastIndex + 64))) continue;
      handler.close();
      if (--depth === 0 || isDone()) return true;
    }
  }
  return false;
}
