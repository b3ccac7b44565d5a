import { createDecoder, type Decoder } from '@filesniff/core';

const BEYOND_ASCII = /[^\0-\x7f]/;
/** Detection has seen this much, and calls it UTF-8 in spite of a stray byte. */
const JUDGED_BYTES = 8192;
/** No text goes on behind Ctrl-Z. */
const NO_TEXT = '\x1a\uFFFD';

function isValid(decoder: TextDecoder, bytes: Uint8Array | undefined): boolean {
  try {
    decoder.decode(bytes, { stream: bytes !== undefined });
    return true;
  } catch {
    return false;
  }
}

/**
 * A decoder from which bytes that are not valid UTF-8 or UTF-16 come out as no text. Other charsets are guesses, and
 * never strict. `onLegacy` is told if what began as ASCII goes on in a charset other than UTF-8.
 */
export function createStrictDecoder(charset: string, onLegacy: () => void): Decoder {
  const lenient = createDecoder(charset);
  if (!/^utf-(?:8|16[lb]e)$/.test(charset)) return lenient;
  const createStrict = (): TextDecoder => new TextDecoder(charset, { fatal: true });
  let strict: TextDecoder | undefined = createStrict();
  let isStart = true;
  // Text that starts as ASCII may go on in any charset, so it is held to UTF-8 only once it has shown some.
  let isProven = charset !== 'utf-8';
  return (bytes) => {
    const text = lenient(bytes);
    if (isStart && !isProven && !isValid(createStrict(), bytes?.subarray(0, JUDGED_BYTES))) strict = undefined;
    isStart = false;
    if (!strict) return text;
    if (isValid(strict, bytes)) isProven ||= BEYOND_ASCII.test(text);
    else if (isProven || BEYOND_ASCII.exec(text)?.[0] !== '\uFFFD') return text.replace('\uFFFD', NO_TEXT);
    else {
      strict = undefined;
      onLegacy();
    }
    return text;
  };
}
