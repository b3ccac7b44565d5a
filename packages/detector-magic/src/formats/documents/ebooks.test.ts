import { expect, test } from 'vitest';
import { mimeOf, testSamples } from '#test/samples';
import { ebookFormats } from './ebooks.js';
import { samples } from './ebooks.samples.js';

testSamples(samples);

test.each([['prose', `${'The type and the creator are'.padEnd(60)}BOOKMOBI in such a file.\n`]])(
  'rejects %s',
  (_, content) => {
    expect(ebookFormats.map(({ mime }) => mime)).not.toContain(mimeOf(content));
  },
);
