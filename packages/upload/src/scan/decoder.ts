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

function streaming(label: string, isStrict: boolean): Decoder {
  const lenient = new TextDecoder(label);
  const strict = isStrict ? new TextDecoder(label, { fatal: true }) : undefined;
  return (bytes) => {
    const options = { stream: bytes !== undefined };
    const text = lenient.decode(bytes, options);
    try {
      strict?.decode(bytes, options);
      return text;
    } catch {
      return text.replace('\uFFFD', '\0');
    }
  };
}

/**
 * With `isStrict`, bytes that are not valid Unicode come out as NUL. Other charsets are never strict: they are
 * guesses from the start of the file, and text that starts as ASCII may go on in any of them.
 */
export function createDecoder(charset: string, isStrict: boolean): Decoder {
  if (charset.startsWith('utf-32')) return byWholeUnits(charset);
  try {
    return streaming(charset === 'us-ascii' ? 'utf-8' : charset, isStrict && charset.startsWith('utf-'));
  } catch {
    return (bytes) => (bytes ? decodeText(bytes, charset) : '');
  }
}
