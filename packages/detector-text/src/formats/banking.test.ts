import { detectSync } from 'filesniff';
import { expect, test } from 'vitest';
import { mimeOf, testSamples } from '#test/samples';
import { samples, sgmlStatement } from './banking.samples.js';

testSamples(samples);

test.each([
  ['a note on OFX', 'OFXHEADER is the first word of such a file.\n'],
  ['a timetable', ':20:past eight\n:25:past nine\n'],
  ['a SWIFT header with no address', '{1:F01}{4:\n:20:S1\n:25:1\n:28C:1\n-}'],
  ['an exclamation', '!Type something here\n'],
])('%s is plain text', (_, content) => {
  expect(mimeOf(content)).toBe('text/plain');
});

test.each([
  ['a.qfx', sgmlStatement, 'application/vnd.intu.qfx'],
  ['a.qbo', sgmlStatement, 'application/vnd.intu.qbo'],
  ['a.qfx', '<?xml version="1.0"?><?OFX OFXHEADER="200"?><OFX></OFX>', 'application/vnd.intu.qfx'],
  ['a.ofx', '<OFC>\n<DTD>2\n', 'application/x-ofc'],
  ['a.txt', '!Type:Bank\nT5\n^\n', 'application/x-qw'],
])('%s holding %j is %s', (name, content, mime) => {
  expect(detectSync(Buffer.from(content), { name })).toMatchObject({ mime, mismatches: [] });
});

test('a statement may keep the control bytes of its transmission', () => {
  expect(mimeOf('\x01{1:F01BANKDEFFAXXX0000000000}{2:I940BANKDEFFXXXXN}{4:\r\n:20:S1\r\n-}\x03')).toBe(
    'application/x-mt940',
  );
});
