import type { Finding } from '@filesniff/core';
import { DIGITS, MARK_OPTIONAL, type TextFormat, type TextSample } from '../format.js';

const MAIL = 'message/rfc822';
const NEWS = 'message/news';
const MHTML = 'multipart/related';

const FIELD_NAME = /[A-Za-z][\w.$-]{0,76}(?= ?:)/y;
/** Fields that only mail software writes. */
const TRANSPORT_FIELDS =
  /^(?:received|return-path|message-id|mime-version|delivered-to|dkim-signature|in-reply-to|x-mailer|x-unsent|x-originating-ip|x-mozilla-status|authentication-results|content-transfer-encoding)$/;
const AUTHOR_FIELDS = ['from', 'to', 'cc', 'subject', 'date', 'sender', 'reply-to', 'content-type'];
const MAX_FIELDS = 1000;

/** The header of RFC 5322, by lower-case name, with each field's first value. It ends at the first other line. */
function readHeader(text: string, sample: TextSample): Map<string, string> {
  const fields = new Map<string, string>();
  for (let at = 0, count = 0; count < MAX_FIELDS; count++) {
    FIELD_NAME.lastIndex = at;
    const name = FIELD_NAME.exec(text)?.[0].toLowerCase();
    let end = text.indexOf('\n', at);
    while (name && end >= 0 && (text[end + 1] === ' ' || text[end + 1] === '\t')) end = text.indexOf('\n', end + 1);
    if (end < 0 && [...fields.keys(), name].some(isMailField)) sample.askForMore();
    if (!name) break;
    if (!fields.has(name)) fields.set(name, text.slice(at + name.length + 1, end < 0 ? undefined : end));
    if (end < 0) break;
    at = end + 1;
  }
  return fields;
}

const isMailField = (name = ''): boolean =>
  TRANSPORT_FIELDS.test(name) || AUTHOR_FIELDS.includes(name) || name.startsWith('x-') || name.startsWith('arc-');

function isWebArchive(fields: Map<string, string>): boolean {
  if (!/^\s*multipart\/related/i.test(fields.get('content-type') ?? '')) return false;
  return !fields.has('to') && !fields.has('received') && !fields.get('from')?.includes('@');
}

function classifyHeader(text: string, sample: TextSample): Finding | undefined {
  const fields = readHeader(text, sample);
  if (fields.size < 2) return undefined;
  if (isWebArchive(fields)) return { mime: MHTML };
  const byAuthor = AUTHOR_FIELDS.filter((name) => fields.has(name)).length;
  if (fields.has('newsgroups') && byAuthor > 0 && !fields.has('received')) return { mime: NEWS };
  const byTransport = [...fields.keys()].filter((name) => TRANSPORT_FIELDS.test(name)).length;
  if (byTransport > 0 && byTransport + byAuthor >= 2) return { mime: MAIL };
  // A memo, or a YAML file, has such fields too, but no address.
  const hasAddress = ['from', 'to'].some((name) => fields.get(name)?.includes('@'));
  return hasAddress && byAuthor >= 2 ? { mime: MAIL, confidence: byAuthor > 2 ? 'likely' : 'guess' } : undefined;
}

const afterFirstLine = ({ body }: TextSample): string => body.slice(body.indexOf('\n') + 1);

export const messages: readonly TextFormat[] = [
  // RFC 5322
  {
    mime: MAIL,
    description: 'Email message',
    extensions: ['eml'],
    alsoNamed: ['mht', 'mhtml', 'msg', 'mime'],
    ...MARK_OPTIONAL,
    fits: ({ text = '' }) => /^\s*(?:[!-9;-~]{1,78} ?:|From )/.test(text),
    pattern: /^[A-Za-z][\w.$-]{0,76} ?:/,
    binaryTail: true,
    check: (sample) => classifyHeader(sample.body, sample),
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
    opens: 'From ',
    pattern: /^From .*\n>?[A-Za-z][\w.$-]{0,76}:/,
    binaryTail: true,
    check(sample) {
      // git marks a mailed patch with this fixed date.
      if (/^From [\da-f]{40,64} Mon Sep 17 00:00:00 2001/.test(sample.body)) return 'text/x-diff';
      const hasDate = /^From .{1,200} \d\d?:\d\d.{0,40}\n/.test(sample.body);
      return hasDate || classifyHeader(afterFirstLine(sample), sample) !== undefined;
    },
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
  {
    mime: 'application/x-hl7',
    description: 'HL7 version 2 message',
    extensions: ['hl7'],
    ...MARK_OPTIONAL,
    opens: ['MSH|^~\\&', 'FHS|^~\\&', 'BHS|^~\\&'],
  },
  // ISO 9735
  {
    mime: 'application/edifact',
    description: 'EDIFACT interchange',
    alsoNamed: ['edi'],
    opens: ['UNA', 'UNB+'],
    pattern: /^(?:UNA.{6}\s*UNB.|UNB\+)[A-Z]{4}.\d/,
  },
  {
    mime: 'application/edi-x12',
    description: 'X12 interchange',
    alsoNamed: ['edi', 'x12'],
    opens: 'ISA',
    pattern: /^ISA(\W)\d\d\1.{10}\1\d\d\1/,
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
