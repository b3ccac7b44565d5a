import { createReadStream } from 'node:fs';
import { FilesniffError } from '../errors.js';
import { charsetOfBom, decodeText } from '../text.js';

/** The charset of a settings file or list: by its byte-order mark, by the zero bytes of UTF-16, else UTF-8. */
export function charsetOfUserText(bytes: Uint8Array): string {
  const [first, second, third, fourth] = bytes;
  if (first === 0 && third === 0 && second && fourth) return 'utf-16be';
  if (second === 0 && fourth === 0 && first && third) return 'utf-16le';
  return charsetOfBom(bytes) ?? 'utf-8';
}

export async function readUserText(path: string, maxBytes: number): Promise<string> {
  let bytes: Buffer;
  try {
    bytes = Buffer.concat(await createReadStream(path, { end: maxBytes }).toArray());
  } catch (cause) {
    throw new FilesniffError('ERR_IO', `Cannot read ${path}: ${(cause as Error).message}`, { path, cause });
  }
  const refuse = (problem: string): Error => new FilesniffError('ERR_CONFIG', `${path}: ${problem}`, { path });
  if (bytes.length > maxBytes) throw refuse(`expected at most ${maxBytes} bytes`);
  const text = decodeText(bytes, charsetOfUserText(bytes));
  const damaged = text.indexOf('\uFFFD');
  if (damaged < 0) return text;
  throw refuse(`line ${text.slice(0, damaged).split('\n').length} is not UTF-8 or UTF-16; save the file as UTF-8`);
}
