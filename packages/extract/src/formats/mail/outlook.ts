// [MS-OXMSG]: a message as a compound file, with a stream for each long property.
import { damaged } from '../../errors.js';
import type { ExtractorInput, Sink } from '../../extractor.js';
import { embedObject } from '../ole/objects.js';
import { asStandaloneFile } from '../ole/standalone.js';
import { openStorage, type Storage } from '../ole/storage.js';
import { slice, u16 } from '../shared/bytes.js';
import { writeEnvelope } from './envelope.js';
import { envelopeOf, ID, Properties, TYPE, writeBody } from './mapi.js';

const FIXED_STREAM = '__properties_version1.0';
const VALUE_STREAM = /^__substg1\.0_([\da-f]{4})([\da-f]{4})$/i;
const INNER_STORAGE = '__substg1.0_3701000D';
const ENTRY_BYTES = 16;
const WANTED = new Set(Object.values(ID));
const BODIES = [ID.text, ID.rtf, ID.html];

async function propertiesOf(storage: Storage, message?: Properties): Promise<Properties> {
  const properties = new Properties(message);
  const fixed = await storage.read(FIXED_STREAM);
  // The header has 32 bytes in a file's own message, 24 in one that is attached, and 8 elsewhere.
  for (let at = message ? 8 : 32 - (fixed.length % ENTRY_BYTES); at + ENTRY_BYTES <= fixed.length; at += ENTRY_BYTES) {
    const [type, id] = [u16(fixed, at), u16(fixed, at + 2)];
    if (WANTED.has(id) && !Object.values(TYPE).includes(type))
      properties.values.set(id, { type, data: slice(fixed, at + 8, 8) });
  }
  for (const entry of storage.entry.children) {
    const [id = 0, type = 0] =
      VALUE_STREAM.exec(entry.name)
        ?.slice(1)
        .map((hex) => Number.parseInt(hex, 16)) ?? [];
    const isWanted = WANTED.has(id) && entry.kind === 'stream' && (storage.input.wantsText || !BODIES.includes(id));
    if (isWanted) properties.values.set(id, { type, data: await storage.read(entry) });
  }
  return properties;
}

async function embedAttachment(storage: Storage, message: Properties, sink: Sink): Promise<void> {
  const attachment = await propertiesOf(storage, message);
  const [data, inner] = [attachment.bytes(ID.attachmentData), storage.storage(INNER_STORAGE)];
  const name = attachment.text(ID.fileName, ID.shortFileName, ID.displayName);
  if (data) await sink.embed(data, { name, declaredType: attachment.text(ID.attachmentType) });
  else if (inner?.has(FIXED_STREAM))
    await sink.embed(() => asStandaloneFile(inner), { name, declaredType: 'application/vnd.ms-outlook' });
  else if (inner) await embedObject(inner, sink);
}

export async function extract(input: ExtractorInput, sink: Sink): Promise<void> {
  const root = await openStorage(await input.bytes(), input, sink);
  const message = await propertiesOf(root);
  if (message.values.size === 0) throw damaged('The message has no properties');
  const within = (prefix: string): Storage[] =>
    root.storages
      .filter(({ name }) => name.startsWith(prefix))
      .sort((first, second) => (first.name < second.name ? -1 : 1));
  const recipients: Properties[] = [];
  for (const storage of within('__recip')) recipients.push(await propertiesOf(storage, message));
  writeEnvelope(envelopeOf(message, recipients), sink);
  sink.metadata({ extra: { messageClass: message.text(ID.messageClass) } });
  if (!input.wantsText) return;
  if (/^IPM\.Note\.(SMIME|rpmsg.*)$/i.test(message.text(ID.messageClass) ?? '')) {
    sink.warn('encrypted', 'The body of the message is encrypted, or wrapped in a signature');
  }
  await writeBody(message, input, sink);
  for (const storage of input.wantsEmbedded ? within('__attach') : []) await embedAttachment(storage, message, sink);
}
