import { isUtf8 } from 'node:buffer';

// Controls, line separators and the marks that change the direction of text.
const UNSAFE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;
// As above, but for tabs, line feeds and the marks that only settle the direction of their neighbours.
const UNSAFE_IN_TEXT = /[^\P{Cc}\t\n]|[\u2028-\u202E\u2066-\u2069]/gu;
const CONTROLS_IN_TEXT = /[^\P{Cc}\t\n]/gu;
const FORMULA_START = /^\s*[=+\-@\uFF1D\uFF0B\uFF0D\uFF20]/;
const LONGEST_CHARACTER_BYTES = 4;

const octal = (byte: number): string => `\\${byte.toString(8).padStart(3, '0')}`;

const inOctal = (character: string): string => [...Buffer.from(character)].map(octal).join('');

/** Text that cannot move the cursor, break a line or reverse it. Escapes are octal bytes, as `file` prints them. */
export function printable(text: string): string {
  return text.replace(UNSAFE, inOctal);
}

/** As `printable`, for a document: it keeps its lines and tabs, and may keep its changes of direction. */
export function printableText(text: string, { keepsDirection }: { keepsDirection: boolean }): string {
  return text.replace(keepsDirection ? CONTROLS_IN_TEXT : UNSAFE_IN_TEXT, inOctal);
}

/** Text for bytes that are not all UTF-8: the stray ones are escaped. */
export function escapeStrayBytes(bytes: Uint8Array): string {
  if (isUtf8(bytes)) return Buffer.from(bytes).toString();
  let text = '';
  for (let at = 0; at < bytes.length; ) {
    let length = 1;
    while (length <= LONGEST_CHARACTER_BYTES && !isUtf8(bytes.subarray(at, at + length))) length++;
    const isStray = length > LONGEST_CHARACTER_BYTES;
    text += isStray ? octal(bytes[at] as number) : Buffer.from(bytes.subarray(at, at + length)).toString();
    at += isStray ? 1 : length;
  }
  return text;
}

/** JSON that is also safe on a terminal. */
export function jsonLine(value: unknown): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(value).replace(UNSAFE, escaped)}\n`;
}

/** A leading apostrophe keeps a spreadsheet from running a cell, also one that splits the line at semicolons. */
export function csvLine(cells: readonly (string | number | undefined)[]): string {
  const fields = cells.map((cell) => {
    const parts = printable(String(cell ?? '')).split(';');
    const text = parts.map((part) => (FORMULA_START.test(part.replaceAll('"', '')) ? `'${part}` : part)).join(';');
    return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  });
  return `${fields.join(',')}\r\n`;
}
