import { types } from 'filesniff';
import { expect, test } from 'vitest';
import { be16, hex, zeros } from '#test/bytes';
import { checkerFor, outcomesOfCuts, PHP } from '../check.fixtures.js';
import { jpeg, jpegFrame, jpegOf, jpegScan, segment } from './media.fixtures.js';

const check = checkerFor(types, 'image/jpeg');

test.each([
  ['a picture', jpeg(), 'verified'],
  ['a thumbnail, with its own end marker', jpeg(segment(0xe1, 'Exif\0\0', jpeg())), 'verified'],
  ['several scans', jpegOf(jpegFrame(), jpegScan(), segment(0xc4, zeros(17)), jpegScan()), 'verified'],
  ['fill and a few stray bytes', jpegOf(hex('ffff 0000 4142'), jpegFrame(), jpegScan(), hex('ffff')), 'verified'],
  ['a script between segments', jpeg(PHP), 'damaged'],
  ['a scan before its frame', jpegOf(jpegScan(), jpegFrame()), 'damaged'],
  ['no scan', jpegOf(jpegFrame()), 'missing-part'],
  ['a pixel bomb', jpegOf(jpegFrame(65_000, 65_000), jpegScan()), 'too-many-pixels'],
  [
    'one whose height comes last',
    jpegOf(jpegFrame(65_000, 0), jpegScan(), segment(0xdc, be16(65_000))),
    'too-many-pixels',
  ],
  ['endless scans', jpegOf(jpegFrame(), ...Array(1001).fill(jpegScan())), 'limit-reached'],
])('%s', async (_, file, outcome) => expect(await check(file)).toBe(outcome));

test('a cut anywhere is seen', async () => expect(await outcomesOfCuts(check, jpeg(), 3)).toEqual(['truncated']));
