// Files for the fuzzer to break. Most are small, so that a change is likely to hit their structure.
import { deflateSync } from 'node:zlib';
import { bytes, randomBytes } from '#test/bytes';
import { box, gif, heif, jpeg, mp4, png, samsungTrailer, segment, tiffWith, webp } from './media/media.fixtures.js';
import { CATALOG, pdf, revised, stream } from './pdf/pdf.fixtures.js';
import { DOCX_MEMBERS, ODT_MEMBERS, soundZip } from './zip/zip.fixtures.js';

/** Longer than the walkers' window. */
const LONG = randomBytes(400_000);
const HANDLER = `<< /Filter /Standard /V 2 /R 3 /Length 128 /P -4 /O <${'ab'.repeat(32)}> /U (${'u'.repeat(32)}) >>`;

export const SOUND_FILES: Buffer[] = [
  bytes(png(), samsungTrailer({ Note: 'x' })),
  bytes(jpeg(segment(0xe2, 'MPF\0', tiffWith(0xb002, randomBytes(32)))), jpeg(), png()),
  bytes(jpeg(segment(0xe1, 'Exif\0\0', tiffWith(0x010f, 'Xiaomi\0'))), randomBytes(99)),
  bytes(jpeg(), mp4(LONG)),
  gif(),
  webp(),
  heif(),
  bytes(mp4(), box('moof', box('traf')), box('mdat', 'x')),
  revised(pdf([stream(deflateSync('text '.repeat(99)), '/Filter /FlateDecode')]), [CATALOG, '[(a) <62>]']),
  pdf([stream(deflateSync(LONG), '/Filter /FlateDecode')]),
  pdf([HANDLER], '/Encrypt 2 0 R /ID [(a) (b)]'),
  pdf([], `/Encrypt ${HANDLER.replace('/R 3', '/R 6')}`),
  soundZip(DOCX_MEMBERS, { descriptor: 'signed' }),
  soundZip([...ODT_MEMBERS, { content: LONG }], { zip64: true }),
  soundZip([{ method: 0 }, { name: 'b', flags: 1 }], { descriptor: 'signed', comment: 'A comment' }),
];
