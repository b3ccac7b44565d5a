import { type DetectionInput, latin1 } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';

/** The leader (length, status, type, counts, base address, entry map), then the first directory entry. */
const MARC_START = /^\d{5}[a-z ][a-z][ -~]{3}[2 ]{2}\d{5}[ -~]{3}45[ -~]{2}\w{3}\d{9}/;

const isMarcRecord = ({ head }: DetectionInput): boolean => MARC_START.test(latin1(head, 0, 36));

/** Files that describe other things. */
export const metadataFormats: readonly MagicFormat[] = [
  // ISO 2709; RFC 2220
  {
    mime: 'application/marc',
    description: 'MARC catalogue records',
    extensions: ['mrc', 'marc'],
    signature: { offset: 20, bytes: '"45"' },
    text: true,
    check: isMarcRecord,
  },
  // ICC.1, 7.2
  {
    mime: 'application/vnd.iccprofile',
    description: 'ICC colour profile',
    extensions: ['icc', 'icm'],
    alsoNamed: ['pf'],
    signature: { offset: 36, bytes: '"acsp"' },
  },
  // Phil Harvey, "MIE Meta Information Encapsulation", in either byte order
  {
    mime: 'application/x-mie',
    description: 'Meta Information Encapsulation file',
    extensions: ['mie'],
    signature: ['7E 10 04 ?? "0MIE"', '7E 18 04 ?? "0MIE"'],
  },
];
