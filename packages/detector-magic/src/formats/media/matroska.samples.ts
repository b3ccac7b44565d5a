import { be32, bytes, hex, type Part, zeros } from '#test/bytes';
import type { HostileInput, Sample } from '#test/sample';
import { repeated } from './media.fixtures.js';

function element(id: string, ...parts: Part[]) {
  const body = bytes(...parts);
  return bytes(hex(id), be32(0x1000_0000 + body.length), body);
}

const tracks = (...types: number[]) =>
  element('1654AE6B', ...types.map((type, index) => element('AE', element('D7', index + 1), element('83', type))));
const file = (docType: string, ...parts: Part[]) =>
  bytes(element('1A45DFA3', element('4286', 1), element('4282', docType)), hex('18538067 01FFFFFFFFFFFFFF'), ...parts);

const blocks = (...numbers: number[]) =>
  element('1F43B675', ...numbers.map((number) => element('A3', 0x80 + number, zeros(9))));
const lasting = (time: string) =>
  element('1254C367', element('7373', element('67C8', element('45A3', 'DURATION'), element('4487', time))));
const photoTrack = element('AE', element('D7', 2), element('83', 1), element('86', 'V_MJPEG'));
const soundAndPhoto = element('1654AE6B', element('AE', element('D7', 1), element('83', 2)), photoTrack);

export const samples: Sample[] = [
  ['video/matroska', file('matroska', tracks(2, 1))],
  ['audio/matroska', file('matroska', element('EC', zeros(50_000)), tracks(2, 17)), 'tracks beyond the head'],
  ['application/x-matroska', file('matroska', tracks(17))],
  ['video/webm', file('webm\0', tracks(1)), 'a padded DocType'],
  ['video/webm', file('webm', tracks(2, 1)).subarray(0, -10), 'cut between its tracks'],
  ['audio/webm', file('webm', tracks(2))],
  ['audio/webm', file('webm', tracks(2, 1), lasting('00:00:00.040'), blocks(2, 1, 1)), 'a cover as a brief track'],
  ['audio/matroska', file('matroska', soundAndPhoto, blocks(2, ...Array(300).fill(1))), 'a photo as a track'],
  ['video/matroska', file('matroska', soundAndPhoto, blocks(2, 1, 2)), 'two photos'],
  ['video/webm', file('webm', tracks(2, 1), lasting('00:00:00.080'), blocks(2, 1, 2)), 'a brief film'],
  ['video/webm', file('webm', tracks(2, 1), blocks(2, ...Array(300).fill(1))), 'a recording of a still screen'],
];

export const otherDocType = file('mastodon', tracks(1));

export const hostile: HostileInput[] = [
  {
    name: 'a million empty EBML elements',
    build: () => file('webm', repeated(hex('EC 80'), 1e6)),
    mime: 'video/webm',
    limit: 'chainLength',
  },
  { name: 'an EBML element of 2^56 bytes', build: () => file('webm', hex('EC 01FFFFFFFFFFFFFE')), mime: 'video/webm' },
];
