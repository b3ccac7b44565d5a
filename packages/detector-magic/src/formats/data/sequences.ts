import { type DetectionInput, findText, u8, u32be, u32le } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';
import { everyByte, isBetween } from '../archives/fields.js';

const STRIDER_HEADER_BYTES = 112;
const STRIDER_LETTERS_CHECKED = 64;

/** A kind and a topology, then zeros up to the length of the letters that follow the header. */
function isDnaStrider({ head }: DetectionInput): boolean {
  const letters = Math.min(u32be(head, 28), STRIDER_LETTERS_CHECKED);
  const isLetter = (byte: number): boolean => isBetween(byte | 0x20, 0x61, 0x7a);
  return (
    u8(head, 2) <= 1 &&
    letters >= 8 &&
    everyByte(head, 3, 28, (byte) => byte === 0) &&
    everyByte(head, STRIDER_HEADER_BYTES, STRIDER_HEADER_BYTES + letters, isLetter)
  );
}

/** The start of a MessagePack map of up to 15 or up to 255 entries, whose first key is a short string. */
const MESSAGE_PACK_MAP = [
  { bytes: '80 A0', mask: 'F0 E0' },
  { bytes: 'DE 00 00 A0', mask: 'FF FF 00 E0' },
];

/** Sequences, reads, arrays and structures of molecular biology. */
export const sequenceFormats: readonly MagicFormat[] = [
  // NCBI, "Standard Flowgram Format"
  {
    mime: 'application/x-sff',
    description: 'Standard flowgram reads',
    extensions: ['sff'],
    signature: '".sff" 00 00 00 01',
  },
  {
    mime: 'application/vnd.dna',
    description: 'SnapGene sequence',
    extensions: ['dna'],
    aliases: ['application/x-snapgene'],
    alsoNamed: ['prot', 'rna'],
    content: 'sometimes',
    signature: '09 00 00 00 0E "SnapGene"',
  },
  // UCSC Genome Browser, ".nib format", in either byte order
  {
    mime: 'application/x-ucsc-nib',
    description: 'Nib genome sequence',
    alsoNamed: ['nib'],
    signature: ['3A 3D E9 6B', '6B E9 3D 3A'],
  },
  {
    mime: 'application/x-dna-strider',
    description: 'DNA Strider sequence',
    extensions: ['xdna', 'xprt', 'xrna'],
    signature: [1, 2, 3, 4].map((kind) => `00 0${kind} ?? 00`),
    check: isDnaStrider,
  },
  // Affymetrix, "CEL Data File Format": version 4 has columns, rows and their product; the Command Console form is generic.
  {
    mime: 'application/x-affymetrix-cel',
    description: 'Affymetrix probe intensities',
    alsoNamed: ['cel'],
    signature: [
      '40 00 00 00 04 00 00 00',
      { bytes: '3B 01 00 00', and: { bytes: '"affymetrix-calvin-intensity"', offset: 14 } },
    ],
    check: ({ head }) =>
      head[0] === 0x3b || (u32le(head, 16) > 0 && u32le(head, 8) * u32le(head, 12) === u32le(head, 16)),
  },
  // https://github.com/rcsb/mmtf
  {
    mime: 'application/x-mmtf',
    description: 'Macromolecular Transmission Format structure',
    extensions: ['mmtf'],
    content: 'sometimes',
    signature: MESSAGE_PACK_MAP,
    priority: 1,
    text: true,
    check: ({ head }) => findText(head, '\xabmmtfVersion') > 0,
  },
  // https://github.com/molstar/BinaryCIF
  {
    mime: 'application/x-binary-cif',
    description: 'BinaryCIF structure',
    extensions: ['bcif'],
    signature: '83',
    text: true,
    check: ({ head }) => findText(head, '\xaadataBlocks', 1, 256) > 0,
  },
];
