import { be16, be32, le16, le32, padded } from '#test/bytes';
import type { Sample } from '#test/sample';

export const samples: Sample[] = [
  ['application/vnd.tcpdump.pcap', padded(24, le32(0xa1b2c3d4), le16(2), le16(4))],
  ['application/vnd.tcpdump.pcap', padded(24, be32(0xa1b23c4d), be16(2), be16(4)), 'big-endian, in nanoseconds'],
  ['application/x-pcapng', padded(28, '\n\r\r\n', le32(28), le32(0x1a2b3c4d))],
  ['application/x-pcapng', padded(28, '\n\r\r\n', be32(28), be32(0x1a2b3c4d)), 'big-endian'],
  ['application/x-snoop', padded(16, 'snoop\0\0\0', be32(2))],
  ['application/x-btsnoop', padded(16, 'btsnoop\0', be32(1))],
  ['application/x-netmon', padded(72, 'GMBU', 0, 2)],
  ['application/x-netxray', padded(128, 'XCP\0', '002.001')],
  ['application/x-sniffer-capture', padded(64, 'TRSNIFF data    \x1a')],
  ['application/x-vector-blf', padded(144, 'LOGG', le32(144))],
  ['application/x-asam-mdf', padded(64, 'MDF     4.10    ')],
  ['application/x-rosbag', padded(64, '#ROSBAG V2.0\n', le32(69))],
  ['application/x-mcap', padded(32, '\x89MCAP0\r\n\x01')],
];
