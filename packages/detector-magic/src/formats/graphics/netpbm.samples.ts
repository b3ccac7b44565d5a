import { bytes } from '#test/bytes';
import type { HostileInput, Sample } from '#test/sample';
import { header } from './header.fixtures.js';

export const samples: Sample[] = [
  ['image/x-portable-bitmap', 'P1\n2 2\n0110\n'],
  ['image/x-portable-bitmap', bytes('P4 8 2 ', [0xff, 0]), 'raw, on one line'],
  ['image/x-portable-graymap', 'P2\r\n# made by hand\r\n2 1\r\n15\r\n0 7\r\n', 'CRLF and a comment'],
  ['image/x-portable-graymap', 'P5\n2 2\n255\nabcd', 'raw pixels that are all printable'],
  ['image/x-portable-pixmap', 'P3 1 1 255 0 128 255'],
  ['image/x-portable-pixmap', header('P6\n#a\n#b\n4 4\n65535\n'), 'raw'],
  ['image/x-portable-arbitrarymap', header('P7\n# a\nWIDTH 4\nHEIGHT 4\nDEPTH 3\nMAXVAL 255\nENDHDR\n')],
  ['image/x-xv-thumbnail', header('P7 332\n#END_OF_COMMENTS\n4 4 255\n')],
  ['image/x-pfm', header('PF\n4 4\n-1.000000\n')],
  ['image/x-phm', header('Ph\n4 4\n1.0\n')],
  ['image/x-pgx', header('PG ML + 8 4 4\n')],
];

export const hostile: HostileInput[] = [
  {
    name: 'netpbm header with an endless comment',
    build: () => bytes('P6\n#', 'a'.repeat(1_000_000), '\n'),
    mime: 'text/plain',
  },
];
