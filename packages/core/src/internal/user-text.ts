import { latin1 } from '../bytes.js';
import { charsetOfBom, decodeText } from '../text.js';

const DECLARATION_BYTES = 200;
/** A declaration that can be read byte by byte is not in UTF-16, whatever it says. */
const LEGACY_DECLARATION = /^<\?xml\s[^>]*encoding\s*=\s*["'](?!utf|ucs|unicode)([\w.-]+)/i;
/** Names that `TextDecoder` lacks. */
const WINDOWS_LABELS = new Map([
  ['cp932', 'shift_jis'],
  ['cp936', 'gbk'],
  ['cp949', 'euc-kr'],
  ['cp950', 'big5'],
]);

/** The charset of a settings file or list: by its byte-order mark, by the zero bytes of UTF-16, else UTF-8. */
export function charsetOfUserText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const marked = charsetOfBom(bytes);
  if (marked) return marked;
  if (first === 0 && second) return 'utf-16be';
  return first && second === 0 ? 'utf-16le' : 'utf-8';
}

/** A declared code page counts only where UTF-8 does not fit: editors convert a file and leave its first line. */
export function decodeUserText(bytes: Uint8Array): string {
  const text = decodeText(bytes, charsetOfUserText(bytes));
  // The ISO 2022 encodings pass for ASCII, but for their escapes.
  if (!text.includes('\uFFFD') && !text.includes('\x1b')) return text;
  const declared = LEGACY_DECLARATION.exec(latin1(bytes, 0, DECLARATION_BYTES))?.[1]?.toLowerCase();
  return declared ? decodeText(bytes, WINDOWS_LABELS.get(declared) ?? declared) : text;
}
