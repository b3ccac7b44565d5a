import { gzipSync } from 'node:zlib';
import { padded } from '#test/bytes';
import type { Sample } from '#test/sample';

const gzipped = (start: string) => gzipSync(padded(64, start));

export const samples: Sample[] = [
  ['application/x-blender', gzipped('BLENDER-v279')],
  ['application/x-bam', gzipped('BAM\x01')],
  ['application/x-bcf', gzipped('BCF\x02\x02')],
  ['application/x-tabix', gzipped('TBI\x01')],
  ['application/x-csi', gzipped('CSI\x01')],
  ['application/gzip', gzipSync('BLENDERS for sale'), 'text that opens like Blender'],
];
