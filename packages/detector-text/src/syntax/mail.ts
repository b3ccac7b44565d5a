import type { DetectionInput, Finding } from '@filesniff/core';
import type { TextSample } from '../format.js';
import { isYaml } from './yaml.js';

export const MAIL = 'message/rfc822';
export const NEWS = 'message/news';
export const MHTML = 'multipart/related';

const FIELD_NAME = /[A-Za-z$][\w.$+-]{0,76}(?= {0,8}:)/y;
/** Fields that only mail software writes. */
const TRANSPORT_FIELDS =
  /^(?:received|return-path|message-id|mime-version|delivered-to|envelope-to|dkim-signature|in-reply-to|thread-index|x-mailer|x-unsent|x-originating-ip|x-mozilla-status|authentication-results|content-transfer-encoding)$/;
const AUTHOR_FIELDS = ['from', 'to', 'cc', 'bcc', 'subject', 'date', 'sender', 'reply-to', 'content-type'];
/** Other fields that may fill the head before any of those comes. */
const LEADING_FIELDS = /^(?:(?:x|arc|list|thread|resent|received|content|accept)-|(?:references|autocrypt|face)$)/;
/** A page that a browser saved was sent to nobody. */
const ADDRESSED_FIELDS = [
  'to',
  'cc',
  'bcc',
  'received',
  'return-path',
  'in-reply-to',
  'x-unsent',
  'x-mozilla-draft-info',
];
const MAX_FIELDS = 4000;
/** Lines that a careless writer left unfolded. */
const MAX_BROKEN_LINES = 4;

/** By lower-case name, with each field's first value. */
type Fields = Map<string, string>;

const isMailField = (name = ''): boolean =>
  TRANSPORT_FIELDS.test(name) || AUTHOR_FIELDS.includes(name) || LEADING_FIELDS.test(name);

/** The header of RFC 5322. It ends at an empty line, or where the lines stop being fields. */
function readHeader(text: string, sample: TextSample): Fields {
  const fields: Fields = new Map();
  let isMailLike = false;
  let hasTransport = false;
  for (let at = 0, count = 0, broken = 0; count < MAX_FIELDS && text[at] !== '\n'; count++) {
    FIELD_NAME.lastIndex = at;
    const written = FIELD_NAME.exec(text)?.[0];
    const name = written?.toLowerCase();
    let end = text.indexOf('\n', at);
    while (name && end >= 0 && (text[end + 1] === ' ' || text[end + 1] === '\t')) end = text.indexOf('\n', end + 1);
    isMailLike ||= isMailField(name) || /^[A-Z]\w*-[A-Z]/.test(written ?? '');
    hasTransport ||= TRANSPORT_FIELDS.test(name ?? '');
    if (end < 0 && isMailLike) sample.askForMore();
    if (!name && (!hasTransport || ++broken > MAX_BROKEN_LINES)) break;
    if (name && !fields.has(name)) fields.set(name, text.slice(text.indexOf(':', at) + 1, end < 0 ? undefined : end));
    if (end < 0) break;
    at = end + 1;
  }
  return fields;
}

/** RFC 2557: the page of an archive has a location, while a draft refers to its pictures by their `Content-ID`. */
function isWebArchive(fields: Fields, text: string): boolean {
  if (!/^\s*multipart\/related/i.test(fields.get('content-type') ?? '')) return false;
  if (ADDRESSED_FIELDS.some((name) => fields.has(name))) return false;
  if (fields.has('snapshot-content-location')) return true;
  const from = fields.get('from') ?? '';
  if (from.includes('@')) return false;
  const firstPart = /\n--.{1,80}\n((?:.{1,2048}\n){1,16})/.exec(text)?.[1] ?? '';
  if (fields.has('content-location') || /^content-(?:location|base):/im.test(firstPart) || /saved by/i.test(from))
    return true;
  return !fields.has('message-id') && !fields.has('subject') && !/cid:|^content-id:/im.test(text);
}

/** What the header at the start of `text`, a part of the sample, belongs to. */
export function classifyHeader(text: string, sample: TextSample): Finding | undefined {
  const fields = readHeader(text, sample);
  if (fields.size < 2) return undefined;
  if (isWebArchive(fields, text)) return { mime: MHTML };
  const byAuthor = AUTHOR_FIELDS.filter((name) => fields.has(name)).length;
  if (fields.has('newsgroups') && byAuthor > 0 && !fields.has('received')) return { mime: NEWS };
  const byTransport = [...fields.keys()].filter((name) => TRANSPORT_FIELDS.test(name)).length;
  // A memo has such fields too, but no address.
  const hasAddress = ['from', 'to'].some((name) => fields.get(name)?.includes('@'));
  if (byTransport + byAuthor < 2 || (byTransport === 0 && !hasAddress)) return undefined;
  // Settings for sending mail have the same keys, mostly in lower case.
  if (byTransport < 2 && isYaml(sample)) return byTransport > 0 ? { mime: MAIL, confidence: 'guess' } : undefined;
  if (byTransport > 0) return { mime: MAIL };
  const hasBody = /\n\n\s{0,64}(?![\w-]{1,80}:\s)\S/.test(text);
  return { mime: MAIL, confidence: byAuthor > 2 && hasBody ? 'likely' : 'guess' };
}

/** What is left of a mailbox's separator when a message is taken out of it. */
const SEPARATORS = /^(?:>{0,8}From [^:\n].{0,200}\n){1,8}/;
/** A few lines from the program that saved the message, above a field that mail opens with. */
const BANNER =
  /^(?:(?![`~<#/*"']).{0,160}\n){1,4}?(?=(?:Received|Return-[Pp]ath|Delivered-To|Message-I[Dd]|MIME-Version|DKIM-Signature|From|Date|X-[\w-]{1,60}): )/;

export function classifyMail(sample: TextSample): Finding | undefined {
  const { body } = sample;
  const start = body[0] === '>' ? (SEPARATORS.exec(body)?.[0].length ?? 0) : 0;
  const finding = classifyHeader(body.slice(start), sample);
  if (finding) return finding;
  const banner = BANNER.exec(body)?.[0];
  if (banner === undefined) return undefined;
  // A letter that quotes another has no fields of transport. One that has may still be a report about mail.
  const behind = classifyHeader(body.slice(banner.length), sample);
  return behind && behind.confidence === undefined ? { ...behind, confidence: 'guess' } : undefined;
}

export const fitsMail = ({ text = '' }: DetectionInput): boolean =>
  /^\s*(?:[!-9;-~]{1,78} ?:|>*From )/.test(text) || BANNER.test(text.replaceAll('\r', ''));
