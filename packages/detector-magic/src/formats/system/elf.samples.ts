import { be16, be32, bytes, layout, le16, le32, le64 } from '#test/bytes';
import type { HostileInput, Sample } from '#test/sample';

const header = (type: number, padding = '') => layout(64, { 0: '\x7fELF\x02\x01\x01', 8: padding, 16: le16(type) });

/** A 64-bit shared object whose dynamic section lies beyond the head. */
function sharedObject(hasInterpreter: boolean, ...dynamic: number[]) {
  return layout(20_480, {
    0: header(3),
    32: le64(64),
    54: bytes(le16(56), le16(2)),
    64: le32(hasInterpreter ? 3 : 1),
    120: layout(56, { 0: le32(2), 8: le64(20_000), 32: le64(64) }),
    20000: bytes(...dynamic.map(le64)),
  });
}

export const samples: Sample[] = [
  ['application/x-elf', header(0xfe00)],
  ['application/x-object', header(1)],
  ['application/x-executable', header(2)],
  ['application/x-executable', layout(52, { 0: '\x7fELF\x01\x02\x01', 16: be16(2) }), 'big-endian'],
  ['application/x-sharedlib', sharedObject(false)],
  ['application/x-sharedlib', sharedObject(true, 14, 1), 'a library that can also be run'],
  ['application/x-pie-executable', sharedObject(true)],
  ['application/x-pie-executable', sharedObject(false, 0x6ffffffb, 0x08000001), 'statically linked'],
  [
    'application/x-pie-executable',
    layout(84, { 0: '\x7fELF\x01\x02\x01', 16: be16(3), 28: be32(52), 42: bytes(be16(32), be16(1)), 52: be32(3) }),
    '32-bit',
  ],
  ['application/x-coredump', header(4)],
  ['application/x-iso9660-appimage', header(2, 'AI\x01')],
  ['application/vnd.appimage', header(3, 'AI\x02')],
];

export const hostile: HostileInput[] = [
  {
    name: 'an ELF file with the most segments and an endless dynamic section',
    build: () =>
      bytes(
        layout(120, { 0: header(3), 32: le64(64), 56: le16(0xffff), 64: le32(2), 72: le64(120), 96: le64(2 ** 50) }),
        Buffer.alloc(1 << 22, 1),
      ),
    mime: 'application/x-sharedlib',
  },
];
