import { createPolicy } from 'filesniff/upload';
import { expect, test } from 'vitest';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './interchange.samples.js';

testSamples(samples);

test.each([
  ['application/x-hl7', '\x0bMSH|^~\\&|LAB|A|||20240101||ORU^R01|1|P|2.5\r\x1c\r'],
  ['application/x-astm', '\x021H|\\^&|||Analyser\r\x03A1\r\n'],
  ['application/edifact', 'UNB\x1dUNOB\x1f1\x1dA\x1dB\x1d240101\x1f1000\x1d1\x1c'],
  ['application/edi-x12', `ISA\x1d00\x1d${' '.repeat(10)}\x1d00\x1d${' '.repeat(10)}\x1dZZ\x1dA\x1c`],
])('%s may hold control bytes', (mime, content) => {
  expect(mimeOf(content)).toBe(mime);
});

test.each([
  ['a word like a segment', 'UNABLE to come today\n'],
  ['a product', 'ST*100*2000 is the sum\n'],
  ['a heading', 'MSH - message header\n'],
])('%s is plain text', (_, content) => {
  expect(mimeOf(content)).toBe('text/plain');
});

test.each(['ISA|00||00||ZZ|A~', "UNB+UNOC:3+A+B'", 'MSH|^~\\&|LAB\r'])(
  'a policy of .dat admits %j',
  async (content) => {
    const verdict = await createPolicy({ allow: ['.dat'] }).check(Buffer.from(content), { name: 'a.dat' });
    expect(verdict.ok).toBe(true);
  },
);
