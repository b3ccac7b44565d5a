import { latin1 } from '@filesniff/core';

/** Rules look only at the two ends of a name, so the middle of a huge one is not worth decoding. */
const KEPT_END_BYTES = 64;

const SLASH = 0x2f;
const encoder = new TextEncoder();

/** Writers differ in letter case and in separators, and readers forgive them. */
const fold = (text: string): string => text.toLowerCase().replaceAll('\\', '/');

/** One character for each byte, in lower case and with forward slashes. */
export const foldedText = (bytes: Uint8Array): string => fold(latin1(bytes));

/** A name for rules to match, out of folded text: it has no slash in front. */
export function nameIn(text: string, start: number, length: number): string {
  const front = length > 0 && text.charCodeAt(start) === SLASH ? start + 1 : start;
  const end = start + length;
  if (end - front <= 2 * KEPT_END_BYTES) return text.slice(front, end);
  return text.slice(front, front + KEPT_END_BYTES) + text.slice(end - KEPT_END_BYTES, end);
}

export const nameAt = (bytes: Uint8Array, start: number, length: number): string =>
  nameIn(foldedText(bytes.subarray(start, start + length)), 0, length);

/** Text in the form that members are compared in: its UTF-8 bytes, one character each. */
export function asStored(text: string): string {
  return /^[ -~]*$/.test(text) ? text : latin1(encoder.encode(text));
}

/** A member's name with at most one wildcard: `*` stays within a folder, `**` does not. */
export class NamePattern {
  /** The whole name, if there is no wildcard. */
  readonly start: string;
  readonly end: string | undefined;
  readonly #crossesFolders: boolean;

  constructor(pattern: string) {
    const stored = fold(asStored(pattern));
    const name = nameIn(stored, 0, stored.length);
    const wildcard = name.indexOf('*');
    this.start = wildcard < 0 ? name : name.slice(0, wildcard);
    this.end = wildcard < 0 ? undefined : name.slice(name.lastIndexOf('*') + 1);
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
