import { be32, bytes, zeros } from '#test/bytes';
import type { HostileInput, Sample } from '#test/sample';

const chunk = (type: string, length: number) => bytes(be32(length), type, zeros(length + 4));
const png = (...chunks: Uint8Array[]) => bytes('\x89PNG\r\n\x1a\n', chunk('IHDR', 13), ...chunks);

export const samples: Sample[] = [
  ['image/png', png(chunk('IDAT', 10))],
  ['image/png', png(chunk('IDAT', 10), chunk('acTL', 8)), 'animation control after the pixels'],
  ['image/png', png(chunk('tEXt', 100_000), chunk('IDAT', 10)), 'a large chunk first'],
  ['image/apng', png(chunk('acTL', 8), chunk('IDAT', 10))],
  ['image/apng', png(chunk('iCCP', 3_000_000), chunk('acTL', 8), chunk('IDAT', 10)), 'behind a huge chunk'],
];

export const hostile: HostileInput[] = [
  {
    name: 'PNG with endless empty chunks',
    build: () => png(Buffer.alloc(2_400_000, chunk('tEXt', 0))),
    mime: 'image/png',
    limit: 'chainLength',
  },
  { name: 'PNG with a chunk of 4 GB', build: () => png(bytes(be32(0xffff_ffff), 'tEXt')), mime: 'image/png' },
];
