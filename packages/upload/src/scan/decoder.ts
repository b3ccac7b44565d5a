import { concatBytes, decodeText } from '@filesniff/core';

/** Decodes the next piece; without one, whatever is left. */
export type Decoder = (bytes?: Uint8Array) => string;

function byWholeUnits(charset: string): Decoder {
  let rest: Uint8Array = new Uint8Array(0);
  return (bytes) => {
    if (!bytes) return rest.length > 0 ? '\0' : '';
    const all = concatBytes([rest, bytes]);
    const whole = all.length - (all.length % 4);
    rest = all.slice(whole);
    return decodeText(all.subarray(0, whole), charset);
  };
}

const BEYOND_ASCII = /[^\0-\x7f]/;

function streaming(label: string, isStrict: boolean): Decoder {
  const lenient = new TextDecoder(label, { ignoreBOM: true });
  let strict = isStrict ? new TextDecoder(label, { fatal: true }) : undefined;
  let isStart = true;
  // Text that starts as ASCII may go on in any charset, so it is held to UTF-8 only once it has shown some.
  let isProven = label !== 'utf-8';
  return (bytes) => {
    const options = { stream: bytes !== undefined };
    let text = lenient.decode(bytes, options);
    try {
      strict?.decode(bytes, options);
      isProven ||= BEYOND_ASCII.test(text);
    } catch {
      if (isProven || BEYOND_ASCII.exec(text)?.[0] !== '\uFFFD') text = text.replace('\uFFFD', '\0');
      else strict = undefined;
    }
    if (isStart) text = text.replace(/^\uFEFF/, '');
    isStart = false;
    return text;
  };
}

/** With `isStrict`, bytes that are not valid Unicode come out as NUL. Other charsets are guesses, and never strict. */
export function createDecoder(charset: string, isStrict: boolean): Decoder {
  if (charset.startsWith('utf-32')) return byWholeUnits(charset);
  try {
    return streaming(charset === 'us-ascii' ? 'utf-8' : charset, isStrict && charset.startsWith('utf-'));
  } catch {
    return (bytes) => (bytes ? decodeText(bytes, charset) : '');
  }
}
