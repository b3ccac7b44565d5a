import { be32, bytes, hex, type Part, zeros } from '#test/bytes';
import type { HostileInput, Sample } from '#test/sample';
import { repeated } from './media.fixtures.js';

function element(id: string, ...parts: Part[]) {
  const body = bytes(...parts);
  return bytes(hex(id), be32(0x1000_0000 + body.length), body);
}

const tracks = (...types: number[]) =>
  element('1654AE6B', ...types.map((type) => element('AE', element('D7', 1), element('83', type))));
const file = (docType: string, ...parts: Part[]) =>
  bytes(element('1A45DFA3', element('4286', 1), element('4282', docType)), hex('18538067 01FFFFFFFFFFFFFF'), ...parts);

export const samples: Sample[] = [
  ['video/matroska', file('matroska', tracks(2, 1))],
  ['audio/matroska', file('matroska', element('EC', zeros(50_000)), tracks(2, 17)), 'tracks beyond the head'],
  ['application/x-matroska', file('matroska', tracks(17))],
  ['video/webm', file('webm\0', tracks(1)), 'a padded DocType'],
  ['video/webm', file('webm', tracks(2, 1)).subarray(0, -10), 'cut between its tracks'],
  ['audio/webm', file('webm', tracks(2))],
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
