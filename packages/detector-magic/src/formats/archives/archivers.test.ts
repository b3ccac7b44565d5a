import { be32, bytes, hex, layout, le16, le32, padded } from '#test/bytes';
import { testSamples } from '#test/samples';
import { samples } from './archivers.samples.js';
import { testNearMisses } from './near-misses.fixtures.js';

testSamples(samples);
testNearMisses([
  ['application/x-archive', '!<arch>\nis how an ar archive begins.\n', 'prose'],
  ['application/x-cpio', `070707${'0'.repeat(100)}\n`, 'a long number'],
  ['application/x-cpio', padded(64, hex('C771')), 'no name'],
  ['application/x-lha', padded(64, '  -abc-'), 'an unknown method'],
  ['application/x-arj', padded(64, hex('60EA'), le16(4000), 30), 'too long a header'],
  [
    'application/x-arc',
    bytes(layout(29, { 0: '\x1a\x02A.TXT', 15: le32(2) }), 'hi there'),
    'no header behind the member',
  ],
  ['application/x-dar', padded(32, be32(123)), 'only the number'],
  [
    'application/x-macbinary',
    layout(1024, { 1: '\x04Note', 65: 'TEXTttxt', 83: be32(100) }),
    'forks that do not fill the file',
  ],
  ['application/x-macbinary', layout(256, { 1: '\x04Note', 122: hex('8181 0001') }), 'a wrong checksum'],
  ['application/warc', 'WARC/1.1 is the current version.', 'prose'],
]);
