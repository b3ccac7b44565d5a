import { addDecoders, decodeText as decodeKnown, type FileTypeDetector } from '@filesniff/core';
import { createCharsetDetector } from './create-detector.js';
import { mayBeEbcdic } from './scan.js';

/** Node decodes these a little wrongly. */
const FAULTY = /^(?:ibm866|koi8-u|windows-(?:874|1253|1255)|shift_jis|euc-kr|big5)$/;

// Whoever gets a label from this detector must be able to decode it.
addDecoders((charset, platform) => {
  if (platform && !FAULTY.test(charset)) return undefined;
  const { decoderFor } = require('./decoding/decoders.js') as typeof import('./decoding/decoders.js');
  return decoderFor(charset, platform);
});

/**
 * Decodes text in any charset that filesniff reports or `TextDecoder` knows, without a byte-order mark. It never
 * throws: damage becomes U+FFFD, and an unknown charset is read as Latin-1.
 */
export function decodeText(bytes: Uint8Array, charset: string): string {
  return decodeKnown(bytes, charset);
}

let guesser: typeof import('./guess/index.js') | undefined;

function loadGuesser(): typeof import('./guess/index.js') {
  guesser ??= require('./guess/index.js') as typeof import('./guess/index.js');
  return guesser;
}

/** Tells text from binary data. It gives only a charset; text that no other detector knows is `text/plain`. */
export const charsetDetector: FileTypeDetector = createCharsetDetector({
  guess: (bytes) => loadGuesser().guessCharset(bytes),
  guessNonAscii: (bytes) => (mayBeEbcdic(bytes) ? loadGuesser().guessEbcdic(bytes) : undefined),
});
