import { latin1 } from '@filesniff/core';

/** Rules look only at the two ends of a name, so the middle of a huge one is not worth decoding. */
const KEPT_END_BYTES = 64;

const SLASH = 0x2f;
const BACKSLASH = 0x5c;
const encoder = new TextEncoder();

/**
 * A name for rules to match: one character for each byte, in lower case, with forward slashes and none in front.
 * Writers differ in those, and readers forgive them.
 */
export function nameAt(bytes: Uint8Array, start: number, length: number): string {
  const front = length > 0 && (bytes[start] === SLASH || bytes[start] === BACKSLASH) ? start + 1 : start;
  const end = start + length;
  const name =
    end - front <= 2 * KEPT_END_BYTES
      ? latin1(bytes, front, end)
      : latin1(bytes, front, front + KEPT_END_BYTES) + latin1(bytes, end - KEPT_END_BYTES, end);
  return (name.includes('\\') ? withForwardSlashes(name) : name).toLowerCase();
}

function withForwardSlashes(name: string): string {
  const codes = new Array<number>(name.length);
  for (let at = 0; at < name.length; at++) codes[at] = name.charCodeAt(at) === BACKSLASH ? SLASH : name.charCodeAt(at);
  return String.fromCharCode(...codes);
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
