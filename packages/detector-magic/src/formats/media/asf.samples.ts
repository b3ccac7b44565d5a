import { bytes, hex, layout, le32, le64, padded, zeros } from '#test/bytes';
import type { HostileInput, Sample } from '#test/sample';
import { repeated } from './media.fixtures.js';

const object = (guid: string, body: Uint8Array) => bytes(hex(guid), le64(24 + body.length), body);
const stream = (kind: string) =>
  object('9107DCB7B7A9CF118EE600C00C205365', bytes(hex(`${kind}4D5BCF11A8FD00805F5C442B`), zeros(38)));
const header = (count: number) => bytes(hex('3026B2758E66CF11A6D900AA0062CE6C'), le64(0), le32(count), 1, 2);
const other = (length: number) => object('40A4D0D207E3D21197F000A0C95EA850', zeros(length));
const audio = stream('409E69F8');

/** Sound as stream 1 and pictures as stream 2, in packets of 32 bytes that each hold a stream's numbered object. */
function withPictures(...payloads: [stream: number, object: number][]) {
  const objects = bytes(
    object('A1DCAB8C47A9CF118EE400C00C205365', layout(80, { 32: le64(payloads.length), 68: le32(32) })),
    audio,
    object('9107DCB7B7A9CF118EE600C00C205365', layout(54, { 0: hex('C0EF19BC4D5BCF11'), 48: 2 })),
  );
  const start = bytes(header(3), objects, zeros(50));
  start.set(le64(30 + objects.length), 16);
  return bytes(start, ...payloads.map((payload) => padded(32, hex('82 0000 00 5D'), zeros(6), payload)));
}

export const samples: Sample[] = [
  ['application/vnd.ms-asf', bytes(header(1), other(10))],
  ['application/vnd.ms-asf', bytes(header(2), audio), 'cut between its streams'],
  ['video/x-ms-wmv', bytes(header(2), audio, stream('C0EF19BC'))],
  ['audio/x-ms-wma', bytes(header(2), other(30_000), audio), 'behind cover art'],
  ['audio/x-ms-wma', withPictures([2, 1], [2, 1], [1, 1], [1, 2]), 'a cover as a picture stream'],
  ['video/x-ms-wmv', withPictures([2, 1], [1, 1], [2, 2]), 'two pictures'],
];

export const hostile: HostileInput[] = [
  {
    name: 'four billion ASF objects',
    build: () => bytes(header(-1), repeated(other(0), 1e5)),
    mime: 'application/vnd.ms-asf',
    limit: 'chainLength',
  },
  { name: 'an ASF object of length zero', build: () => bytes(header(-1), zeros(100)), mime: 'application/vnd.ms-asf' },
];
