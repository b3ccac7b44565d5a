import { bytes, hex, le16, le32, le64, padded, zeros } from '#test/bytes';
import type { Sample } from '#test/sample';

const sf3 = (id: number) => padded(32, '\x81SF3\0\xe0\xd0\r\n\n', id);

export const samples: Sample[] = [
  ['application/vnd.apache.parquet', bytes('PAR1', zeros(16), 'PAR1')],
  ['application/vnd.apache.arrow.file', padded(32, 'ARROW1')],
  ['application/vnd.apache.arrow.stream', padded(128, le32(-1), le32(120), le32(16), le16(0), le16(10))],
  ['application/x-feather', padded(32, 'FEA1')],
  ['application/x-orc', bytes('ORC', zeros(20_000), 'ORC', 20)],
  ['application/avro', padded(32, 'Obj\x01')],
  ['application/x-hadoop-sequence-file', padded(32, 'SEQ\x06')],
  ['application/cbor', hex('D9D9F7 A1 6161 01')],
  ['application/x-eris-link+cbor', padded(80, hex('D9D9F7 84 D90114 5842'))],
  ['application/vnd.ipld.car', bytes(17, '\xa2eroots\x80gversion\x01'), 'version 1'],
  ['application/vnd.ipld.car', padded(51, '\n\xa1gversion\x02'), 'version 2'],
  ['application/x-amazon-ion', hex('E00100EA 20')],
  ['application/x-jackson-smile', bytes(':)\n\x01\xfa\xfb')],
  ['application/fastinfoset', padded(16, hex('E0000001'))],
  ['application/exi', padded(16, '$EXI\x80')],
  ['application/x-java-serialized-object', hex('ACED0005 70')],
  ['application/x-dotnet-serialized-object', padded(32, 0, le32(1), le32(-1), le32(1))],
  ['application/x-python-pickle', bytes('\x80\x02K\x07.'), 'a number'],
  ['application/x-python-pickle', bytes('\x80\x02ccollections\nOrderedDict\nq\0)Rq\x01.'), 'an object'],
  [
    'application/x-python-pickle',
    bytes('\x80\x04\x95', le64(20_007), 'B', le32(20_000), zeros(20_000), '\x94.'),
    'longer than the head',
  ],
  ['application/x-python-pickle', bytes('\x80\x03(', 'K\x01'.repeat(100), 't.'), 'many opcodes'],
  ['application/x-perl-storable', padded(32, 'pst0\x05\x0b')],
  ['application/x-bittorrent', 'd8:announce9:udp://a:14:infod4:name1:aee'],
  ['application/x-bittorrent', 'd10:created by1:a4:infod4:name1:aee', 'no tracker'],
  ['application/gnunet-directory', padded(32, '\x89GND\r\n\x1a\n')],
  ['application/x.sf3-archive', sf3(1)],
  ['application/x.sf3-log', sf3(4)],
  ['application/x.sf3-table', sf3(7)],
  ['application/x.sf3-text', sf3(8)],
  ['application/vnd.apache.arrow.file', padded(32, 'ARROW1', 0x80, 2), 'no padding'],
  ['application/vnd.msgpack', bytes(0x91, 0x82, 0xa2, 'id', 7, 0xa4, 'name', 0xa3, 'Ada')],
];
