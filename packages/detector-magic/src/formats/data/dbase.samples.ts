import { bytes, layout, le16, le32 } from '#test/bytes';
import type { Sample } from '#test/sample';

const start = (version: number, headerBytes: number) =>
  bytes(version, 124, 5, 17, le32(0), le16(headerBytes), le16(11));

export const samples: Sample[] = [
  ['application/x-dbf', layout(66, { 0: start(0x03, 65), 32: 'NAME', 43: 'C', 48: 10, 64: '\r\x1a' })],
  ['application/x-dbf', layout(328, { 0: start(0x30, 328), 32: 'NAME', 43: 'C', 48: 10, 64: '\r' }), 'Visual FoxPro'],
  [
    'application/x-dbf',
    layout(118, { 0: start(0x04, 117), 32: 'DB437US0', 68: 'Name', 100: 'C\n', 116: '\r\x1a' }),
    'level 7',
  ],
];
