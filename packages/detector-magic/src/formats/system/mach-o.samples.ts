import { be32, hex, le32, padded } from '#test/bytes';
import type { Sample } from '#test/sample';

const KINDS = [
  'object',
  'executable',
  'fvmlib',
  'core',
  'preload',
  'dylib',
  'dylinker',
  'bundle',
  'dylib-stub',
  'dsym',
  'kext-bundle',
];
const header = (fileType: number, word = le32) =>
  padded(32, word(0xfeedfacf), word(0x0100000c), word(0), word(fileType));

export const samples: Sample[] = [
  ...KINDS.map((kind, index): Sample => [`application/x-mach-o-${kind}`, header(index + 1)]),
  ['application/x-mach-o-executable', header(2, be32), 'big-endian'],
  ['application/x-mach-o', header(12)],
  ['application/x-mach-o-universal', padded(64, hex('CAFEBABE'), be32(2), be32(0x01000007))],
  ['application/x-mach-o-universal', padded(64, hex('CAFEBABF'), be32(2), be32(0x01000007)), '64-bit offsets'],
];
