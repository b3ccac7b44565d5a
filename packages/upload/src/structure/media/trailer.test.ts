import { types } from 'filesniff';
import { expect, test } from 'vitest';
import { be16, be32, bytes, hex, le32, randomBytes, zeros } from '#test/bytes';
import { checkerFor, PHP, PLAIN_SCRIPT } from '../check.fixtures.js';
import { soundZip } from '../zip/zip.fixtures.js';
import { box, jpeg, jpegOf, MP4_TYPE, mp4, png, samsungTrailer, segment, tiffWith } from './media.fixtures.js';

const check = checkerFor(types, 'image/jpeg');
const ZIP = soundZip([{}]);
const NOISE = randomBytes(300);
const SAMSUNG = samsungTrailer({ Image_UTC_Data: '1608199394872', MotionPhoto_Data: mp4() });
const MOTION = segment(0xe1, 'http://ns.adobe.com/xap/1.0/\0<rdf:Description GCamera:MotionPhoto="1"/>');
const madeBy = (maker) => jpeg(segment(0xe1, 'Exif\0\0', tiffWith(0x010f, `${maker}\0`)));
const photoMechanic = (data) => bytes(data, be32(data.length), 'cbipcbbl');
function oppo(data, mark = 'jxrs') {
  const list = `[{"length":${data.length},"name":"a","offset":${data.length},"version":1}]\0`;
  return bytes(data, list, mark, le32(list.length + 8));
}
const LIVE_TAGS = ['v6_f31', '500:1100', 'LIVE_4020'].map((field) => field.padEnd(20)).join('');
const CANON = bytes(
  'CANON OPTIONAL DATA\0',
  zeros(4),
  be32(300),
  NOISE,
  'CANON OPTIONAL DATA\0',
  be32(300),
  zeros(38),
  hex('ffd9'),
);

function withSecondPicture(gap) {
  const first = (offset) => jpeg(segment(0xe2, 'MPF\0', tiffWith(0xb002, bytes(zeros(24), be32(offset), zeros(4)))));
  const listAt = first(0).indexOf('MM\0*');
  return bytes(first(first(0).length + gap.length - listAt), gap, jpeg());
}

test.each([
  ['padding', bytes(jpeg(), zeros(5000), Buffer.alloc(99, 0xff), '\r\n')],
  ['a gain map and a depth map', bytes(jpeg(), zeros(3), jpeg(), png())],
  ['leftovers before a listed picture', withSecondPicture(NOISE)],
  ['a video', bytes(jpeg(), jpeg(), mp4())],
  ['a video whose first size reads as a space', bytes(jpeg(), box('ftyp', 'isom', zeros(20)), mp4().subarray(24))],
  ["a phone's notes before an announced video", bytes(jpeg(MOTION), NOISE, mp4())],
  ["Samsung's trailer", bytes(jpeg(MOTION), SAMSUNG)],
  [
    'the same after a gain map, and too long to be in view',
    bytes(jpeg(), jpeg(), samsungTrailer({ Depth: randomBytes(500_000) })),
  ],
  ["Canon's recipe after Photo Mechanic's notes", bytes(jpeg(), photoMechanic(NOISE), CANON)],
  ["FotoStation's", bytes(jpeg(), NOISE, be16(1), be32(310), hex('a1b2c3d4'))],
  ['AFCP', bytes(jpeg(), 'AXS!', NOISE, 'AXS!', be32(jpeg().length), zeros(4))],
  ['binary data of a phone that is known to append some', bytes(madeBy('Xiaomi'), NOISE)],
  ["the tags of Huawei's moving photo", bytes(jpeg(), mp4(), LIVE_TAGS)],
  ['the same with no version', bytes(jpeg(), mp4(), LIVE_TAGS.slice(20))],
  ["the same after the phone's data", bytes(madeBy('HUAWEI'), 'ctrace\0\0', NOISE, mp4(), NOISE, LIVE_TAGS)],
  ["Oppo's blocks", bytes(jpeg(), mp4(), oppo(NOISE))],
  ['the same once the picture is edited', bytes(jpeg(), oppo(NOISE, 'wtmk'))],
])('%s passes', async (_, file) => expect(await check(file)).toBe('verified'));

test.each([
  ['a script', bytes(jpeg(), PLAIN_SCRIPT)],
  ['a script and an end marker', bytes(jpeg(), PHP, hex('ffd9'))],
  ['a script behind long padding', bytes(jpeg(), zeros(900_000), 'x')],
  ['a zip', bytes(jpeg(), ZIP)],
  ['a zip in a comment', jpeg(segment(0xfe, ZIP))],
  ['unknown data', bytes(madeBy('Canon'), NOISE)],
  ['a script in a picture with no pixels', bytes(jpeg(), jpegOf(segment(0xfe, PLAIN_SCRIPT)))],
  ['a script in a further picture', bytes(jpeg(), jpeg(segment(0xfe, PHP)))],
  ['a script before a listed picture', withSecondPicture(PLAIN_SCRIPT)],
  ['a script in a video with no movie', bytes(jpeg(), MP4_TYPE, box('mdat', PLAIN_SCRIPT))],
  ['a zip in a video', bytes(jpeg(), mp4(bytes(ZIP, zeros(99_000))))],
  ['a script after a video', bytes(jpeg(MOTION), mp4(), PLAIN_SCRIPT)],
  ['data before a video that was not announced', bytes(jpeg(), NOISE, mp4())],
  ["a script before Samsung's trailer", bytes(jpeg(), PLAIN_SCRIPT, SAMSUNG)],
  ['a script after it', bytes(jpeg(), SAMSUNG, PLAIN_SCRIPT)],
  ['a script in it', bytes(jpeg(), samsungTrailer({ Note: PHP }))],
  ['a zip in it', bytes(jpeg(), samsungTrailer({ Note: ZIP }))],
  ['its closing word alone', bytes(jpeg(), NOISE, le32(300), 'SEFT')],
  [
    'its directory, pointing out of view',
    bytes(jpeg(), NOISE, 'SEFH', le32(1), le32(1), le32(0), le32(1e6), le32(1e6), le32(24), 'SEFT'),
  ],
  ["a script under a maker's footer", bytes(jpeg(), photoMechanic(PLAIN_SCRIPT))],
  ["a script after a phone's data", bytes(madeBy('Xiaomi'), NOISE, PLAIN_SCRIPT)],
  ["a script before Huawei's tags", bytes(madeBy('HUAWEI'), mp4(), PLAIN_SCRIPT, LIVE_TAGS)],
  ['other text in their place', bytes(jpeg(), mp4(), 'go()'.padEnd(20), LIVE_TAGS.slice(20))],
  ["data that Oppo's list leaves out", bytes(jpeg(), NOISE, oppo(NOISE))],
  ["a script as Oppo's block", bytes(jpeg(), oppo(PLAIN_SCRIPT))],
  ["a zip as a phone's data", bytes(madeBy('Xiaomi'), ZIP)],
])('%s is foreign', async (_, file) => expect(await check(file)).toBe('foreign-data'));

test("Oppo's blocks may follow boxes, as they do in its HEIF pictures", async () => {
  const blocks = oppo(bytes(be32(400), hex('9a99993f'), NOISE));
  expect(await checkerFor(types, 'video/mp4')(bytes(mp4(), blocks))).toBe('verified');
});

test('further parts are held to the same rules', async () => {
  expect(await check(bytes(jpeg(), mp4().subarray(0, 60)))).toBe('truncated');
  expect(await check(bytes(jpeg(), png(50_000, 50_000)))).toBe('too-many-pixels');
});
