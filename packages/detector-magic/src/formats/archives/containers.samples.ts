import { bytes, hex, le16, padded, zeros } from '#test/bytes';
import type { Sample } from '#test/sample';

const member = bytes('PK\x03\x04', le16(10), zeros(20), le16(5), le16(0), 'a.txt');

export const samples: Sample[] = [
  ['application/zip', member],
  ['application/zip', padded(22, 'PK\x05\x06'), 'empty'],
  ['application/zip', bytes('PK\x07\x08', member), 'the first part of several'],
  ['application/zip', bytes('PK00', member), 'split into one part'],
  ['application/x-ole-storage', padded(512, hex('D0CF11E0A1B11AE1'))],
];
