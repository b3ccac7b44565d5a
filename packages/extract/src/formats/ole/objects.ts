// [MS-OLEDS]: embedded objects, which wrap a file or are a document themselves.
import { encrypted } from '../../errors.js';
import type { ExtractorInput, Sink } from '../../extractor.js';
import { beforeNul, slice, u16, u32, utf16 } from '../shared/bytes.js';
import { decodeCodePage, WESTERN } from '../shared/code-pages.js';
import { readSummary } from './properties.js';
import { asStandaloneFile } from './standalone.js';
import { isCompoundFile, openStorage, type Storage } from './storage.js';

const NATIVE = '\x01Ole10Native';
/** The streams that hold a whole file: OOXML, OpenDocument, and PDF among others. */
const FILE_STREAMS = ['Package', 'package_stream', 'CONTENTS'];
const PACKAGER_MARK = 2;
const EMBEDDED_FILE = 3;

const baseName = (path: string): string => path.split(/[\\/]/).at(-1) as string;

/** What Windows' Packager writes: a label, two paths, the file, and perhaps the same names in UTF-16. */
export function unpackaged(native: Uint8Array): { name?: string; content: Uint8Array } {
  const labelEnd = native.indexOf(0, 2);
  const pathEnd = native.indexOf(0, labelEnd + 1);
  const isFile =
    u16(native, 0) === PACKAGER_MARK && labelEnd > 0 && pathEnd > 0 && u16(native, pathEnd + 3) === EMBEDDED_FILE;
  if (!isFile) return { content: native };
  const sizeAt = pathEnd + 9 + u32(native, pathEnd + 5);
  const end = sizeAt + 4 + u32(native, sizeAt);
  const wideLabelAt = end + 4 + 2 * u32(native, end);
  const label =
    beforeNul(utf16(native, wideLabelAt + 4, u32(native, wideLabelAt))) ||
    decodeCodePage(native.subarray(2, labelEnd), WESTERN);
  return { name: baseName(label), content: slice(native, sizeAt + 4, u32(native, sizeAt)) };
}

/** Returns whether the storage wraps a file. */
async function embedWrapped(storage: Storage, sink: Sink): Promise<boolean> {
  const stream = FILE_STREAMS.find((name) => storage.has(name));
  if (stream) await sink.embed(() => storage.read(stream));
  else if (storage.has(NATIVE) && storage.input.wantsEmbedded) {
    const { name, content } = unpackaged((await storage.read(NATIVE)).subarray(4));
    await sink.embed(content, { name });
  }
  return stream !== undefined || storage.has(NATIVE);
}

export async function embedObject(storage: Storage, sink: Sink): Promise<void> {
  if (storage.entry.children.length === 0 || (await embedWrapped(storage, sink))) return;
  await sink.embed(() => asStandaloneFile(storage));
}

/** For an object that is kept as a file of its own, which may or may not be a compound file. */
export async function embedObjectFile(
  read: () => Uint8Array | Promise<Uint8Array>,
  input: ExtractorInput,
  sink: Sink,
): Promise<void> {
  if (!input.wantsEmbedded) return;
  let bytes: Uint8Array;
  let storage: Storage | undefined;
  try {
    bytes = await read();
    storage = isCompoundFile(bytes) ? await openStorage(bytes, input, sink) : undefined;
  } catch (error) {
    // The sink knows what each kind of failure means.
    return sink.embed(() => Promise.reject(error));
  }
  if (!storage || !(await embedWrapped(storage, sink))) await sink.embed(bytes);
}

/** Any other compound file: its properties, and the file that it wraps if it is an object. */
export async function extract(input: ExtractorInput, sink: Sink): Promise<void> {
  const root = await openStorage(await input.bytes(), input, sink);
  if (root.has('EncryptedPackage') || root.storage('\x06DataSpaces')) throw encrypted('The document');
  sink.metadata(await readSummary(root));
  const isObject = input.type.mime === 'application/x-ole-storage' && (await embedWrapped(root, sink));
  if (!isObject && input.wantsText) sink.warn('no-extractor', `No extractor reads the text of ${input.type.mime}`);
}
