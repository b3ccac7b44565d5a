import { be32, bytes, hex, layout, le32, padded } from '#test/bytes';

import type { Sample } from '#test/sample';

export const samples: Sample[] = [
  ['application/x-sff', padded(64, '.sff', be32(1))],
  ['application/vnd.dna', padded(64, 9, be32(14), 'SnapGene')],
  ['application/x-ucsc-nib', padded(16, le32(0x6be93d3a), le32(16))],
  ['application/x-dna-strider', layout(124, { 1: 1, 28: be32(12), 112: 'acgtacgtacgt' })],
  ['application/x-affymetrix-cel', padded(64, ...[64, 4, 5, 5, 25].map(le32))],
  ['application/x-mmtf', bytes(hex('DE0027 AB'), 'mmtfVersion', 0xa3, '1.0', 0)],
  ['application/x-binary-cif', bytes(hex('83 AA'), 'dataBlocks', 0x90, 0)],
];
