import { latin1 } from '@filesniff/core';

/** Rules look only at the two ends of a name, so the middle of a huge one is not worth decoding. */
const KEPT_END_BYTES = 64;

const SLASH = 0x2f;
const encoder = new TextEncoder();

/** Writers differ in letter case and in separators, and readers forgive them. */
const fold = (byte: number): number => (byte >= 0x41 && byte <= 0x5a ? byte + 0x20 : byte === 0x5c ? SLASH : byte);

/** A name for rules to match: one character for each byte, in lower case, with no slash in front. */
export function nameAt(bytes: Uint8Array, start: number, length: number): string {
  const skipped = length > 0 && fold(bytes[start] as number) === SLASH ? 1 : 0;
  const codes = new Array<number>(Math.min(length - skipped, 2 * KEPT_END_BYTES));
  const [front, back] = [start + skipped, start + length - codes.length];
  for (let index = 0; index < codes.length; index++) {
    codes[index] = fold(bytes[(index < KEPT_END_BYTES ? front : back) + index] as number);
  }
  return String.fromCharCode.apply(undefined, codes);
}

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
    const bytes = encoder.encode(pattern);
    [this.start, this.end] = nameAt(bytes, 0, bytes.length).split(/\*\*?/) as [string, string?];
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
