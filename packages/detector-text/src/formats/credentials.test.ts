import { expect, test } from 'vitest';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './credentials.samples.js';

testSamples(samples);

test.each([
  ['prose about keys', 'ssh-rsa keys are no longer accepted.\n'],
  ['a quoted boundary', 'The file starts with -----BEGIN CERTIFICATE----- as usual.\n'],
])('%s is plain text', (_, content) => {
  expect(mimeOf(content)).toBe('text/plain');
});
