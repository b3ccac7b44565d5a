import type { ExtractorInput, Sink } from '../../extractor.js';
import { beforeNul, latin1, slice, u32 } from '../shared/bytes.js';
import { RtfReader } from './reader.js';
import { tokenize } from './tokens.js';

const EMBEDDED_OBJECT = 2;

/** [MS-OLEDS] 2.2.5: a version, a kind, three names, and the data. */
async function embedOle1(object: Uint8Array, input: ExtractorInput, sink: Sink): Promise<void> {
  if (u32(object, 4) !== EMBEDDED_OBJECT) return;
  const className = beforeNul(latin1(object, 12, u32(object, 8)));
  let at = 8;
  for (let names = 0; names < 3; names++) at += 4 + u32(object, at);
  const native = slice(object, at + 4, u32(object, at));
  const { embedObjectFile, unpackaged } = await import('../ole/objects.js');
  const { name, content } = className === 'Package' ? unpackaged(native) : { name: undefined, content: native };
  await (name ? sink.embed(content, { name }) : embedObjectFile(() => content, input, sink));
}

/** `isWholeFile` says that its properties are the file's, and not those of a part of it. Returns whether it had text. */
export async function writeRtf(
  bytes: Uint8Array,
  input: ExtractorInput,
  sink: Sink,
  isWholeFile = false,
): Promise<boolean> {
  const reader = new RtfReader(input, sink);
  const rtf = latin1(bytes);
  const isDone = (): boolean => !input.wantsText && reader.hasBody;
  try {
    const isClosed = tokenize(rtf.slice(Math.max(0, rtf.indexOf('{'))), reader, input, isDone);
    if (!isClosed) sink.warn('damaged', 'The RTF breaks off');
  } finally {
    if (isWholeFile) sink.metadata(reader.header.facts);
  }
  reader.finish();
  for (const object of reader.objects) await embedOle1(object, input, sink);
  return reader.hasBody;
}

export async function extract(input: ExtractorInput, sink: Sink): Promise<void> {
  const isWide = input.type.charset?.startsWith('utf-16');
  await writeRtf(isWide ? Buffer.from(await input.text(), 'latin1') : await input.bytes(), input, sink, true);
}
