import { bytes, hex, le32, le64, zeros } from '#test/bytes';
import type { HostileInput, Sample } from '#test/sample';
import { repeated } from './media.fixtures.js';

const object = (guid: string, body: Uint8Array) => bytes(hex(guid), le64(24 + body.length), body);
const stream = (kind: string) =>
  object('9107DCB7B7A9CF118EE600C00C205365', bytes(hex(`${kind}4D5BCF11A8FD00805F5C442B`), zeros(38)));
const header = (count: number) => bytes(hex('3026B2758E66CF11A6D900AA0062CE6C'), le64(0), le32(count), 1, 2);
const other = (length: number) => object('40A4D0D207E3D21197F000A0C95EA850', zeros(length));
const audio = stream('409E69F8');

export const samples: Sample[] = [
  ['application/vnd.ms-asf', bytes(header(1), other(10))],
  ['application/vnd.ms-asf', bytes(header(2), audio), 'cut between its streams'],
  ['video/x-ms-wmv', bytes(header(2), audio, stream('C0EF19BC'))],
  ['audio/x-ms-wma', bytes(header(2), other(30_000), audio), 'behind cover art'],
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
