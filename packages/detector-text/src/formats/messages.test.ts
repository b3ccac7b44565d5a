import { detectSync } from 'filesniff';
import { expect, test } from 'vitest';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './messages.samples.js';

testSamples(samples);

test.each([
  ['a memo', 'To: All staff\nFrom: The office\nSubject: Lunch\n\nAt noon.\n'],
  ['opening hours', 'From Monday at 10:00 we open\n\nWelcome.\n'],
  ['a sentence that starts with From', 'From here on\nNote: nothing changes.\n'],
])('%s is plain text', (_, content) => {
  expect(mimeOf(content)).toBe('text/plain');
});

test.each([
  [
    'a letter that quotes another',
    'See below.\n\nFrom: ann@example.com\nTo: bo@example.com\nSubject: Lunch\n\nAt noon.\n',
  ],
])('%s is plain text', (_, content) => {
  expect(mimeOf(content)).toBe('text/plain');
});

test.each([
  ['a.eml', 'Mail Headers Version 2\r\nReceived: from a\r\nFrom: a@example.com\r\n\r\nHello', 'message/rfc822'],
  ['a.mbox', 'From: a@example.com\nMessage-ID: <1@a>\n\nHello', 'message/rfc822'],
  ['a.mbox', '', 'application/mbox'],
  ['a.yml', 'From: a@example.com\nTo: b@example.com\nSubject: Hi\n', 'application/yaml'],
])('%s holding %j is %s', (name, content, mime) => {
  expect(detectSync(Buffer.from(content), { name })).toMatchObject({ mime, mismatches: [] });
});
