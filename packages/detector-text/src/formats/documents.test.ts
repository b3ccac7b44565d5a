import { expect, test } from 'vitest';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './documents.samples.js';

testSamples(samples);

test.each([
  ['lettered paragraphs', '(A) The tenant pays the rent.\n(B) The owner mends the roof.\n'],
  ['prose about graphs', 'graph theory is fun\n'],
  ['a ruled heading', '--- Notes ---\nNothing today.\n'],
  ['a list of dot files', '.env\n.DS_Store\n'],
])('%s is plain text', (_, content) => {
  expect(mimeOf(content)).toBe('text/plain');
});
