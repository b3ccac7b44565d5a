import type { HostileInput, Sample } from '#test/sample';
import { hostileText } from '../hostile.fixtures.js';

const mail = 'From: Ann <ann@example.com>\nTo: bo@example.com\nSubject: Lunch\n\nAt noon?\n';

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
  ['application/x-hl7', 'MSH|^~\\&|LAB|A|||20240101||ORU^R01|1|P|2.5\r'],
  ['application/edifact', "UNA:+.? 'UNB+UNOC:3+A+B+240101:1000+1'"],
  ['application/edi-x12', `ISA*00*${' '.repeat(10)}*00*${' '.repeat(10)}*ZZ*A~`],
  ['application/jwt', 'eyJhbGciOiJub25lIn0.eyJzdWIiOiJhIn0.\n'],
];

export const hostile: HostileInput[] = [
  hostileText('a mail header folded without end', 'Received: a\n', ' b\n', 'text/plain', 'textBytes'),
];
