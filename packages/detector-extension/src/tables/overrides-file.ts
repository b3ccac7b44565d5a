import { quote } from '../name-table.js';
import { problemWithEntry, type TableEntry, tableError } from './entry.js';
import { readIfPresent, writeAtomically } from './files.js';
import { assertFewPatterns, MAX_TABLE_BYTES, problemWithEncoding, textOf } from './parse-table.js';

const VERSION = 1;

function parseJson(text: string, path: string): { version?: unknown; entries?: unknown } {
  try {
    return Object(JSON.parse(text));
  } catch (cause) {
    const position = /position (\d+)/.exec((cause as Error).message)?.[1];
    const line = position ? `line ${text.slice(0, Number(position)).split('\n').length}: ` : '';
    throw tableError(path, `${line}expected JSON`, cause);
  }
}

/** A file that is absent or empty has no overrides. */
export function readOverrides(path: string): TableEntry[] {
  const text = textOf(readIfPresent(path) ?? '', path);
  if (text.trim() === '') return [];
  const { version, entries } = parseJson(text, path);
  if (typeof version === 'number' && version > VERSION) {
    throw tableError(path, `it has version ${version}, but this filesniff reads version ${VERSION}; upgrade filesniff`);
  }
  if (version !== VERSION) throw tableError(path, `expected "version": ${VERSION}, found ${quote(version)}`);
  if (!Array.isArray(entries)) throw tableError(path, 'expected "entries" to be a list');
  for (const [index, entry] of entries.entries()) {
    const problem = problemWithEntry(entry) ?? problemWithEncoding(entry);
    if (problem) throw tableError(path, `entries[${index}]: ${problem}`);
  }
  assertFewPatterns(entries, path);
  return entries;
}

export function writeOverrides(path: string, entries: readonly TableEntry[]): void {
  const text = `${JSON.stringify({ version: VERSION, entries }, undefined, 2)}\n`;
  // What could not be loaded again is not written.
  if (Buffer.byteLength(text) > MAX_TABLE_BYTES) throw tableError(path, `expected at most ${MAX_TABLE_BYTES} bytes`);
  assertFewPatterns(entries, path);
  writeAtomically(path, text);
}
