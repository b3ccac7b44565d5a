import { expect, test } from 'vitest';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './configuration.samples.js';

testSamples(samples);

test.each([
  ['notes', 'Note: bring a pen\nWarning: it may rain\nTip: leave early\n'],
  ['a list', '- milk\n- eggs\n'],
  ['an article with front matter', '---\ntitle: A\n---\n\n# Heading\n\nSome words.\n'],
  ['front matter above a list', '---\ntitle: A\n---\n\n# Heading\n\n- one\n'],
  ['lyrics', '[Chorus]\nLa la la\n[Verse]\nLa la\n'],
  ['assignments with no section', 'a=1\nb=2\n'],
])('%s is plain text', (_, content) => {
  expect(mimeOf(content)).toBe('text/plain');
});
