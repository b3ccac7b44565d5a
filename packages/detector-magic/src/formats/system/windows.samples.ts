import { bytes, hex, layout, le16, le32, padded } from '#test/bytes';
import type { Sample } from '#test/sample';

export const samples: Sample[] = [
  ['application/x-ms-shortcut', padded(76, le32(76), hex('01140200 0000 0000 C000 000000000046'))],
  ['application/x-ft-windows-registry-hive', layout(512, { 0: 'regf', 20: 1 })],
  ['application/x-ms-registry-policy', bytes('PReg', le32(1))],
  ['application/x-ms-evtx', padded(128, 'ElfFile')],
  ['application/x-ms-evt', padded(48, le32(48), 'LfLe')],
  ['application/x-dmp', padded(32, 'MDMP', le16(42899))],
  ['application/x-ms-crash-dump', padded(64, 'PAGEDU64')],
  ['application/x-ms-prefetch', padded(84, le32(23), 'SCCA')],
  ['application/x-ms-prefetch', padded(84, 'MAM\x04', le32(9000)), 'compressed'],
  ['application/x-ms-thumbcache', padded(24, 'CMMM', le32(32))],
  ['application/x-ms-sdb', padded(32, le32(2), le32(1), 'sdbf')],
  ['application/x-ms-nls', padded(540, ...[13, 1252, 1, 0x3f, 0x3f, 0x3f, 0x3f].map(le16))],
];
