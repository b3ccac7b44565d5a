import { expect, test } from 'vitest';
import { le16 } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import { header } from '../graphics/header.fixtures.js';
import { spreadsheetFormats } from './spreadsheets.js';
import { samples } from './spreadsheets.samples.js';

testSamples(samples);

test.each([['an unknown kind of sheet', header(...[0x409, 6, 0, 0x11].map(le16))]])('rejects %s', (_, content) => {
  expect(spreadsheetFormats.map(({ mime }) => mime)).not.toContain(mimeOf(content));
});
