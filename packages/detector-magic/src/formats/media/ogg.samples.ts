import { bytes, padded, zeros } from '#test/bytes';
import type { Sample } from '#test/sample';

const page = (packet: string, flags = 2) => bytes('OggS', 0, flags, zeros(20), 2, 255, 5, padded(260, packet));
const ogg = (...packets: string[]) => bytes(...packets.map((packet) => page(packet)));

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
];
