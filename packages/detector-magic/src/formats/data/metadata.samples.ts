import { be32, layout, padded } from '#test/bytes';
import type { Sample } from '#test/sample';

export const samples: Sample[] = [
  ['application/marc', '00041nam a2200037 a 4500001000300000\x1e12\x1e\x1d'],
  ['application/vnd.iccprofile', layout(132, { 0: be32(132), 12: 'mntrRGB XYZ ', 36: 'acsp' })],
  ['application/x-mie', padded(16, '~\x10\x04\xfe0MIE')],
  ['application/x-mie', padded(16, '~\x18\x04\xfe0MIE'), 'little-endian'],
];
