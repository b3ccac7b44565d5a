import type { MagicFormat } from '../../format.js';

/** Recordings of network, bus and robot traffic. */
export const captureFormats: readonly MagicFormat[] = [
  // draft-ietf-opsawg-pcap: microseconds, nanoseconds and the modified form, each in either byte order.
  {
    mime: 'application/vnd.tcpdump.pcap',
    description: 'Packet capture',
    extensions: ['pcap', 'cap', 'dmp'],
    aliases: ['application/x-pcap', 'application/pcap'],
    alsoNamed: ['dump', 'pcapng'],
    signature: ['D4 C3 B2 A1', 'A1 B2 C3 D4', '4D 3C B2 A1', 'A1 B2 3C 4D', '34 CD B2 A1', 'A1 B2 CD 34'],
    text: false,
  },
  // draft-ietf-opsawg-pcapng, 4.1
  {
    mime: 'application/x-pcapng',
    description: 'Packet capture (pcapng)',
    extensions: ['pcapng', 'ntar', 'scap'],
    aliases: ['application/vnd.tcpdump.pcapng'],
    alsoNamed: ['pcap', 'cap'],
    signature: ['0A 0D 0D 0A ?? ?? ?? ?? 4D 3C 2B 1A', '0A 0D 0D 0A ?? ?? ?? ?? 1A 2B 3C 4D'],
  },
  // RFC 1761, and its Bluetooth offshoot
  {
    mime: 'application/x-snoop',
    description: 'Snoop packet capture',
    extensions: ['snoop'],
    alsoNamed: ['cap'],
    signature: '"snoop" 00 00 00',
  },
  {
    mime: 'application/x-btsnoop',
    description: 'Bluetooth HCI capture',
    extensions: ['btsnoop'],
    alsoNamed: ['log', 'cfa'],
    signature: '"btsnoop" 00',
  },
  {
    mime: 'application/x-netmon',
    description: 'Network Monitor capture',
    alsoNamed: ['cap'],
    signature: ['"GMBU" ?? 02', '"RTSS" ?? 01'],
  },
  { mime: 'application/x-netxray', description: 'NetXRay capture', alsoNamed: ['cap'], signature: '"XCP" 00 "00"' },
  {
    mime: 'application/x-sniffer-capture',
    description: 'Sniffer capture',
    alsoNamed: ['cap', 'enc', 'trc'],
    signature: '"TRSNIFF data    " 1A',
  },
  {
    mime: 'application/x-vector-blf',
    description: 'Vector bus log',
    alsoNamed: ['blf'],
    signature: '"LOGG" 90 00 00 00',
  },
  // ASAM MDF: the identification block, of a finished or an unfinished file.
  {
    mime: 'application/x-asam-mdf',
    description: 'ASAM measurement data',
    extensions: ['mf4'],
    alsoNamed: ['mdf', 'dat'],
    signature: ['"MDF     " ?? "."', '"UnFinMF " ?? "."'],
  },
  // http://wiki.ros.org/Bags/Format/2.0
  { mime: 'application/x-rosbag', description: 'ROS bag', alsoNamed: ['bag'], signature: '"#ROSBAG V"' },
  // https://mcap.dev/spec
  { mime: 'application/x-mcap', description: 'MCAP recording', extensions: ['mcap'], signature: '89 "MCAP0" 0D 0A' },
];
