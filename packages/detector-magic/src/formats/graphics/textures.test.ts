import { expect, test } from 'vitest';
import { le16, le32, zeros } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import { header } from './header.fixtures.js';
import { textureFormats } from './textures.js';
import { samples } from './textures.samples.js';

testSamples(samples);

test.each([['a TIM block of the wrong length', header(le32(16), le32(8), le32(45), zeros(4), le16(16), le16(1))]])(
  'rejects %s',
  (_, content) => {
    expect(textureFormats.map(({ mime }) => mime)).not.toContain(mimeOf(content));
  },
);
