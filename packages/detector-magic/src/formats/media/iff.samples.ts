import { be32, padded, zeros } from '#test/bytes';
import type { Sample } from '#test/sample';

const iff = (form: string, container = 'FORM') => padded(64, container, be32(56), form, 'NAME');

export const samples: Sample[] = [
  ['application/x-iff', iff('ABCD')],
  ['audio/x-aiff', iff('AIFF')],
  ['audio/x-aiff', iff('AIFC'), 'AIFF-C'],
  ['audio/x-8svx', iff('8SVX')],
  ['audio/x-maud', iff('MAUD')],
  ['audio/x-smus', iff('SMUS')],
  ['audio/x-xmi', iff('XDIR')],
  ['image/x-ilbm', iff('ILBM')],
  ['image/x-iff-deep', iff('DEEP')],
  ['image/x-maya-iff', iff('CIMG', 'FOR4')],
  ['application/x-maya-binary', iff('Maya', 'FOR4')],
  ['video/x-anim', iff('ANIM')],
  ['video/x-vqa', iff('WVQA')],
  ['image/x-lwo', iff('LWO2')],
  ['application/x-blorb', iff('IFRS')],
  ['application/x-quetzal', iff('IFZS')],
  ['audio/x-dff', padded(128, 'FRM8', zeros(8), 'DSD ')],
];
