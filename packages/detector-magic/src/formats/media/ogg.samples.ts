import { bytes, le32, le64, padded, zeros } from '#test/bytes';
import type { Sample } from '#test/sample';

const page = (packet: string, flags = 2) => bytes('OggS', 0, flags, zeros(20), 2, 255, 5, padded(260, packet));
const ogg = (...packets: string[]) => bytes(...packets.map((packet) => page(packet)));

const pageOf = (serial: number, flags: number, position: number, ...packets: string[]) =>
  bytes(
    'OggS',
    0,
    flags,
    le64(position),
    le32(serial),
    zeros(8),
    packets.length,
    packets.map(({ length }) => length),
    ...packets,
  );
const soundAndPictures = (...pages: Uint8Array[]) =>
  bytes(
    pageOf(1, 2, 0, '\x01vorbis'),
    pageOf(2, 2, 0, '\x80theora'),
    pageOf(2, 0, 0, '\x81theora', '\x82theora'),
    ...pages,
  );

export const samples: Sample[] = [
  ['application/ogg', ogg('fishead\0', 'unknown')],
  ['audio/ogg', ogg('\x01vorbis')],
  ['audio/ogg', ogg('fishead\0', 'OpusHead'), 'behind a skeleton'],
  ['audio/ogg', bytes(ogg('\x7fFLAC'), page('\x80theora', 0)), 'data that looks like a codec mark'],
  ['video/ogg', ogg('\x01vorbis', '\x80theora'), 'sound first'],
  ['video/x-ogm+ogg', ogg('\x01video\0\0\0', '\x01vorbis')],
  ['video/daala', ogg('\x80daala')],
  ['video/x-dirac', ogg('BBCD\0')],
  ['video/x-ogguvs', ogg('UVS ')],
  ['video/x-oggyuv', ogg('\x01YUV')],
  ['video/x-oggrgb', ogg('\x01RGB')],
  ['audio/x-oggpcm', ogg('PCM     ')],
  ['application/kate', ogg('\x80kate\0\0\0')],
  ['application/annodex', ogg('fishead\0', 'CMML\0\0\0\0')],
  ['video/annodex', ogg('fishead\0', 'CMML\0\0\0\0', '\x80theora')],
  ['audio/annodex', ogg('fishead\0', 'CMML\0\0\0\0', 'Speex   ')],
  ['audio/ogg', soundAndPictures(pageOf(2, 4, 64, 'picture')), 'a cover as a picture stream'],
  ['audio/ogg', soundAndPictures(pageOf(2, 0, 64, 'picture'), pageOf(2, 4, 64)), 'a cover, and an empty last page'],
  ['video/ogg', soundAndPictures(pageOf(2, 4, 66, 'picture', '', '')), 'a picture that is repeated'],
  ['video/ogg', soundAndPictures(pageOf(2, 4, 65, 'one', 'two')), 'two pictures'],
  ['video/ogg', soundAndPictures(pageOf(2, 0, 64, 'picture')), 'cut after its first picture'],
];
