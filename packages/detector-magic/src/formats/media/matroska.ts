// EBML is RFC 8794, Matroska RFC 9559, and WebM https://www.webmproject.org/docs/container/

import { type DetectionInput, latin1, type Reading } from '@filesniff/core';
import { isForeignAt } from '../../foreign-bytes.js';
import type { CheckResult, MagicFormat } from '../../format.js';
import { type Element, elementAt } from './ebml.js';
import { trackKind } from './matroska-tracks.js';

const DOC_TYPE = 0x4282;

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

function* checkEbml(input: DetectionInput): Reading<CheckResult> {
  const header = elementAt(input.head, 0);
  const docType = header && docTypeOf(input.head, header);
  if (!header || (docType !== 'webm' && docType !== 'matroska')) return false;
  if (isForeignAt(input.head, header.headerSize + header.size)) return false;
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
