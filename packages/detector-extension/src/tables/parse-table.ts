import { FilesniffError } from '@filesniff/core';
import { decodeUserText } from '@filesniff/core/internal';
import { BadLine, type NumberedEntry, problemWithEntry, type TableEntry, tableError } from './entry.js';
import { logicalLines } from './lines.js';
import { parseMimeTypes } from './mime-types.js';
import { parseNginx } from './nginx.js';
import { parseProperties } from './properties.js';
import { parseXml } from './xml.js';

/** Debian's table, among the largest, has some 75 KB. */
export const MAX_TABLE_BYTES: number = 1024 * 1024;
/** Each pattern is tried on every name. */
const MAX_PATTERNS = 1000;

/** The text of a table however it was saved, with line feeds for line breaks. */
export function textOf(content: string | Uint8Array, source: string): string {
  if (content.length > MAX_TABLE_BYTES) throw tableError(source, `expected at most ${MAX_TABLE_BYTES} bytes`);
  const text = typeof content === 'string' ? content : decodeUserText(content);
  // Files joined with `cat` have marks in the middle, and DOS editors end a file with Ctrl-Z.
  const body = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  return body.replaceAll('\uFEFF', '').replace(/\r\r\n|\r\n?/g, '\n');
}

function parserFor(text: string): (text: string) => Iterable<NumberedEntry> {
  const [first] = logicalLines(text, '#!');
  const opening = first?.text.split('#', 1)[0]?.trim() ?? '';
  if (opening.startsWith('<')) return parseXml;
  if (/^(?:temp\.file\.template|[^\s/=]+\/[^\s:=;]+\s*(?:[:=]|\s[a-z_]+=))/i.test(opening)) return parseProperties;
  return /^types\s*(?:\{|$)/.test(opening) || opening.endsWith(';') ? parseNginx : parseMimeTypes;
}

/** A legacy code page does no harm in a comment, but would make a name that never matches. */
export function problemWithEncoding(entry: TableEntry): string | undefined {
  return JSON.stringify(entry).includes('\uFFFD') ? 'it is not UTF-8 or UTF-16; save the file as UTF-8' : undefined;
}

export function assertFewPatterns(entries: readonly TableEntry[], source: string): void {
  const count = entries.reduce((sum, { patterns = [] }) => sum + patterns.length, 0);
  if (count > MAX_PATTERNS) throw tableError(source, `expected at most ${MAX_PATTERNS} patterns, found ${count}`);
}

/**
 * Reads `mime.types` (Apache, nginx or Netscape), `content-types.properties` or `<mimetypes>` XML, telling which by
 * the text. `source` names it in errors.
 */
export function parseTable(content: string | Uint8Array, source: string = 'The table'): TableEntry[] {
  if (typeof content !== 'string' && !ArrayBuffer.isView(content)) {
    throw new FilesniffError('ERR_INVALID_ARGUMENT', 'A table must be a string or a Uint8Array');
  }
  const text = textOf(content, source);
  const entries: TableEntry[] = [];
  try {
    for (const { line, ...entry } of parserFor(text)(text)) {
      const problem = problemWithEncoding(entry) ?? problemWithEntry(entry);
      if (problem) throw new BadLine(line, problem);
      entries.push(entry);
    }
  } catch (error) {
    throw error instanceof BadLine ? tableError(source, `line ${error.line}: ${error.message}`) : error;
  }
  assertFewPatterns(entries, source);
  return entries;
}
