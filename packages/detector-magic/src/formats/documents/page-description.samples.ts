import { be16, be32, hex, le32 } from '#test/bytes';
import type { Sample } from '#test/sample';
import { header } from '../graphics/header.fixtures.js';

const PJL = '\x1b%-12345X';

export const samples: Sample[] = [
  ['application/postscript', '%!PS-Adobe-3.0\n%%Pages: 1\nshowpage\n'],
  ['application/postscript', '%!\n72 72 moveto (a) show showpage\n', 'the shortest header'],
  ['application/postscript', '\x04%!PS-Adobe-2.0\r\n', 'after an end-of-job byte'],
  ['application/postscript', `${PJL}@PJL ENTER LANGUAGE = PostScript\n%!PS\n`, 'in a print job'],
  ['image/x-eps', '%!PS-Adobe-3.0 EPSF-3.0\r%%BoundingBox: 0 0 9 9\r%AI5_FileFormat 3\r'],
  ['image/x-eps', header(be32(0xc5d0d3c6), le32(30)), 'with a preview'],
  ['application/illustrator+ps', '%!PS-Adobe-3.0\r%%BoundingBox: 0 0 9 9\r%AI5_FileFormat 4.0\r'],
  ['application/x-pjl', `${PJL}@PJL INFO STATUS\r\n`],
  ['application/vnd.hp-pcl', '\x1bE\x1b&l0OHello\f'],
  ['application/vnd.hp-pclxl', header(') HP-PCL XL;2;0\n')],
  ['image/pwg-raster', header('RaS2PwgRaster')],
  ['application/vnd.cups-raster', header('3SaR')],
  ['image/urf', header('UNIRAST\0', be32(1))],
  ['application/vnd.afpc.modca', header(0x5a, be16(16), hex('D3A8A8'))],
  ['application/x-dvi', header([247, 2], be32(25400000), be32(473628672))],
  ['application/x-xdv', header([247, 7], be32(25400000), be32(473628672))],
];
