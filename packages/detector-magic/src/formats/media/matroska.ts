// EBML is RFC 8794, Matroska RFC 9559, and WebM https://www.webmproject.org/docs/container/
import { type DetectionInput, latin1, type Reading, u8 } from '@filesniff/core';
import type { CheckResult, MagicFormat } from '../../format.js';
import { ReadWindow } from './read-window.js';

const DOC_TYPE = 0x4282;
const SEGMENT = 0x18538067;
const TRACKS = 0x1654ae6b;
const TRACK_ENTRY = 0xae;
const TRACK_TYPE = 0x83;
const CLUSTER = 0x1f43b675;
const VIDEO_TRACK = 1;
const AUDIO_TRACK = 2;
const COMPLEX_TRACK = 3;
const MAX_ID_BYTES = 4;
const MAX_NUMBER_BYTES = 8;
const ELEMENT_PEEK = MAX_ID_BYTES + 2 * MAX_NUMBER_BYTES;

interface Element {
  id: number;
  headerSize: number;
  size: number;
}

const widthAt = (bytes: Uint8Array, at: number): number => Math.clz32(u8(bytes, at)) - 23;

function numberAt(bytes: Uint8Array, at: number, width: number, firstByteMask = 0xff): number {
  let value = u8(bytes, at) & firstByteMask;
  for (let index = 1; index < width; index++) value = value * 256 + u8(bytes, at + index);
  return value;
}

function elementAt(bytes: Uint8Array, at: number): Element | undefined {
  const idWidth = widthAt(bytes, at);
  const sizeWidth = widthAt(bytes, at + idWidth);
  const headerSize = idWidth + sizeWidth;
  if (idWidth > MAX_ID_BYTES || sizeWidth > MAX_NUMBER_BYTES || at + headerSize > bytes.length) return undefined;
  return {
    id: numberAt(bytes, at, idWidth),
    headerSize,
    size: numberAt(bytes, at + idWidth, sizeWidth, 0xff >> sizeWidth),
  };
}

function docTypeOf(head: Uint8Array, header: Element): string | undefined {
  const end = header.headerSize + header.size;
  for (let at = header.headerSize; at < end; ) {
    const element = elementAt(head, at);
    if (!element) break;
    at += element.headerSize;
    // A string may be padded with zeros.
    if (element.id === DOC_TYPE) return latin1(head, at, at + element.size).split('\0', 1)[0];
    at += element.size;
  }
  return undefined;
}

function* trackKind(input: DetectionInput, start: number): Reading<'video' | 'audio' | 'other' | undefined> {
  const window = new ReadWindow(input.head);
  let tracksEnd = Number.POSITIVE_INFINITY;
  let kind: 'audio' | 'other' | undefined;
  for (let offset = start, steps = 0; steps < input.limits.chainLength; steps++) {
    if (offset >= tracksEnd) return kind;
    const request = window.missing(offset, ELEMENT_PEEK);
    if (request) window.fill(request, yield request);
    const at = window.indexOf(offset);
    const element = elementAt(window.bytes, at);
    if (!element) return undefined;
    const { id, headerSize, size } = element;
    if (id === CLUSTER) return kind;
    if (id === TRACKS) tracksEnd = offset + headerSize + size;
    if (id === TRACK_TYPE) {
      const type = numberAt(window.bytes, at + headerSize, Math.min(size, MAX_NUMBER_BYTES));
      if (type === VIDEO_TRACK || type === COMPLEX_TRACK) return 'video';
      kind = type === AUDIO_TRACK ? 'audio' : (kind ?? 'other');
    }
    offset += id === SEGMENT || id === TRACKS || id === TRACK_ENTRY ? headerSize : headerSize + size;
  }
  input.reachLimit('chainLength');
  return undefined;
}

function* checkEbml(input: DetectionInput): Reading<CheckResult> {
  const header = elementAt(input.head, 0);
  const docType = header && docTypeOf(input.head, header);
  if (!header || (docType !== 'webm' && docType !== 'matroska')) return false;
  const kind = yield* trackKind(input, header.headerSize + header.size);
  if (kind === undefined) return { mime: `video/${docType}`, confidence: 'likely' };
  if (kind === 'other') return docType === 'webm' ? 'video/webm' : 'application/x-matroska';
  return `${kind}/${docType}`;
}

export const matroskaFormats: readonly MagicFormat[] = [
  {
    mime: 'video/matroska',
    description: 'Matroska video',
    extensions: ['mkv', 'mk3d'],
    aliases: ['video/x-matroska', 'video/mkv'],
    signature: '1A 45 DF A3',
    check: checkEbml,
  },
  {
    mime: 'audio/matroska',
    description: 'Matroska audio',
    extensions: ['mka'],
    aliases: ['audio/x-matroska'],
    alsoNamed: ['mkv'],
  },
  {
    mime: 'application/x-matroska',
    description: 'Matroska file without picture or sound',
    extensions: ['mks'],
    alsoNamed: ['mkv'],
  },
  { mime: 'video/webm', description: 'WebM video', extensions: ['webm'], alsoNamed: ['mkv'] },
  { mime: 'audio/webm', description: 'WebM audio', extensions: ['weba'], alsoNamed: ['webm', 'mka', 'mkv'] },
];
