import { charsetOfBom, decodeText } from '../text.js';

/** The charset of a settings file or list: by its byte-order mark, by the zero bytes of UTF-16, else UTF-8. */
export function charsetOfUserText(bytes: Uint8Array): string {
  const [first, second, third, fourth] = bytes;
  if (first === 0 && third === 0 && second && fourth) return 'utf-16be';
  if (second === 0 && fourth === 0 && first && third) return 'utf-16le';
  return charsetOfBom(bytes) ?? 'utf-8';
}

export const decodeUserText = (bytes: Uint8Array): string => decodeText(bytes, charsetOfUserText(bytes));
