import { be16, be32, le16, le32, zeros } from '#test/bytes';
import type { Sample } from '#test/sample';
import { header } from './header.fixtures.js';

export const samples: Sample[] = [
  ['image/vnd.adobe.photoshop', header('8BPS', be16(1), zeros(6), be16(3))],
  ['image/vnd.adobe.photoshop', header('8BPS', be16(2), zeros(6), be16(4)), 'large document'],
  ['application/x-photoshop-brush', header(be16(6), be16(2), '8BIMsamp')],
  ['application/x-photoshop-gradient', header('8BGR', be16(5))],
  ['application/x-photoshop-pattern', header('8BPT', be16(1))],
  ['application/x-photoshop-style', header(be16(2), '8BSL')],
  ['application/x-adobe-color-book', header('8BCB', be16(1))],
  ['application/x-adobe-swatch-exchange', header('ASEF', be16(1), be16(0))],
  ['image/x-xcf', header('gimp xcf v011')],
  ['image/x-gimp-gbr', header(...[32, 2, 4, 4, 1].map(be32), 'GIMP')],
  ['image/x-gimp-pat', header(...[28, 1, 4, 4, 3].map(be32), 'GPAT')],
  ['image/x-aseprite', header(le32(256), ...[0xa5e0, 1, 4, 4, 32].map(le16))],
  ['image/x-paintshoppro', header('Paint Shop Pro Image File\n\x1a')],
  ['image/x-paintnet', header('PDN3', [90, 0, 0], '<pdnImage width="4"')],
  ['image/x-corel-photopaint', header('CPT9FILE')],
  ['application/x-clip-studio', header('CSFCHUNK')],
  ['image/x-medibang', header('mdipack')],
  ['application/x-affinity', header('\0\xffKA', le16(11))],
  ['application/x-figma', header('fig-kiwi', le32(15))],
  ['image/x-kiss-cel', header('KiSS', [0x20, 8])],
];
