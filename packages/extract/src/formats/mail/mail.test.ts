import { expect, test } from 'vitest';
import { blocks, read, textOf } from '../../extract.fixtures.js';

const message = (subject, rest) => `From: A <a@example.org>\r\nTo: b@example.org\r\nSubject: ${subject}\r\n${rest}`;
const multipart = (kind, ...parts) =>
  `Content-Type: multipart/${kind}; boundary=${kind}\r\n\r\n${parts.map((part) => `--${kind}\r\n${part}\r\n`).join('')}--${kind}--\r\n`;
const ENVELOPE = 'From: A <a@example.org>\nTo: b@example.org';

test('one of the alternatives, then attachments and forwarded mail', async () => {
  const body = multipart(
    'mixed',
    multipart('alternative', '\r\nPlain', 'Content-Type: text/html\r\n\r\n<p>Rich</p>'),
    'Content-Disposition: attachment; filename=a.txt\r\nContent-Transfer-Encoding: base64\r\n\r\nQXR0YWNoZWQ=',
    `Content-Type: message/rfc822\r\n\r\n${message('Inner', '\r\nForwarded')}`,
  );
  expect(await read(message('Outer', `Date: Mon, 3 Feb 2020 10:00:00 +0100\r\n${body}`))).toMatchObject({
    text: blocks(
      'Outer',
      `${ENVELOPE}\nDate: 2020-02-03T09:00:00Z`,
      'Rich',
      'a.txt',
      'Attached',
      'Inner',
      ENVELOPE,
      'Forwarded',
    ),
    metadata: { subject: 'Outer', from: 'A <a@example.org>', to: ['b@example.org'], created: '2020-02-03T09:00:00Z' },
    embedded: [{ name: 'a.txt' }, { metadata: { subject: 'Inner' } }],
  });
});

test('windows-1252 keeps its quotes and its euro sign', async () => {
  const mail = message('=?windows-1252?Q?=93a=94?=', 'Content-Type: text/plain; charset=windows-1252\r\n\r\n\x80 5');
  expect(await textOf(Buffer.from(mail, 'latin1'))).toBe(blocks('“a”', ENVELOPE, '€ 5'));
});

test('a mailbox is split at its separators only', async () => {
  const box = ['>From here\nFrom there', 'Two'].map(
    (body) => `From a@example.org Mon Feb  3 10:00:00 2020\n${message('S', `\n${body}\n\n`)}`,
  );
  const { embedded } = await read(box.join(''));
  expect(embedded.map(({ text }) => text.split('\n\n').at(-1))).toEqual(['From here\nFrom there', 'Two']);
});

test('encrypted mail is ERR_ENCRYPTED', async () => {
  await expect(read(message('S', multipart('encrypted', '\r\nx')))).rejects.toMatchObject({ code: 'ERR_ENCRYPTED' });
});
