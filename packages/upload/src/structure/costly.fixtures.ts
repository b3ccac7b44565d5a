// Files made to exhaust each walker: as many of its smallest steps as fit.
import { be16, bytes, hex, type Part, zeros } from '#test/bytes';
import { compoundFile } from '../../../containers/src/compound-file/compound-file.fixtures.js';
import {
  box,
  ftyp,
  gifFrame,
  gifOf,
  jpeg,
  jpegFrame,
  jpegOf,
  jpegScan,
  lossless,
  mp4,
  PNG_DATA,
  pngChunk,
  pngHeader,
  pngOf,
  riffChunk,
  samsungTrailer,
  segment,
  webpOf,
} from './media/media.fixtures.js';
import { pdf, stream } from './pdf/pdf.fixtures.js';
import { bomb, DOCX_MEMBERS, packBits, soundZip } from './zip/zip.fixtures.js';

export interface CostlyUpload {
  name: string;
  /** A file of about `size` bytes. */
  build(size: number): Uint8Array;
  /** `accepted`, or the code of the refusal. */
  outcome: string;
}

const run = (size: number, ...parts: Part[]) => {
  const piece = bytes(...parts);
  return Buffer.alloc(size - (size % piece.length), piece);
};
const times = <Item>(count: number, item: (index: number) => Item) =>
  Array.from({ length: count }, (_, index) => item(index));

/** Eight deflate blocks, each with code tables of its own and no content. */
const TABLES_ONLY = packBits(
  `001 00000 00000 0111 000 000 100 ${'000'.repeat(14)} 100 1 1111111 1 1101011 0 0 0`.repeat(8),
);
const zeroMebibytes = (size: number) => bomb(Math.ceil(size / 1000));

const costly = (name: string, build: CostlyUpload['build'], outcome = 'accepted'): CostlyUpload => ({
  name,
  build,
  outcome,
});

export const COSTLY_UPLOADS: CostlyUpload[] = [
  costly('PNG of empty chunks', (size) => pngOf(pngHeader(), PNG_DATA, run(size, pngChunk('prVt')))),
  costly('JPEG of empty segments', (size) => jpeg(run(size, segment(0xfe)))),
  costly('JPEG of stuffed bytes', (size) => jpegOf(jpegFrame(), jpegScan(run(size, hex('ff00'))))),
  costly('JPEG of endless scans', (size) => jpegOf(jpegFrame(), run(size, jpegScan())), 'limit-reached'),
  costly('JPEG after JPEG', (size) => run(size, jpeg())),
  costly('trailer of near marks', (size) => bytes(jpeg(), samsungTrailer({ Note: run(size, '<?=        PK\x03') }))),
  costly('GIF of tiny frames', (size) => gifOf(1, run(size, gifFrame()))),
  costly('WebP of empty chunks', (size) => webpOf(lossless(), run(size, riffChunk('JUNK')))),
  costly('MP4 of empty boxes', (size) => bytes(mp4(), run(size, box('free')))),
  costly('MP4 of empty track fragments', (size) => bytes(mp4(), box('moof', run(size, box('traf'))), box('mdat'))),
  costly('HEIF of tiny extents', (size) => {
    const items = run(size, hex('0001 0000 1000'), zeros(0x1000));
    return bytes(
      ftyp('heic'),
      box('meta', zeros(4), box('iloc', zeros(4), [1, 0], be16(items.length / 0x1006), items)),
    );
  }),
  costly('PDF of open arrays', (size) => pdf([run(size, '[').toString()])),
  costly('PDF of bare numbers', (size) => pdf([run(size, '1 ').toString()])),
  costly('PDF of empty comments', (size) => pdf([run(size, '%\n').toString()])),
  costly('PDF of empty strings', (size) => pdf([`<<${run(size, '()')}>>`])),
  costly('PDF of tiny streams', (size) => pdf(times(size / 100, () => stream('x\x9c\x03\0', '/Filter/FlateDecode')))),
  costly('PDF of near keywords', (size) => pdf([stream(run(size, 'e endstrea'), '')])),
  costly(
    'PDF bomb',
    (size) => pdf([stream(bytes('x\x9c', zeroMebibytes(size).packed), '/Filter/FlateDecode')]),
    'unpacks-too-large',
  ),
  costly(
    'zip bomb that states no size',
    (size) => soundZip([zeroMebibytes(size)], { descriptor: 'signed' }),
    'unpacks-too-large',
  ),
  costly('zip of empty members', (size) =>
    soundZip(times(size / 100, (index) => ({ name: `${index}`, content: '', packed: hex('0300') }))),
  ),
  costly(
    'zip of code tables',
    (size) => soundZip([{ content: '', packed: bytes(run(size, TABLES_ONLY), [3, 0]) }]),
    'limit-reached',
  ),
  costly('zip of false descriptors', (size) =>
    soundZip([{ content: run(size, 'PK\x07\x08'), method: 0 }], { descriptor: 'signed' }),
  ),
  costly('zip of long names', (size) =>
    soundZip(times(size / 20_000, (index) => ({ name: `${index}${'/basic'.repeat(1600)}` }))),
  ),
  costly('document of open tags', (size) =>
    soundZip(
      DOCX_MEMBERS.map((one) => (one.name === '_rels/.rels' ? { ...one, content: run(size, '<a Type="') } : one)),
    ),
  ),
  costly('workbook of empty records', (size) => compoundFile({ Workbook: bytes(hex('0908 0000'), zeros(size)) })),
];
