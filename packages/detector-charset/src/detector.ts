import type { FileTypeDetector } from '@filesniff/core';
import { createCharsetDetector } from './create-detector.js';
import { guessLegacyCharset } from './legacy.js';

/** Tells text from binary data. It gives only a charset; text that no other detector knows is `text/plain`. */
export const charsetDetector: FileTypeDetector = /* @__PURE__ */ createCharsetDetector({
  guess(bytes) {
    const { charset, confidence } = guessLegacyCharset(bytes);
    return { charset, readsAsWords: confidence >= 0.12 };
  },
});
