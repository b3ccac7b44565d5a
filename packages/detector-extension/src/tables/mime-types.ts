import { quote } from '../name-table.js';
import { BadLine, entryOf, type NumberedEntry, wordsOf } from './entry.js';
import { type Line, logicalLines } from './lines.js';

const NETSCAPE_START = /^[a-z]+\s*=/i;

/** `type=text/html desc="Web page" exts="htm,html"` */
function netscapeEntry({ number, text }: Line): NumberedEntry | undefined {
  const fields = new Map<string, string>();
  const field = /([a-z-]+)\s*=\s*(?:"([^"]*)"|([^\s"]+))\s*|#.*/iy;
  while (field.lastIndex < text.length) {
    const at = field.lastIndex;
    const match = field.exec(text);
    if (!match) throw new BadLine(number, `expected name="value", found ${quote(text.slice(at))}`);
    if (match[1]) fields.set(match[1].toLowerCase(), match[2] ?? match[3] ?? '');
  }
  const mime = fields.get('type');
  if (mime !== undefined) return entryOf(number, mime, wordsOf(fields.get('exts') ?? ''), fields.get('desc'));
  // Such a line names a content encoding, which is no type.
  if (fields.has('enc')) return undefined;
  throw new BadLine(number, 'expected type=');
}

/** `text/html html htm` */
function apacheEntry({ number, text }: Line): NumberedEntry {
  const [mime = '', ...words] = wordsOf(text.split('#', 1)[0] as string);
  return entryOf(number, mime, words);
}

/** Reads the Apache and Netscape forms, which one file may mix. */
export function* parseMimeTypes(text: string): Generator<NumberedEntry> {
  for (const line of logicalLines(text, '#')) {
    const entry = NETSCAPE_START.test(line.text) ? netscapeEntry(line) : apacheEntry(line);
    if (entry) yield entry;
  }
}
