import { be16, be32, bytes, layout, le16, le32, padded, zeros } from '#test/bytes';
import type { Sample } from '#test/sample';
import { header } from './header.fixtures.js';

export const samples: Sample[] = [
  ['application/x-font-type1', header([0x80, 1], le32(200), '%!PS-AdobeFont-1.0: Sample')],
  [
    'application/x-font-type1',
    header([0x80, 1], le32(900), `%!PS-AdobeFont-1.0: Sample\n${'% A line of the licence\n'.repeat(36)}`),
    'a long clear text',
  ],
  ['application/x-font-type1', '%!PS-AdobeFont-1.0: Sample 001.000\n11 dict begin\n', 'ASCII'],
  ['application/x-font-type42', '%!PS-TrueTypeFont-1.0-1.0\n11 dict begin\n'],
  ['application/x-font-cff', header([1, 0, 4, 2], be16(1), [1, 1, 7], 'Sample')],
  [
    'application/x-font-windows-fnt',
    layout(256, { 0: le16(0x200), 2: le32(256), 68: le16(10), 88: le16(13), 95: [32, 255] }),
  ],
  ['application/x-font-printer-metric', layout(256, { 0: le16(0x100), 2: le32(256), 117: le16(30) })],
  ['application/font-tdpfr', header('PFR0', be16(4), '\r\n')],
  ['application/x-font-speedo', header('D1.0\r\n')],
  ['application/x-font-pcf', header('\x01fcp', le32(8))],
  ['application/x-font-linux-psf', header(le32(0x864ab572))],
  ['application/x-font-linux-psf', header([0x36, 4, 2, 16]), 'version 1'],
  ['application/x-font-dos', header('\xffFONT   ')],
  ['application/x-font-libgrx', header(le32(0x19590214))],
  ['application/x-font-sunos-news', header(be32(0x137a2944))],
  ['application/x-font-vfont', padded(2670, ...[0o436, 100, 20, 20, 0].map(le16))],
  ['application/x-font-framemaker', header('<MakerScreenFont 1.01>')],
  ['application/x-font-pf2', header('FILE', be32(4), 'PFF2')],
  ['application/x-font-bgi', header('PK\b\bBGI Stroked Font')],
  ['application/x-font-bmfont', header('BMF', [3, 1])],
  ['application/x-font-amiga', header(be16(0x0f00), be16(1), 'topaz/11')],
  ['application/x-font-autocad-shx', header('AutoCAD-86 unifont 1.0\r\n\x1a')],
  ['application/x-font-tex', header([247, 89, 15], 'METAFONT output')],
  ['application/x-tex-virtual-font', header([247, 202, 0], zeros(8), 243)],
  ['application/x-font-tex-tfm', header(...[64, 18, 65, 90, 8, 3, 2, 1, 0, 0, 0, 0].map(be16))],
  ['application/x-mac-resource', layout(400, { 0: bytes(...[256, 300, 44, 50].map(be32)), 330: 'STR ' })],
  ['application/x-dfont', layout(400, { 0: bytes(...[256, 300, 44, 50].map(be32)), 330: 'sfnt' })],
];
