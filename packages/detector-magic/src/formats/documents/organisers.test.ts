import { expect, test } from 'vitest';
import { le32 } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import { header } from '../graphics/header.fixtures.js';
import { organiserFormats } from './organisers.js';
import { samples } from './organisers.samples.js';

testSamples(samples);

test.each([['an unknown client of the mail store', header('!BDN', le32(1), 'XX')]])('rejects %s', (_, content) => {
  expect(organiserFormats.map(({ mime }) => mime)).not.toContain(mimeOf(content));
});
