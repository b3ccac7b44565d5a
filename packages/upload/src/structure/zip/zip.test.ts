import { types } from 'filesniff';
import { expect, test } from 'vitest';
import { bytes, hex, le64, randomBytes, zeros } from '#test/bytes';
import { checkerFor, flipped, outcomesOfCuts, PHP, PLAIN_SCRIPT } from '../check.fixtures.js';
import { bomb, soundZip } from './zip.fixtures.js';

const check = checkerFor(types, 'application/zip');
const INNER = soundZip([{}], { descriptor: 'signed' });
const MEMBERS = [
  {},
  { name: 'empty', content: '' },
  { name: 'b/', content: '', method: 0 },
  { name: 'b/c.zip', content: INNER, method: 0 },
];
const signingBlock = (data) =>
  bytes(zeros(50), le64(data.length + 24), data, le64(data.length + 24), 'APK Sig Block 42');
const APP = [{ name: 'AndroidManifest.xml' }, { name: '', content: '', method: 0, listed: null }];

test.each([
  ['a zip', soundZip(MEMBERS), 'verified'],
  ['an empty one', soundZip([]), 'verified'],
  ['descriptors', soundZip(MEMBERS, { descriptor: 'signed' }), 'verified'],
  ['descriptors with no signature', soundZip(MEMBERS.slice(0, 2), { descriptor: 'bare' }), 'verified'],
  ['zip64', soundZip(MEMBERS, { zip64: true }), 'verified'],
  ['zip64 with descriptors', soundZip(MEMBERS, { zip64: true, descriptor: 'signed' }), 'verified'],
  ['a directory in another order', soundZip(MEMBERS, { reversed: true }), 'verified'],
  ['a comment, and padding', bytes(soundZip(MEMBERS, { comment: 'Made on Monday' }), zeros(999)), 'verified'],
  ["an app's filler and signing block", soundZip(APP, { beforeDirectory: signingBlock(randomBytes(232)) }), 'verified'],
  ['a method that is not unpacked', soundZip([{ method: 12 }]), 'unverified'],
  ['a wrong checksum', soundZip([{ crc: 1 }]), 'damaged'],
  ['a wrong checksum of stored data', soundZip([{ crc: 1, method: 0 }], { descriptor: 'signed' }), 'damaged'],
  ['data that does not inflate', soundZip([{ packed: hex('0700') }]), 'damaged'],
  ['data behind the end of a deflate stream', soundZip([{ content: '', packed: bytes([3, 0], PHP) }]), 'damaged'],
  ['a member that is not listed', soundZip([{}, { name: 'b', listed: null }]), 'damaged'],
  ['a wrong count', flipped(soundZip(MEMBERS), -12), 'damaged'],
  ['a script before it', bytes(PHP, soundZip(MEMBERS)), 'foreign-data'],
  ['a script before the directory', soundZip(MEMBERS, { beforeDirectory: PLAIN_SCRIPT }), 'foreign-data'],
  ['a signing block in no app', soundZip(MEMBERS, { beforeDirectory: signingBlock('x') }), 'foreign-data'],
  ['a script in a signing block', soundZip(APP, { beforeDirectory: signingBlock(PHP) }), 'foreign-data'],
  ['a script as the comment', soundZip(MEMBERS, { comment: PHP }), 'foreign-data'],
  ['another end record as the comment', soundZip(MEMBERS, { comment: soundZip([]) }), 'foreign-data'],
  ['a script after it', bytes(soundZip(MEMBERS), PLAIN_SCRIPT), 'foreign-data'],
  ['a second zip', bytes(soundZip(MEMBERS), INNER), 'foreign-data'],
  ['an encrypted member', soundZip([{}, { name: 'b', flags: 1 }]), 'encrypted'],
])('%s', async (_, file, outcome) => expect(await check(file)).toBe(outcome));

test.each([{ name: 'a.php' }, { method: 0 }, { flags: 1 }, { crc: 1 }, { size: 1 }, { offset: 1 }])(
  'the directory must agree with the local header: %o',
  async (listed) => expect(await check(soundZip([{ listed }]))).toBe('damaged'),
);

test.each([undefined, 'signed'])('a cut anywhere is seen, with descriptors: %s', async (descriptor) => {
  expect(await outcomesOfCuts(check, soundZip(MEMBERS, { descriptor, comment: 'hi' }), 4)).toEqual(['truncated']);
});

test.each([undefined, 'signed'])('encrypted members can be allowed, with descriptors: %s', async (descriptor) => {
  const file = soundZip([{ flags: 1, packed: randomBytes(40) }], { descriptor });
  expect(await check(file, { allowEncrypted: true })).toBe('unverified');
});

test('bytes really unpacked count, over all members', async () => {
  const two = soundZip([{ content: zeros(600) }, { name: 'b', content: zeros(600), method: 0 }]);
  expect(await check(two, { maxUnpackedBytes: 1200 })).toBe('verified');
  expect(await check(two, { maxUnpackedBytes: 1199 })).toBe('unpacks-too-large');
  expect(await check(soundZip([bomb(1100)]))).toBe('unpacks-too-large');
  expect(await check(soundZip([{ ...bomb(1100), size: 9 }]))).toBe('unpacks-too-large');
  expect(await check(soundZip([bomb(3)], { descriptor: 'signed' }), { maxUnpackedBytes: 2e6 })).toBe(
    'unpacks-too-large',
  );
  expect(await check(soundZip([{ content: zeros(600), size: 9 }]))).toBe('damaged');
});
