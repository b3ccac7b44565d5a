import { BadLine, entryOf, type NumberedEntry } from './entry.js';

const TOKEN = /\n|#[^\n]*|[;{}]|"([^"\n]*)"|'([^'\n]*)'|[^\s;{}]+/g;

/** Reads `types { text/html html htm; }`, or the statements of such a block alone. */
export function* parseNginx(text: string): Generator<NumberedEntry> {
  let line = 1;
  let words: string[] = [];
  let firstLine = 1;
  let openedAt: number | undefined;
  const unended = (): BadLine => new BadLine(firstLine, 'expected ";" after the extensions');
  for (const [token, doubleQuoted, singleQuoted] of text.matchAll(TOKEN)) {
    if (token === '\n') line++;
    else if (token === '{') {
      if (openedAt || words.join(' ') !== 'types') throw new BadLine(line, 'expected "{" only after "types"');
      openedAt = line;
      words = [];
    } else if (token === '}') {
      if (words.length > 0) throw unended();
      if (!openedAt) throw new BadLine(line, 'found "}" with no "types {" before it');
      openedAt = undefined;
    } else if (token === ';') {
      if (words.length > 0) yield entryOf(firstLine, words[0] as string, words.slice(1));
      words = [];
    } else if (!token.startsWith('#')) {
      if (words.length === 0) firstLine = line;
      else if (token.includes('/')) throw unended();
      words.push(doubleQuoted ?? singleQuoted ?? token);
    }
  }
  if (words.length > 0) throw unended();
  if (openedAt) throw new BadLine(openedAt, 'expected "}" to close this block');
}
