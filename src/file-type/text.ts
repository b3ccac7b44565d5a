import { charsetOfBom, decodeText, type FileTypeDetector } from '@filesniff/core';
import { bodyOf, TEXT_MARKS } from '../text-marks.js';

/** The catalogue counts these among XML, which is their usual form. */
const QUICKTIME_LINK = /^(?:SMIL|RTSP)text/i;

/** By its byte-order mark, or by the zeros of UTF-16. All the marks are ASCII, which UTF-8 reads out of any other text. */
function encodingOf(head: Uint8Array): string {
  if (head[1] === 0 && head[3] === 0 && head[2] !== 0) return 'utf-16le';
  return charsetOfBom(head) ?? (head[0] === 0 && head[2] === 0 ? 'utf-16be' : 'utf-8');
}

/** The few text formats that file-type names. It knows XML by its declaration alone, and looks no further. */
export const textDetector: FileTypeDetector = {
  id: 'text',
  types: [
    ...['application/xml', ...TEXT_MARKS.map(([mime]) => mime)].map((mime) => ({ mime, content: 'always' as const })),
    { mime: 'text/x-ms-regedit', aliases: ['application/x-ms-regedit'] },
  ],
  detect({ head }) {
    const text = decodeText(head, encodingOf(head));
    const body = bodyOf(text);
    const hasDeclaration = /^<\?xml\s/.test(text) && (head[1] === 0x3f || charsetOfBom(head) !== undefined);
    if (hasDeclaration || QUICKTIME_LINK.test(body)) return { mime: 'application/xml' };
    const [mime] = TEXT_MARKS.find(([, opening]) => opening.test(body)) ?? [];
    return mime === undefined ? undefined : { mime };
  },
};
