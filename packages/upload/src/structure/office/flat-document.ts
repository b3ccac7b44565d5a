// OpenDocument as one XML file, where a Basic module is an element `source-code`.
import { latin1 } from '@filesniff/core';
import { macros } from '../fault.js';
import type { Input, Walk } from '../input.js';

const MODULE = /[<:]source-code[\s/>]/;
const OVERLAP = 16;

export function* walkFlatDocument(input: Input): Walk {
  let before = '';
  yield* input.skip(Infinity, (bytes, start, end) => {
    // Without its zeros, UTF-16 reads as ASCII does.
    const text = before + latin1(bytes, start, end).replaceAll('\0', '');
    if (MODULE.test(text)) throw macros();
    before = text.slice(-OVERLAP);
  });
}
