// [MS-OXPROPS]: the properties of a message, as Outlook's files and TNEF hold them.
import { isUtf8 } from 'node:buffer';
import type { ExtractorInput, Sink } from '../../extractor.js';
import { latin1, u32, u64, utf16 } from '../shared/bytes.js';
import { codePageOfLanguage, decodeCodePage, UTF_8, WESTERN } from '../shared/code-pages.js';
import { fileTimeDate } from '../shared/values.js';
import { decompressRtf } from './compressed-rtf.js';
import { type Envelope, mailbox } from './envelope.js';

export const TYPE = { object: 0x0d, narrowText: 0x1e, wideText: 0x1f, binary: 0x102 };
export const ID = {
  messageClass: 0x1a,
  subject: 0x37,
  sent: 0x39,
  representedName: 0x42,
  representedAddress: 0x65,
  topic: 0x70,
  recipientKind: 0xc15,
  senderName: 0xc1a,
  senderAddress: 0xc1f,
  displayBcc: 0xe02,
  displayCc: 0xe03,
  displayTo: 0xe04,
  delivered: 0xe06,
  text: 0x1000,
  rtf: 0x1009,
  html: 0x1013,
  messageId: 0x1035,
  displayName: 0x3001,
  address: 0x3003,
  created: 0x3007,
  attachmentData: 0x3701,
  shortFileName: 0x3704,
  fileName: 0x3707,
  attachmentType: 0x370e,
  smtpAddress: 0x39fe,
  internetCodePage: 0x3fde,
  locale: 0x3ff1,
  codePage: 0x3ffd,
  senderSmtpAddress: 0x5d01,
  representedSmtpAddress: 0x5d02,
};
/** Narrow strings are in the Windows code page of the same language as the charset in which the mail travelled. */
const WINDOWS_CODE_PAGES: Readonly<Record<number, number>> = {
  20127: WESTERN,
  20866: 1251,
  21866: 1251,
  28591: WESTERN,
  28592: 1250,
  28595: 1251,
  28597: 1253,
  28599: 1254,
  28605: WESTERN,
  50220: 932,
  50221: 932,
  50222: 932,
  51932: 932,
  51949: 949,
};

export class Properties {
  readonly values = new Map<number, { type: number; data: Uint8Array }>();

  /** Recipients and attachments have the code page of their message. */
  constructor(private readonly message?: Properties) {}

  bytes(id: number): Uint8Array | undefined {
    return this.values.get(id)?.data;
  }

  number(id: number): number | undefined {
    const data = this.bytes(id);
    return data && u32(data, 0);
  }

  /** The first of these that has a value. */
  text(...ids: number[]): string | undefined {
    for (const id of ids) {
      const { type, data } = this.values.get(id) ?? {};
      const text = data && (type === TYPE.wideText ? utf16(data) : decodeCodePage(data, this.#codePageOf(data)));
      if (text?.replaceAll('\0', '')) return text.replaceAll('\0', '');
    }
    return undefined;
  }

  /** The first that is an Internet address, and not one of Exchange's own. */
  address(...ids: number[]): string | undefined {
    return ids.map((id) => this.text(id)).find((address) => address?.includes('@'));
  }

  #codePageOf(data: Uint8Array): number {
    if (this.message) return this.message.#codePageOf(data);
    const [own, internet, locale] = [ID.codePage, ID.internetCodePage, ID.locale].map((id) => this.number(id));
    const ofLocale = locale ? codePageOfLanguage(locale) : WESTERN;
    if (own) return own;
    if (internet === UTF_8) return isUtf8(data) ? UTF_8 : ofLocale;
    return ofLocale !== WESTERN || !internet ? ofLocale : (WINDOWS_CODE_PAGES[internet] ?? internet);
  }
}

export function envelopeOf(message: Properties, recipients: readonly Properties[]): Envelope {
  const ofKind = (kind: number, displayed: number): string[] => {
    const listed = recipients.filter((recipient) => ((recipient.number(ID.recipientKind) ?? 1) & 0xf) === kind);
    if (listed.length === 0) return message.text(displayed)?.split(/; ?/) ?? [];
    return listed.map((it) => mailbox(it.text(ID.displayName), it.address(ID.smtpAddress, ID.address)));
  };
  const time = [ID.sent, ID.delivered, ID.created].map((id) => message.bytes(id)).find(Boolean);
  const address = message.address(
    ID.representedSmtpAddress,
    ID.representedAddress,
    ID.senderSmtpAddress,
    ID.senderAddress,
  );
  return {
    subject: message.text(ID.subject, ID.topic),
    from: mailbox(message.text(ID.representedName, ID.senderName), address),
    to: ofKind(1, ID.displayTo),
    cc: ofKind(2, ID.displayCc),
    bcc: ofKind(3, ID.displayBcc),
    date: time && fileTimeDate(u64(time, 0)),
    messageId: message.text(ID.messageId),
  };
}

/** The richest of the bodies that has any text. */
export async function writeBody(message: Properties, input: ExtractorInput, sink: Sink): Promise<void> {
  const [html, rtf] = [message.values.get(ID.html), message.bytes(ID.rtf)];
  if (html) {
    const codePage = message.number(ID.internetCodePage) ?? (isUtf8(html.data) ? UTF_8 : WESTERN);
    const markup = html.type === TYPE.binary ? decodeCodePage(html.data, codePage) : (message.text(ID.html) ?? '');
    if ((await import('../html/html.js')).writeHtml(markup, input, sink)) return;
  }
  const text = message.text(ID.text);
  const unpacked = rtf && decompressRtf(rtf, input);
  // RTF that only wraps plain text has nothing more to give.
  if (!unpacked || (text && latin1(unpacked, 0, 128).includes('\\fromtext'))) return sink.paragraph(text ?? '');
  if (!(await (await import('../rtf/rtf.js')).writeRtf(unpacked, input, sink))) sink.paragraph(text ?? '');
}
