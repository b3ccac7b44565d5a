import type { HostileInput, Sample } from '#test/sample';
import { hostileText } from '../hostile.fixtures.js';

const mail = 'From: Ann <ann@example.com>\nTo: bo@example.com\nSubject: Lunch\n\nAt noon?\n';
const related = 'MIME-Version: 1.0\nContent-Type: multipart/related; boundary=b\n\n--b\n';

export const samples: Sample[] = [
  ['message/rfc822', mail],
  ['message/rfc822', `X-Trace: a\n${' folded\n'.repeat(2000)}${mail}`, 'a header longer than the head'],
  ['message/rfc822', `MIME-Version: 1.0\nContent-Type: multipart/related; boundary=a\n${mail}`, 'with inline images'],
  ['message/news', `Path: a!b\nNewsgroups: misc.test\n${mail}`],
  [
    'multipart/related',
    'From: <Saved by Blink>\nMIME-Version: 1.0\nContent-Type: multipart/related;\n\ttype="text/html"\n\n',
  ],
  ['application/mbox', `From ann@example.com Mon Jan  1 10:00:00 2024\n${mail}`],
  ['application/mbox', 'From MAILER-DAEMON Mon Jan  1 10:00:00 2024\n\nHello\n', 'a message with no header'],
  ['application/mbox', 'From 17@xxx Mon Jan 01 10:00:00 +0000 2024\r\nHello\r\n', 'the same with a time zone'],
  ['text/x-diff', `From ${'a'.repeat(40)} Mon Sep 17 00:00:00 2001\n${mail}`, 'mailed by git'],
  ['message/x-emlx', `${mail.length}     \n${mail}`],
  ['application/x-httpresponse', 'HTTP/1.1 200 OK\r\nContent-Length: 0\r\n\r\n'],
  ['text/vcard', 'begin:vcard\nversion:3.0\nfn:Ann\nend:vcard\n'],
  ['text/calendar', 'BEGIN:VCALENDAR\r\nVERSION:2.0\r\nEND:VCALENDAR\r\n'],
  ['text/x-vcalendar', 'BEGIN:VCALENDAR\r\nVERSION:1.0\r\nEND:VCALENDAR\r\n'],
  ['text/x-vmessage', 'BEGIN:VMSG\nVERSION:1.1\nEND:VMSG\n'],
  ['text/x-vnote', 'BEGIN:VNOTE\nVERSION:1.1\nEND:VNOTE\n'],
  ['text/x-ldif', 'version: 1\n\ndn: cn=Ann,dc=example\ncn: Ann\n'],
  ['application/sdp', 'v=0\r\no=- 1 1 IN IP4 192.0.2.1\r\ns=Call\r\n'],
  ['application/jwt', 'eyJhbGciOiJub25lIn0.eyJzdWIiOiJhIn0.\n'],
  ['message/rfc822', `>From - Mon Jan  1 10:00:00 2024\n${mail}`, 'behind a quoted separator'],
  [
    'application/mbox',
    `From ann@example.com Mon Jan  1 10:00:00 2024\n>From - Mon Jan 01 2024\n${mail}`,
    'with two separators',
  ],
  ['message/rfc822', `Saved from the server\n\nReceived: from a by b\n${mail}`, 'below a banner'],
  ['message/rfc822', `References: <a@b>\n${' <a@b.example>\n'.repeat(900)}${mail}`, 'behind long references'],
  ['message/rfc822', `Received: from a\nby b with SMTP\n${mail}`, 'with an unfolded line'],
  ['message/rfc822', `X-Unsent: 1\n${related}Content-Type: text/html\n\n<p>`, 'a draft'],
  ['message/rfc822', `${related}Content-Type: text/html\n\n<img src="cid:1">`, 'a draft with no fields of its own'],
  [
    'multipart/related',
    `Subject: A page\n${related}Content-Location: https://example.com/\n\n<img src="cid:1">`,
    'a page with a location',
  ],
  ['application/yaml', 'from: ann@example.com\nto: bo@example.com\nsubject: Lunch\nretries: 3\n', 'settings for mail'],
];

export const hostile: HostileInput[] = [
  hostileText('a mail header folded without end', 'Received: a\n', ' b\n', 'text/plain', 'textBytes'),
];
