import { FilesniffError } from '@filesniff/core';
import { type ExtensionRule, problemWithRule, quote } from '../name-table.js';

/** One line of a table, as plain data. */
export type TableEntry = Pick<ExtensionRule, 'mime' | 'extensions' | 'patterns' | 'description' | 'parent'>;

/** An entry as a parser found it, not yet checked. */
export type NumberedEntry = TableEntry & { line: number };

/** Thrown by the parsers, which do not know the file's name. */
export class BadLine extends Error {
  constructor(
    readonly line: number,
    problem: string,
  ) {
    super(problem);
  }
}

export function tableError(path: string, problem: string, cause?: unknown): FilesniffError {
  return new FilesniffError('ERR_CONFIG', `${path}: ${problem}`, { path, cause });
}

const FIELDS = ['mime', 'extensions', 'patterns', 'description', 'parent'];

export function problemWithEntry(entry: TableEntry): string | undefined {
  const problem = problemWithRule(entry);
  if (problem) return problem;
  const unknown = Object.keys(entry).find((field) => !FIELDS.includes(field));
  return unknown === undefined ? undefined : `expected only ${FIELDS.join(', ')}, found ${quote(unknown)}`;
}

/** Sorts the words that follow a type: one with a wildcard is a pattern, and any other an extension. */
export function entryOf(line: number, mime: string, words: readonly string[], description?: string): NumberedEntry {
  const isPattern = (word: string): boolean => /[*?]/.test(word);
  const patterns = words.filter(isPattern);
  const extensions = words.filter((word) => !isPattern(word)).map((word) => word.replace(/^\.(?=.)/, ''));
  const stray = words.find((word) => /[=;{}"]/.test(word));
  if (stray !== undefined) throw new BadLine(line, `expected an extension, found ${quote(stray)}`);
  return {
    line,
    mime: mime.toLowerCase(),
    extensions,
    ...(patterns.length > 0 && { patterns }),
    ...(description && { description }),
  };
}

export const wordsOf = (text: string): string[] => text.split(/[\s,]+/).filter((word) => word !== '');
