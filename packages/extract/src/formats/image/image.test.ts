import { expect, test } from 'vitest';
import { be16, bytes, le16, le32, zeros } from '#test/bytes';
import { codesOf, read } from '../../extract.fixtures.js';

const tag = (id, type, count, value) => bytes(le16(id), le16(type), le32(count), value);
const directory = (...tags) => bytes(le16(tags.length), ...tags, le32(0));
const EXIF = bytes(
  'II*\0',
  le32(8),
  directory(tag(0x10f, 2, 4, 'Zen\0'), tag(0x8769, 4, 1, le32(50)), tag(0x8825, 4, 1, le32(68))),
  directory(tag(0x9003, 2, 20, le32(122))),
  directory(tag(1, 2, 2, 'S\0\0\0'), tag(2, 5, 3, le32(142)), tag(3, 2, 2, 'E\0\0\0'), tag(4, 5, 3, le32(142))),
  '2020:02:29 10:11:12\0',
  ...[12, 1, 30, 1, 0, 1].map((number) => le32(number)),
);
const XMP =
  '<rdf:RDF><rdf:Description><dc:title><rdf:Alt><rdf:li>T</rdf:li></rdf:Alt></dc:title></rdf:Description></rdf:RDF>';
const segment = (marker, ...parts) => bytes(0xff, marker, be16(bytes(...parts).length + 2), ...parts);
const chunk = (id, data) => bytes(id, le32(data.length), data, zeros(data.length % 2));

test.each([
  [
    'JPEG',
    bytes(
      0xff,
      0xd8,
      segment(0xe1, 'Exif\0\0', EXIF),
      segment(0xe1, 'http://ns.adobe.com/xap/1.0/\0', XMP),
      segment(0xc0, 8, be16(20), be16(30), 1, 1, 0x11, 0),
    ),
  ],
  [
    'WebP',
    bytes(
      'RIFF',
      le32(400),
      'WEBP',
      chunk('VP8X', bytes(le32(12), 29, 0, 0, 19, 0, 0)),
      chunk('XMP ', XMP),
      chunk('EXIF', EXIF),
    ),
  ],
])('a %s gives its size, camera, place and date, and says why it has no text', async (_, picture) => {
  const result = await read(picture);
  expect(result.metadata).toEqual({
    width: 30,
    height: 20,
    cameraMake: 'Zen',
    created: '2020-02-29T10:11:12',
    latitude: -12.5,
    longitude: 12.5,
    title: 'T',
  });
  expect([result.text, codesOf(result)]).toEqual(['', ['no-text']]);
});
