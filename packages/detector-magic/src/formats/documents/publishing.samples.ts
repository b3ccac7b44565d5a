import { hex, le16, le32 } from '#test/bytes';
import type { Sample } from '#test/sample';
import { header } from '../graphics/header.fixtures.js';

export const samples: Sample[] = [
  ['application/x-adobe-indesign', header(hex('0606EDF5 D81D46E5 BD31EFE7 FE74B71D'), 'DOCUMENT')],
  ['application/vnd.quark.quarkxpress', header('\0\0MMXPR3')],
  ['application/vnd.framemaker', header('<MakerFile 7.0H>\n')],
  ['application/x-calamus', header('DMC CALAMUS  CDK')],
  ['application/vnd.fujixerox.docuworks', header(hex('600E 8201 0780 0300 C0'))],
  ['application/x-caj', header('CAJ\0')],
  ['application/x-finale', header('ENIGMA BINARY FILE')],
  ['application/vnd.ms-htmlhelp', header('ITSF', le32(3), le32(96))],
  ['application/winhlp', header(le32(0x00035f3f))],
  ['application/x-os2-inf', header('HSP\x01', le16(155))],
  ['application/x-ms-quickhelp', header('LN', le16(2), le16(0), ':')],
  ['application/x-norton-guide', header('NG', le16(256), le16(0))],
];
