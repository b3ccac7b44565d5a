import { createRegistry } from 'filesniff';
import { expect, test } from 'vitest';
import { bytes, zeros } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import { pdfFormats } from './pdf.js';
import { hostile, samples } from './pdf.samples.js';

testSamples(samples);

test.each([
  ['prose that quotes the header', 'The first line is %PDF-1.7 in most files.\n'],
  ['prose that opens with it', '%PDF-1.7 is the first line of most files.\n'],
  ['prose that quotes a whole file', 'Try this:\n%PDF-1.4\n1 0 obj<<>>endobj\n%%EOF\nIt opens in most readers.\n'],
  ['a header too far in', bytes(zeros(2000), '%PDF-1.4\n1 0 obj<<>>endobj\n%%EOF\n')],
])('rejects %s', (_, content) => {
  expect(pdfFormats.map(({ mime }) => mime)).not.toContain(mimeOf(content));
});

test.each(hostile)('answers $name', ({ build, mime, limit }) => {
  const type = createRegistry().detectSync(build());
  expect([type.mime, type.limit]).toEqual([mime, limit]);
});
