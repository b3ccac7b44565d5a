import { bytes, le16, le32, le64, padded } from '#test/bytes';
import type { HostileInput, Sample } from '#test/sample';
import { header } from './header.fixtures.js';
import { PICTURE, raw, SENSOR, tiff } from './tiff.fixtures.js';

const entry = (tag: number, type: number, count: number, value: number) =>
  bytes(le16(tag), le16(type), le32(count), le32(value));
const nefPrefix = (firstOffset: number) =>
  bytes(
    'II*\0',
    le32(firstOffset),
    le16(27),
    entry(256, 4, 1, 160),
    entry(257, 4, 1, 120),
    entry(259, 3, 1, 1),
    entry(271, 2, 18, 400),
  );
const CAMERA = { ...PICTURE, 271: 'NIKON' };
// The maker's name is written first, right behind the header.
const OWN_OFFSET = 8 + 'NIKON\0'.length;

export const samples: Sample[] = [
  ['image/tiff', tiff(PICTURE)],
  ['image/tiff', tiff(PICTURE, { bigEndian: true, big: true }), 'BigTIFF'],
  ['image/tiff', tiff({ ...PICTURE, 271: 'NIKON CORPORATION' }), 'developed from a raw file'],
  ['image/tiff', tiff({ ...PICTURE, 271: 'SONY', 330: [PICTURE], 50341: 'PrintIM' }), "a pyramid with a camera's tags"],
  ['image/tiff', tiff({ ...PICTURE, 271: 'EPSON', 272: 'Perfection V600' }), 'from a scanner'],
  ['image/x-adobe-dng', raw('NIKON', 'D850', { 50706: 1 })],
  ['image/x-adobe-dng', tiff({ ...SENSOR, 50706: 1 }, { big: true, gap: 100_000 }), 'BigTIFF with its directory last'],
  ['image/x-canon-cr2', header('II*\0', le32(16), 'CR\x02\0')],
  ['image/x-phaseone-iiq', header('II*\0', le32(9000), 'IIIICwaR')],
  ['image/x-nikon-nef', raw('NIKON CORPORATION', 'NIKON D70', {}, true)],
  ['image/x-nikon-nef', raw('NIKON CORPORATION', 'NIKON Z 6', { 330: [900_000] }), 'cut before the sensor data'],
  ['image/x-nikon-nef', nefPrefix(8), "cut before the maker's name"],
  ['image/x-nikon-nef', nefPrefix(20_000_000), 'edited, and cut before the new directory'],
  ['image/x-nikon-nrw', raw('NIKON', 'COOLPIX P7000', { 259: 6 })],
  ['image/x-sony-arw', raw('SONY', 'ILCE-7M3')],
  ['image/x-sony-sr2', raw('SONY', 'DSC-R1')],
  ['image/x-sony-srf', raw('SONY', 'DSC-F828')],
  ['image/x-raw-pentax', tiff({ ...SENSOR, 259: 65535, 271: 'PENTAX Corporation' })],
  ['image/x-samsung-srw', tiff({ 271: 'SAMSUNG', 330: [PICTURE] })],
  ['image/x-epson-erf', raw('SEIKO EPSON CORP.')],
  ['image/x-mamiya-mef', raw('Mamiya-OP Co.,Ltd.')],
  ['image/x-hasselblad-3fr', raw('Hasselblad')],
  ['image/x-hasselblad-fff', raw('Hasselblad', 'H5D', {}, true)],
  ['image/x-kodak-k25', raw('KODAK', 'KODAK DC25 DIGITAL CAMERA')],
  ['image/x-kodak-dcr', raw('Kodak', 'DCS Pro 14N')],
  ['image/x-kodak-kdc', raw('EASTMAN KODAK COMPANY', 'KODAK P880', { 330: [PICTURE], 65024: 1 })],
  ['image/x-leaf-mos', tiff({ ...PICTURE, 277: 1, 34310: 'PKTS' })],
  ['image/x-sinar-sti', raw('Sinar AG')],
];

export const hostile: HostileInput[] = [
  {
    name: 'TIFF directory that is its own child and successor',
    build: () => tiff({ ...CAMERA, 330: [OWN_OFFSET] }, { next: OWN_OFFSET }),
    mime: 'image/tiff',
  },
  {
    name: 'TIFF with 50,000 sub-directories',
    build: () => tiff({ ...CAMERA, 330: new Array(50_000).fill(0) }),
    mime: 'image/tiff',
  },
  {
    name: 'BigTIFF directory of 2^40 entries',
    build: () => padded(1_000_000, 'II+\0', le32(8), le64(16), le64(2 ** 40)),
    mime: 'image/tiff',
    limit: 'entries',
  },
];
