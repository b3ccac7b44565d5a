import { latin1 } from '@filesniff/core';

/** Rules look only at the two ends of a name, so the middle of a huge one is not worth decoding. */
const KEPT_END_BYTES = 128;

/** A name for rules to match: one character for each byte. */
export function nameAt(bytes: Uint8Array, start: number, length: number): string {
  const end = start + length;
  if (length <= 2 * KEPT_END_BYTES) return latin1(bytes, start, end);
  return `${latin1(bytes, start, start + KEPT_END_BYTES)}/${latin1(bytes, end - KEPT_END_BYTES, end)}`;
}

/** Writers differ in letter case and in separators, and readers forgive them. */
export function normalName(name: string): string {
  const lower = (name.includes('\\') ? name.replaceAll('\\', '/') : name).toLowerCase();
  return lower[0] === '/' ? lower.slice(1) : lower;
}

/** Text in the form that names and members are compared in: its UTF-8 bytes, one character each. */
export function asStored(text: string): string {
  return /^[ -~]*$/.test(text) ? text : latin1(new TextEncoder().encode(text));
}

/** A member's name with at most one wildcard: `*` stays within a folder, `**` does not. */
export class NamePattern {
  /** The whole name, if there is no wildcard. */
  readonly start: string;
  readonly end: string | undefined;
  readonly #crossesFolders: boolean;

  constructor(pattern: string) {
    [this.start, this.end] = normalName(asStored(pattern)).split(/\*\*?/) as [string, string?];
    this.#crossesFolders = pattern.includes('**');
  }

  matches(name: string): boolean {
    const { start, end } = this;
    if (end === undefined) return name === start;
    const stop = name.length - end.length;
    if (stop < start.length) return false;
    // One character rejects most names.
    if (start ? name[0] !== start[0] : end && name[stop] !== end[0]) return false;
    if (!name.startsWith(start) || !name.endsWith(end)) return false;
    const slash = this.#crossesFolders ? -1 : name.indexOf('/', start.length);
    return slash < 0 || slash >= stop;
  }
}
