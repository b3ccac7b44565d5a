import { DIGITS, MARK_OPTIONAL, type TextFormat, type TextSample } from '../format.js';
import { classifyHeader, classifyMail, fitsMail, MAIL, MHTML, NEWS } from '../syntax/mail.js';
import { hasNoPage } from '../syntax/page.js';

const afterFirstLine = ({ body }: TextSample): string => body.slice(body.indexOf('\n') + 1);

const ABOVE_HEADER = /^From .*\n(?:>?From .*\n){0,8}>?[A-Za-z][\w.$-]{0,76} ?:/;
/** A sender and a time as `ctime` writes it. No sentence looks so, so the message below may lack a header. */
const WHOLE_SEPARATOR =
  /^From \S{1,256} +[A-Z][a-z]{2} [A-Z][a-z]{2} +\d\d? \d\d:\d\d(?::\d\d)?(?: [A-Z\d+-]{1,5})? \d{4}(?: [A-Z\d+-]{1,5})? *\n/;
const SEPARATOR_CHARACTERS = 2048;

function checkMailbox(sample: TextSample): string | boolean {
  const opening = sample.body.slice(0, SEPARATOR_CHARACTERS);
  if (!ABOVE_HEADER.test(opening)) return WHOLE_SEPARATOR.test(opening) && hasNoPage(sample);
  // git marks a mailed patch with this fixed date.
  if (/^From [\da-f]{40,64} Mon Sep 17 00:00:00 2001/.test(opening)) return 'text/x-diff';
  const hasDate = /^From .{1,200} \d\d?:\d\d.{0,40}\n/.test(opening);
  return hasDate || classifyHeader(afterFirstLine(sample), sample) !== undefined;
}

export const messages: readonly TextFormat[] = [
  // RFC 5322
  {
    mime: MAIL,
    description: 'Email message',
    extensions: ['eml'],
    alsoNamed: ['mht', 'mhtml', 'msg', 'mime', 'mbox'],
    ...MARK_OPTIONAL,
    fits: fitsMail,
    binaryTail: true,
    check: classifyMail,
  },
  // RFC 5536
  { mime: NEWS, description: 'Usenet article', parent: MAIL, alsoNamed: ['nws'] },
  // RFC 2557
  {
    mime: MHTML,
    description: 'MHTML web archive',
    extensions: ['mhtml', 'mht'],
    aliases: ['application/x-mimearchive'],
    parent: MAIL,
  },
  // RFC 4155
  {
    mime: 'application/mbox',
    description: 'Mailbox',
    extensions: ['mbox'],
    alsoNamed: ['eml', 'mbx'],
    alsoDeclared: [MAIL],
    // A folder with no mail in it is an empty file.
    ...MARK_OPTIONAL,
    fits: ({ size }) => size === 0,
    opens: 'From ',
    binaryTail: true,
    check: checkMailbox,
  },
  // Apple Mail puts the length of the message above it.
  {
    mime: 'message/x-emlx',
    description: 'Apple Mail message',
    extensions: ['emlx'],
    opens: DIGITS,
    pattern: /^\d{1,10} *\n[A-Za-z][\w-]*:/,
    check: (sample) => classifyHeader(afterFirstLine(sample), sample) !== undefined,
  },
  // RFC 9112
  {
    mime: 'application/x-httpresponse',
    description: 'HTTP response',
    opens: 'HTTP/',
    pattern: /^HTTP\/\d(?:\.\d)? [1-5]\d\d(?: .*)?\n(?:[\w-]+:|\n)/,
    binaryTail: true,
  },
  // RFC 6350
  {
    mime: 'text/vcard',
    description: 'vCard contact',
    extensions: ['vcf', 'vcard'],
    aliases: ['text/x-vcard', 'text/directory'],
    opens: 'BEGIN:VCARD',
  },
  // RFC 5545
  {
    mime: 'text/calendar',
    description: 'iCalendar data',
    extensions: ['ics', 'ical', 'ifb'],
    aliases: ['application/ics'],
    alsoNamed: ['vcs'],
    opens: 'BEGIN:VCALENDAR',
    check: ({ body }) => (/^VERSION: ?(\d)/im.exec(body)?.[1] === '1' ? 'text/x-vcalendar' : true),
  },
  {
    mime: 'text/x-vcalendar',
    description: 'vCalendar data',
    extensions: ['vcs'],
    alsoNamed: ['ics'],
    alsoDeclared: ['text/calendar'],
  },
  { mime: 'text/x-vmessage', description: 'vMessage text message', extensions: ['vmg'], opens: 'BEGIN:VMSG' },
  { mime: 'text/x-vnote', description: 'vNote memo', extensions: ['vnt'], opens: 'BEGIN:VNOTE' },
  // RFC 2849
  {
    mime: 'text/x-ldif',
    description: 'LDAP directory data',
    extensions: ['ldif'],
    ...MARK_OPTIONAL,
    opens: ['dn:', 'version: 1'],
    comments: ['#'],
    pattern: /^(?:version: 1\n(?:#.*\n|\n)*)?dn:(?: ?[a-z]+=|: ?[\w+/]{4})/i,
  },
  // RFC 8866
  {
    mime: 'application/sdp',
    description: 'Session description',
    extensions: ['sdp'],
    aliases: ['application/x-sdp', 'application/vnd.sdp'],
    opens: 'v=0',
    pattern: /^v=0 *\n[osicm]=/,
  },
  // RFC 7519
  {
    mime: 'application/jwt',
    description: 'JSON Web Token',
    extensions: ['jwt'],
    ...MARK_OPTIONAL,
    opens: 'eyJ',
    pattern: /^eyJ[\w-]{8,}\.eyJ[\w-]+(?:\.[\w-]*\s*)?$/,
  },
];
