// [MS-OXTNEF]: winmail.dat, in which Outlook wraps the body and attachments of a mail.
import { damaged } from '../../errors.js';
import type { ExtractorInput, Sink } from '../../extractor.js';
import { slice, u16, u32 } from '../shared/bytes.js';
import { writeEnvelope } from './envelope.js';
import { envelopeOf, ID, Properties, TYPE, writeBody } from './mapi.js';

const ATTRIBUTE = { newAttachment: 0x9002, messageProperties: 0x9003, attachmentProperties: 0x9005 };
/** The attributes that are properties by another number. */
const PROPERTY_OF: ReadonlyMap<number, number> = new Map([
  [0x8004, ID.subject],
  [0x800c, ID.text],
  [0x800f, ID.attachmentData],
  [0x8010, ID.shortFileName],
  [0x9007, ID.codePage],
]);
const FIRST_NAMED_ID = 0x8000;
const MULTIPLE = 0x1000;
const GUID_BYTES = 16;
/** Types that are not listed take four bytes. */
const VALUE_BYTES: Readonly<Record<number, number>> = { 5: 8, 6: 8, 7: 8, 20: 8, 64: 8, 72: GUID_BYTES };

const padded = (length: number): number => Math.ceil(length / 4) * 4;

function addProperties(data: Uint8Array, properties: Properties): void {
  for (let at = 4, left = u32(data, 0); left > 0 && at < data.length; left--) {
    const [type, id] = [u16(data, at) & ~MULTIPLE, u16(data, at + 2)];
    const isSized = Object.values(TYPE).includes(type);
    const isCounted = isSized || (u16(data, at) & MULTIPLE) !== 0;
    at += 4;
    if (id >= FIRST_NAMED_ID)
      at += GUID_BYTES + 8 + (u32(data, at + GUID_BYTES) === 0 ? 0 : padded(u32(data, at + GUID_BYTES + 4)));
    let count = isCounted ? u32(data, at) : 1;
    for (at += isCounted ? 4 : 0; count > 0 && at < data.length; count--) {
      const size = isSized ? u32(data, at) : (VALUE_BYTES[type] ?? 4);
      const value = slice(data, isSized ? at + 4 : at, size);
      // An object starts with the id of its interface.
      if (id < FIRST_NAMED_ID)
        properties.values.set(id, { type, data: type === TYPE.object ? value.subarray(GUID_BYTES) : value });
      at += padded(size) + (isSized ? 4 : 0);
    }
  }
}

export async function extract(input: ExtractorInput, sink: Sink): Promise<void> {
  const bytes = await input.bytes();
  const message = new Properties();
  const attachments: Properties[] = [];
  let at = 6;
  for (; at + 9 <= bytes.length && attachments.length <= input.limits.embeddedFiles; at += 11 + u32(bytes, at + 5)) {
    const [attribute, data] = [u16(bytes, at + 1), slice(bytes, at + 9, u32(bytes, at + 5))];
    if (attribute === ATTRIBUTE.newAttachment) attachments.push(new Properties(message));
    const owner = (bytes[at] === 2 && attachments.at(-1)) || message;
    const id = PROPERTY_OF.get(attribute);
    if (id) owner.values.set(id, { type: TYPE.narrowText, data });
    else if (attribute === ATTRIBUTE.messageProperties || attribute === ATTRIBUTE.attachmentProperties)
      addProperties(data, owner);
  }
  writeEnvelope(envelopeOf(message, []), sink);
  if (!input.wantsText) return;
  await writeBody(message, input, sink);
  for (const attachment of attachments) {
    const data = attachment.bytes(ID.attachmentData);
    if (data) await sink.embed(data, { name: attachment.text(ID.fileName, ID.shortFileName) });
  }
  if (at > bytes.length) throw damaged('The TNEF data breaks off');
}
