// ISO 32000-1, 14.3: the information dictionary and the metadata stream.
import { constants, inflateSync } from 'node:zlib';
import type { Metadata } from '../../extraction.js';
import type { Sink } from '../../extractor.js';
import { asBuffer, latin1 } from '../shared/bytes.js';
import { isoDate, keywordsOf } from '../shared/values.js';
import { readXmp } from '../xml/xmp.js';
import type { PdfDocument } from './document.js';

const MAX_CUSTOM_KEYS = 200;
const MAX_XMP_BYTES = 4 * 1024 * 1024;
const MAX_MENTIONS = 2000;
/** How far a dictionary is taken to reach, either way from one of its keys. */
const DICTIONARY_BYTES = 1024;
/** Pictures and fonts have packets too; only that of a document uses one of these namespaces. */
const DOCUMENT_NAMESPACES = /ns\.adobe\.com\/pdf\/1\.3|aiim\.org\/pdfa/;

function readInformation({ pdfium, handle, pageCount }: PdfDocument): Metadata {
  const { api } = pdfium;
  const value = (key: string): string => pdfium.text((buffer, size) => api.FPDF_GetMetaText(handle, key, buffer, size));
  const custom = Array.from({ length: Math.min(api.EPDF_GetMetaKeyCount(handle, true), MAX_CUSTOM_KEYS) }, (_, index) =>
    pdfium.text((buffer, size) => api.EPDF_GetMetaKeyName(handle, index, true, buffer, size), 'utf8'),
  );
  return {
    title: value('Title'),
    author: value('Author'),
    subject: value('Subject'),
    keywords: keywordsOf(value('Keywords')),
    created: isoDate(value('CreationDate')),
    modified: isoDate(value('ModDate')),
    pages: pageCount,
    extra: {
      application: value('Creator'),
      producer: value('Producer'),
      custom: Object.fromEntries(custom.map((key) => [key, value(key)])),
    },
  };
}

function packetOf(file: Buffer, start: number, dictionary: string): Uint8Array | undefined {
  const data = file.subarray(start, start + MAX_XMP_BYTES);
  if (!dictionary.includes('/Filter')) return data.subarray(0, Math.max(0, data.indexOf('endstream')));
  try {
    return inflateSync(data, { maxOutputLength: MAX_XMP_BYTES, finishFlush: constants.Z_SYNC_FLUSH });
  } catch {
    return undefined;
  }
}

/**
 * PDFium has no call for the metadata stream, but a stream never lies inside another, so it can be found in the bytes.
 * It is the one that the catalogue names or, if that is compressed, the last that describes a document.
 */
async function xmpOf({ input }: PdfDocument, bytes: Uint8Array): Promise<Metadata> {
  const file = asBuffer(bytes);
  const streams: { id: string | undefined; start: number; dictionary: string }[] = [];
  let named: string | undefined;
  let at = file.indexOf('/Metadata');
  for (let count = 0; at >= 0 && count < MAX_MENTIONS; count++, at = file.indexOf('/Metadata', at + 1)) {
    const from = Math.max(0, at - DICTIONARY_BYTES);
    const before = latin1(file, from, at - from)
      .split('endobj')
      .at(-1) as string;
    const after = latin1(file, at, DICTIONARY_BYTES).split('endobj')[0] as string;
    const [opening] = /^[\s\S]*?>>\s*stream(?:\r\n|\r|\n)/.exec(after) ?? [];
    if (/\/Type\s*\/Catalog/.test(before + after)) named = /^\/Metadata\s*(\d+)/.exec(after)?.[1] ?? named;
    else if (opening && /\/Type\s*$/.test(before)) {
      const id = /(?<!\d)(\d+)\s+\d+\s+obj/.exec(before)?.[1];
      streams.push({ id, start: at + opening.length, dictionary: before + opening });
    }
  }
  for (const { id, start, dictionary } of streams.reverse()) {
    if (named && id !== named) continue;
    input.checkpoint();
    const packet = packetOf(file, start, dictionary);
    if (packet && (named || streams.length === 1 || DOCUMENT_NAMESPACES.test(latin1(packet))))
      return readXmp(packet, input);
  }
  return {};
}

/** Some writers copy a UTF-16 string of the dictionary into XMP with its octal escapes. */
function unescaped(text: string | undefined): string | undefined {
  if (!text?.startsWith('\\376\\377')) return text;
  const bytes = text.replace(/\\([0-7]{3}|.)/g, (_, code: string) =>
    code.length === 3 ? String.fromCharCode(Number.parseInt(code, 8)) : code,
  );
  return new TextDecoder('utf-16be').decode(Buffer.from(bytes, 'latin1'));
}

/** XMP rules, unless a program that knows only the dictionary has changed the file since (14.3.2). */
export async function writeMetadata(document: PdfDocument, bytes: Uint8Array, sink: Sink): Promise<void> {
  const information = readInformation(document);
  const xmp = await xmpOf(document, bytes);
  const described = { title: unescaped(xmp.title), author: unescaped(xmp.author), subject: unescaped(xmp.subject) };
  const isStale = Date.parse(information.modified ?? '') > Date.parse(xmp.modified ?? '');
  for (const facts of [isStale ? {} : described, information, described, xmp]) sink.metadata(facts);
}
