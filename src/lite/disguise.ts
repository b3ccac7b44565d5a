// biome-ignore-all lint/suspicious/noControlCharactersInRegex: the text stands for bytes
// A signature does not outweigh the script, page or program around it. The text has one character for each byte.

export const CODE =
  /<\?php|<\?=[ -~]{4}|<%[@= ][ -~]{4}|#! ?\/[a-z]{3}|<!doctype\s+(?:html|svg)|<(?:script|html|head|body|svg|iframe|object|embed|img|meta)[\s/>]|\x7fELF|MZ\x90\0\x03\0/i;

const MAX_PADDING_BYTES = 1024;
const TEXT_BYTES = 256;

/** Whether code starts within `reach` bytes of `at`. Zeros and white space do not count towards that. */
export function isCodeNear(text: string, at: number, reach = 16): boolean {
  const rest = text.slice(at, at + MAX_PADDING_BYTES);
  const start = rest.search(CODE);
  return start >= 0 && rest.slice(0, start).replace(/[\0\s]/g, '').length < reach;
}

/** For a place where a format has binary fields: whether code or words are there instead. */
export const isForeignAt = (text: string, at: number): boolean =>
  isCodeNear(text, at) || /^.(?=.*[\s(])[\t-\r -~]{15,}$/s.test(text.slice(at, at + TEXT_BYTES));

export const opensAsCode = (text: string): boolean =>
  /^(?:\xef\xbb\xbf)?\s*(?:#!|<[?%!a-z][ -~]{3}|MZ.\0|\x7fELF)/is.test(text);
