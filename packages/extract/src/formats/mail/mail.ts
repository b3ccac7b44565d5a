// RFC 5322 and MIME, web archives (RFC 2557), Apple Mail's emlx, and mailboxes (RFC 4155).
import PostalMime, { type Address, type Email } from 'postal-mime';
import { damaged, encrypted, messageOf } from '../../errors.js';
import type { ExtractorInput, Sink } from '../../extractor.js';
import { asBuffer, latin1 } from '../shared/bytes.js';
import { decodeCodePage, WESTERN } from '../shared/code-pages.js';
import { utcDate } from '../shared/values.js';
import { describe, type Envelope, mailbox, writeEnvelope } from './envelope.js';

const HEADER_LINE = /^[!-9;-~]+[ \t]*:/;
/** A line of the body that starts with "From " is not always quoted, so a separator must also have a time. */
const SEPARATOR = /^From \S* .*\d\d?:\d\d|^From -?\s*$/;
const MAX_LINE_BYTES = 1000;
/** What a mail program does not list as attachments. */
const SIGNATURES = /^application\/(x-)?(pkcs7|pgp)-signature$/;

/** On Node 20 the library's decoder reads windows-1252 as Latin-1, which turns quotes, dashes and € into controls. */
const repaired = (text = ''): string =>
  text.replace(/[\x80-\x9f]+/g, (run) => decodeCodePage(Buffer.from(run, 'latin1'), WESTERN));

const mailboxesOf = (addresses: readonly (Address | undefined)[] = []): string[] =>
  addresses.flatMap((it) => it?.group ?? it ?? []).map(({ name, address }) => mailbox(repaired(name), address));

function envelopeOf(mail: Email): Envelope {
  return {
    subject: repaired(mail.subject),
    from: mailboxesOf([mail.from ?? mail.sender]).join(', '),
    to: mailboxesOf(mail.to),
    cc: mailboxesOf(mail.cc),
    bcc: mailboxesOf(mail.bcc),
    date: utcDate(Date.parse(mail.date?.replace(' at ', ' ') ?? '')),
    messageId: mail.messageId,
  };
}

async function parse(bytes: Uint8Array, input: ExtractorInput): Promise<Email> {
  try {
    // A message inside this one is an embedded file, so that the limits hold for it.
    return await PostalMime.parse(bytes, { forceRfc822Attachments: true, maxNestingDepth: input.limits.nesting });
  } catch (error) {
    if (/nesting/i.test(messageOf(error))) input.reachLimit('nesting');
    throw damaged(`The message cannot be read: ${messageOf(error)}`, error);
  }
}

function headersOf(message: Uint8Array): Uint8Array {
  const ends = ['\n\n', '\n\r\n'].map((blank) => asBuffer(message).indexOf(blank)).filter((at) => at >= 0);
  return message.subarray(0, Math.min(message.length, ...ends) + 1);
}

async function writeMessage(bytes: Uint8Array, input: ExtractorInput, sink: Sink): Promise<void> {
  const mail = await parse(input.wantsText ? bytes : headersOf(bytes), input);
  const type = mail.headers.find(({ key }) => key === 'content-type')?.value ?? '';
  if (input.wantsText && /^multipart\/encrypted|^application\/(x-)?pkcs7-mime.*enveloped-data/is.test(type))
    throw encrypted('The message');
  writeEnvelope(envelopeOf(mail), sink);
  const hasHtmlText =
    mail.html !== undefined && (await import('../html/html.js')).writeHtml(repaired(mail.html), input, sink);
  if (!hasHtmlText) sink.paragraph(repaired(mail.text));
  for (const { content, filename, mimeType } of mail.attachments) {
    const isStyling = /css|script/.test(mimeType) && !filename;
    if (SIGNATURES.test(mimeType) || isStyling) continue;
    await sink.embed(new Uint8Array(content as ArrayBuffer), {
      name: repaired(filename ?? ''),
      declaredType: mimeType,
    });
  }
}

/** Without a byte-order mark, and in the bytes that a parser of mail expects. */
async function bytesOf(input: ExtractorInput): Promise<Buffer> {
  if (/^utf-(16|32)/.test(input.type.charset ?? '')) return Buffer.from(await input.text());
  const bytes = asBuffer(await input.bytes());
  const start = /^(\xef\xbb\xbf)?[\r\n]*/.exec(latin1(bytes, 0, MAX_LINE_BYTES))?.[0].length;
  const hasOnlyReturns = !bytes.includes(0x0a);
  return hasOnlyReturns ? Buffer.from(latin1(bytes, start).replaceAll('\r', '\n'), 'latin1') : bytes.subarray(start);
}

export async function extractMessage(input: ExtractorInput, sink: Sink): Promise<void> {
  const bytes = await bytesOf(input);
  // An emlx file starts with the length of its message.
  const [line = '', length] = /^(\d+) *\r?\n/.exec(latin1(bytes, 0, 32)) ?? [];
  await writeMessage(length ? bytes.subarray(line.length, line.length + Number(length)) : bytes, input, sink);
}

function* messagesOf(box: Buffer, input: ExtractorInput): Generator<Buffer> {
  const lineAt = (at: number): string => latin1(box, at, MAX_LINE_BYTES).split('\n', 1)[0] as string;
  for (let start = 0; start < box.length; ) {
    let next = box.indexOf('\nFrom ', start);
    for (; next >= 0 && !SEPARATOR.test(lineAt(next + 1)); next = box.indexOf('\nFrom ', next + 1)) input.checkpoint();
    const end = next < 0 ? box.length : next + 1;
    const message = box.subarray(lineAt(start).startsWith('From ') ? start + lineAt(start).length + 1 : start, end);
    yield message.includes('>From ') ? Buffer.from(latin1(message).replace(/^>(>*From )/gm, '$1'), 'latin1') : message;
    start = end;
  }
}

/** A mailbox has the facts of its first message. If that is its only one, it is read as that message. */
export async function extractMailbox(input: ExtractorInput, sink: Sink): Promise<void> {
  const messages = messagesOf(await bytesOf(input), input);
  const first = messages.next().value as Buffer | undefined;
  if (!first) return;
  const second = messages.next().value as Buffer | undefined;
  if (!second && HEADER_LINE.test(latin1(first, 0, MAX_LINE_BYTES))) return writeMessage(first, input, sink);
  describe(envelopeOf(await parse(headersOf(first), input)), sink);
  if (!input.wantsEmbedded) return;
  for (const batch of [second ? [first, second] : [first], messages]) {
    for (const message of batch) await sink.embed(message, { declaredType: 'message/rfc822' });
  }
}
