import { be16, hex, le16, le32, utf16le, zeros } from '#test/bytes';
import type { Sample } from '#test/sample';
import { header } from './header.fixtures.js';

export const samples: Sample[] = [
  ['image/vnd.dwg', header('AC1032')],
  ['image/vnd.dwg', header('AC2.10'), 'release 2'],
  ['image/vnd.dxf', header('AutoCAD Binary DXF\r\n\x1a')],
  ['image/vnd.dxb', header('AutoCAD DXB 1.0\r\n\x1a')],
  ['image/x-autocad-slide', header('AutoCAD Slide\r\n\x1a')],
  ['model/vnd.dwf', header('(DWF V06.00)PK\x03\x04')],
  ['image/vnd.dgn', header([0xc8, 9], le16(766))],
  ['application/vnd.sketchup.skp', header(hex('FFFE FF0E'), utf16le('SketchUp Model'))],
  ['model/vnd.3dm', header('3D Geometry File Format       70')],
  ['model/jt', header('Version 9.5 JT'.padEnd(80))],
  ['model/prc', header('PRC', le32(7094), le32(8137))],
  ['application/x-prt', header(zeros(8), '0M3C')],
  ['application/x-catia', header('V5_CFV2')],
  ['application/x-creo', header('#UGC:2 PART 1234\n')],
  ['model/x-acis-sab', header('ACIS BinaryFile', le32(700))],
  ['application/x-jw-cad', header('JwwData.', le32(600))],
  ['application/x-gdsii', header(...[6, 2, 600, 28, 0x102].map(be16))],
  ['application/x-oasis-layout', header('%SEMI-OASIS\r\n', 1)],
  ['model/jt', header('Version 8.0'.padEnd(80)), 'no name after the version'],
];
