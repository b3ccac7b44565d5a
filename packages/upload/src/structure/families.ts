// Which types each walker serves, and how their files open.
import { isCompoundFile } from '@filesniff/containers/compound-file';
import { type ByteSource, hasText, latin1, type Types } from '@filesniff/core';
import type { Allowance } from './allowance.js';
import type { Input, Walk } from './input.js';
import { walkBoxes } from './media/boxes.js';
import { walkGif } from './media/gif.js';
import { walkJpeg } from './media/jpeg.js';
import { walkPng } from './media/png.js';
import { walkTrailer } from './media/trailer.js';
import { walkWebp } from './media/webp.js';
import { checkCompoundFile } from './office/compound.js';
import { walkFlatDocument } from './office/flat-document.js';
import { opensWithoutPassword } from './pdf/encryption.js';
import { pdfHeaderAt, walkPdf } from './pdf/pdf.js';
import { opensAsZip, walkZip } from './zip/zip.js';

/** What is known of a file only once all of it has gone by. */
export interface Ending {
  mime: string;
  /** Whether the policy has admitted the type as an active one. */
  mayRunCode: boolean;
  source: ByteSource;
}

/** The part of a check that needs the file's type, or has to wait. */
export type LastStep = (ending: Ending) => void | Promise<void>;

export interface Family {
  covers(mime: string, types: Types, head: Uint8Array): boolean;
  opens(head: Uint8Array): boolean;
  walk(input: Input, allowance: Allowance): Walk<LastStep | undefined>;
  /** Set if the file is only searched for macros and encryption. */
  isPartial?: true;
}

const typesUnder =
  (...parents: string[]) =>
  (mime: string, types: Types): boolean =>
    parents.some((parent) => types.isA(mime, parent));

const withTrailer = (walker: (input: Input, allowance: Allowance) => Walk): Family['walk'] =>
  function* (input, allowance) {
    yield* walker(input, allowance);
    yield* walkTrailer(input, allowance);
    return undefined;
  };

const BOXED_TYPES = `video/mp4 audio/mp4 application/mp4 video/quicktime video/3gpp video/3gpp2 audio/3gpp audio/3gpp2
  video/iso.segment image/heif image/heif-sequence image/avif image/avif-sequence image/avci image/hej2k`.split(/\s+/);
const OFFICE_TYPES = `application/msword application/vnd.ms-excel application/vnd.ms-powerpoint application/vnd.visio
  application/vnd.ms-publisher application/vnd.ms-project application/x-tika-ooxml-protected`.split(/\s+/);
/** Chrome's extensions and Java's modules put a header of their own before a zip. */
const OWN_HEADERS = ['Cr24', 'JM\x01\0'];

export const COMPOUND: Family = {
  covers: (mime, types, head) =>
    isCompoundFile(head) && (mime === 'application/x-ole-storage' || typesUnder(...OFFICE_TYPES)(mime, types)),
  opens: isCompoundFile,
  *walk(_, allowance) {
    return ({ source }) => checkCompoundFile(source, allowance);
  },
  isPartial: true,
};

const BOXED: Family = {
  covers: typesUnder(...BOXED_TYPES),
  opens: (head) => /^(?:[fs]typ|moo[fv]|mdat|free|skip|wide|pnot|sidx|uuid)$/.test(latin1(head, 4, 8)),
  walk: withTrailer(walkBoxes),
};

/** The families whose opening no other kind of file has by chance. */
const SIGNED: readonly Family[] = [
  { covers: typesUnder('image/png'), opens: (head) => hasText(head, 0, '\x89PNG'), walk: withTrailer(walkPng) },
  {
    covers: typesUnder('image/jpeg'),
    opens: (head) => hasText(head, 0, '\xff\xd8\xff'),
    *walk(input, allowance) {
      yield* walkTrailer(input, allowance, yield* walkJpeg(input, allowance));
      return undefined;
    },
  },
  {
    covers: typesUnder('image/gif'),
    opens: (head) => /^GIF8[79]a/.test(latin1(head, 0, 6)),
    walk: withTrailer(walkGif),
  },
  {
    covers: typesUnder('image/webp'),
    opens: (head) => hasText(head, 0, 'RIFF') && hasText(head, 8, 'WEBP'),
    walk: withTrailer(walkWebp),
  },
  {
    covers: typesUnder('application/pdf'),
    opens: (head) => pdfHeaderAt(head) >= 0,
    *walk(input, allowance) {
      const encryptions = yield* walkPdf(input, allowance);
      return async () => {
        for (const encryption of encryptions) if (!(await opensWithoutPassword(encryption))) allowance.admitEncrypted();
      };
    },
  },
  {
    // Some types come as a zip in one version and as something else in another, so they have no parent.
    covers: (mime, types, head) =>
      types.isA(mime, 'application/zip')
        ? !OWN_HEADERS.some((header) => hasText(head, 0, header))
        : hasText(head, 0, 'PK\x03\x04'),
    opens: opensAsZip,
    *walk(input, allowance) {
      const parts = yield* walkZip(input, allowance);
      return ({ mime, mayRunCode }) => parts.judge(mime, mayRunCode, allowance);
    },
  },
];

const FAMILIES: readonly Family[] = [
  ...SIGNED,
  COMPOUND,
  BOXED,
  {
    covers: (mime, types) =>
      mime.startsWith('application/vnd.oasis.opendocument.') && types.isA(mime, 'application/xml'),
    opens: () => true,
    *walk(input) {
      yield* walkFlatDocument(input);
      return undefined;
    },
    isPartial: true,
  },
];

/** What detection makes of a file whose first bytes contradict its format, as a script behind them does. */
const FALLBACK_TYPES = ['application/octet-stream', 'application/x-riff'];
const COMMON_BRAND = /^ftyp(?:iso|mp4|M4|qt {2}|hei|mif|avi[fs]|3g)/;

export function familyOf(mime: string, types: Types, head: Uint8Array): Family | undefined {
  if (!FALLBACK_TYPES.includes(mime)) return FAMILIES.find((family) => family.covers(mime, types, head));
  return COMMON_BRAND.test(latin1(head, 4, 12)) ? BOXED : SIGNED.find((family) => family.opens(head));
}

/** The family that a stream may turn out to be of, though its start does not show its type. */
export const familyByOpening = (head: Uint8Array): Family | undefined =>
  FAMILIES.find((family) => family.opens(head) && (family === COMPOUND || !family.isPartial));
