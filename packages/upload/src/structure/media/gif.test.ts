import { types } from 'filesniff';
import { expect, test } from 'vitest';
import { bytes } from '#test/bytes';
import { checkerFor, outcomesOfCuts, PHP } from '../check.fixtures.js';
import { gif, gifFrame, gifOf } from './media.fixtures.js';

const check = checkerFor(types, 'image/gif');

test.each([
  ['a picture', gif(), 'verified'],
  ['frames, a comment and a doubled terminator', gifOf(1, gifFrame(), 0, '!\xfe\x02;;\0', gifFrame()), 'verified'],
  ['a script for a block', gifOf(1, gifFrame(), PHP), 'damaged'],
  ['no frame', gifOf(1), 'missing-part'],
  ['a huge canvas', gifOf(65_535, gifFrame()), 'too-many-pixels'],
  ['a huge frame on a small canvas', gifOf(1, gifFrame(65_535, 65_535)), 'too-many-pixels'],
  ['a script after it that ends as a GIF does', bytes(gif(), 'alert(1);'), 'foreign-data'],
])('%s', async (_, file, outcome) => expect(await check(file)).toBe(outcome));

test('a cut anywhere is seen', async () => expect(await outcomesOfCuts(check, gif(), 6)).toEqual(['truncated']));
