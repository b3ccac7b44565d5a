import { detectStream } from 'filesniff';
import { expect, test } from 'vitest';
import { layout, padded, zeros } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './commodore.samples.js';

testSamples(samples);

test.each([
  ['zeros of the size of a disk', zeros(174_848)],
  ['a DOS mark without a root block', padded(1024, 'DOS\0', zeros(4), 'boot')],
])('%s is not taken for one of these', (_, content) => {
  expect(samples.map(([mime]) => mime)).not.toContain(mimeOf(content));
});

test('a disk that is known by its size is known in a stream too', async () => {
  const { type } = await detectStream(new Blob([layout(174_848, { 91392: '\x12\x01A' })]).stream());
  expect(type.mime).toBe('application/x-commodore-d64-disk');
});
