import { type DetectionInput, findText, latin1, u8 } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';
import { isBetween } from '../archives/fields.js';
import { isMessagePack } from './message-pack.js';
import { isPickle } from './pickle.js';

/** Keys are sorted, so a torrent starts with one of the few that it may have. */
const TORRENT_START = /^d(?:8:announce\d{1,4}:|13:announce-listl|4:infod\d{1,2}:)/;
const OTHER_TORRENT_START = /^d\d{1,2}:[a-z][a-z _.-]{3,30}[\dild]/;

function isTorrent({ head }: DetectionInput): boolean {
  if (!isBetween(u8(head, 1), 0x31, 0x39)) return false;
  const start = latin1(head, 0, 40);
  return TORRENT_START.test(start) || (OTHER_TORRENT_START.test(start) && findText(head, '4:infod') > 0);
}

const sf3 = (id: string, kind: string, extension: string): MagicFormat => ({
  mime: `application/x.sf3-${kind}`,
  description: `SF3 ${kind}`,
  extensions: [`${extension}.sf3`],
  alsoNamed: ['sf3'],
  signature: `81 "SF3" 00 E0 D0 0D 0A 0A ${id}`,
});

/** Tables, streams of records and serialised objects. */
export const serializationFormats: readonly MagicFormat[] = [
  // https://parquet.apache.org/docs/file-format/; "PARE" when the footer is encrypted.
  {
    mime: 'application/vnd.apache.parquet',
    description: 'Parquet table',
    extensions: ['parquet'],
    aliases: ['application/x-parquet'],
    alsoNamed: ['parq', 'pq'],
    signature: ['"PAR1"', '"PARE"'],
  },
  // https://arrow.apache.org/docs/format/Columnar.html
  {
    mime: 'application/vnd.apache.arrow.file',
    description: 'Arrow table',
    extensions: ['arrow', 'feather'],
    aliases: ['application/x-apache-arrow'],
    alsoNamed: ['ipc'],
    // Early writers left out the padding.
    signature: '"ARROW1"',
  },
  // A stream has no magic: a continuation mark, a length, then the root of a FlatBuffers message.
  {
    mime: 'application/vnd.apache.arrow.stream',
    description: 'Arrow stream',
    extensions: ['arrows'],
    alsoNamed: ['arrow', 'ipc'],
    content: 'sometimes',
    signature: [
      'FF FF FF FF ?? ?? ?? 00 10 00 00 00 00 00 0A 00',
      'FF FF FF FF ?? ?? ?? 00 14 00 00 00 00 00 00 00 0C 00',
    ],
  },
  {
    mime: 'application/x-feather',
    description: 'Feather table (version 1)',
    alsoDeclared: ['application/vnd.apache.arrow.file'],
    alsoNamed: ['feather'],
    signature: '"FEA1"',
  },
  // https://orc.apache.org/specification/ORCv1/: the postscript, before the last byte, repeats the magic.
  {
    mime: 'application/x-orc',
    description: 'ORC table',
    alsoNamed: ['orc'],
    signature: { bytes: '"ORC"', and: { offset: -4, bytes: '"ORC"' } },
  },
  // Avro Specification, "Object Container Files"
  {
    mime: 'application/avro',
    description: 'Avro data',
    extensions: ['avro'],
    aliases: ['application/x-avro', 'avro/binary'],
    signature: '"Obj" 01',
  },
  // Hadoop's SequenceFile
  {
    mime: 'application/x-hadoop-sequence-file',
    description: 'Hadoop sequence file',
    alsoNamed: ['seq'],
    signature: ['"SEQ" 06', '"SEQ" 05', '"SEQ" 04'],
  },
  // RFC 8949, 3.4.6: the tag is optional.
  {
    mime: 'application/cbor',
    description: 'CBOR data',
    extensions: ['cbor'],
    content: 'sometimes',
    container: true,
    signature: 'D9 D9 F7',
    text: false,
  },
  {
    mime: 'application/vnd.msgpack',
    description: 'MessagePack data',
    extensions: ['msgpack'],
    aliases: ['application/msgpack', 'application/x-msgpack'],
    alsoNamed: ['mpk'],
    content: 'sometimes',
    container: true,
    confidence: 'likely',
    signature: [
      { bytes: '80', mask: 'E0' },
      { bytes: 'DC', mask: 'FC' },
    ],
    text: true,
    check: isMessagePack,
  },
  // "ERIS link files": an array whose first item is a read capability, under tag 276.
  {
    mime: 'application/x-eris-link+cbor',
    description: 'ERIS link',
    extensions: ['eris'],
    parent: 'application/cbor',
    signature: 'D9 D9 F7 84 D9 01 14 58 42',
  },
  // https://ipld.io/specs/transport/car/: version 2's pragma, and version 1's header behind its length.
  {
    mime: 'application/vnd.ipld.car',
    description: 'Content-addressable archive',
    alsoNamed: ['car'],
    signature: ['0A A1 67 "version" 02', '?? A2 65 "roots"', '?? ?? A2 65 "roots"'],
    text: false,
  },
  // Amazon Ion, "Binary Encoding"
  {
    mime: 'application/x-amazon-ion',
    description: 'Binary Ion data',
    extensions: ['10n'],
    alsoNamed: ['ion'],
    signature: 'E0 01 00 EA',
  },
  // FasterXML, "Smile Format Specification"
  {
    mime: 'application/x-jackson-smile',
    description: 'Smile data',
    alsoNamed: ['sml', 'smile'],
    signature: { bytes: '3A 29 0A 00 F8', mask: 'FF FF FF F8 FD' },
    text: true,
  },
  // ITU-T X.891, 12.6
  {
    mime: 'application/fastinfoset',
    description: 'Fast Infoset document',
    extensions: ['finf'],
    alsoNamed: ['fi'],
    signature: 'E0 00 00 01',
  },
  // W3C, "Efficient XML Interchange (EXI) Format 1.0", 5.1: the cookie is optional.
  {
    mime: 'application/exi',
    description: 'Efficient XML Interchange document',
    extensions: ['exi'],
    content: 'sometimes',
    signature: { bytes: '"$EXI" 80', mask: 'FF FF FF FF C0' },
  },
  // Java Object Serialization Specification, 6.4
  {
    mime: 'application/x-java-serialized-object',
    description: 'Serialized Java object',
    extensions: ['ser'],
    aliases: ['application/java-serialized-object'],
    container: true,
    signature: 'AC ED 00 05',
  },
  // [MS-NRBF], 2.6.1
  {
    mime: 'application/x-dotnet-serialized-object',
    description: 'Serialized .NET object',
    container: true,
    signature: '00 01 00 00 00 FF FF FF FF 01 00 00 00 00 00 00 00',
  },
  // Protocols 0 and 1 have no header.
  {
    mime: 'application/x-python-pickle',
    description: 'Python pickle',
    extensions: ['pickle'],
    aliases: ['application/python-pickle'],
    alsoNamed: ['pkl', 'p', 'pck', 'joblib', 'sav'],
    content: 'sometimes',
    container: true,
    signature: ['80 02', '80 03', '80 04', '80 05'],
    check: isPickle,
  },
  // Perl's Storable.xs
  {
    mime: 'application/x-perl-storable',
    description: 'Perl Storable data',
    container: true,
    signature: ['"pst0" 04', '"pst0" 05'],
  },
  // BEP 3
  {
    mime: 'application/x-bittorrent',
    description: 'BitTorrent metainfo',
    extensions: ['torrent'],
    signature: '"d"',
    text: true,
    check: isTorrent,
  },
  // GNUnet's gnunet_fs_service.h
  {
    mime: 'application/gnunet-directory',
    description: 'GNUnet directory',
    extensions: ['gnd'],
    signature: '89 "GND" 0D 0A 1A 0A',
  },
  // Shirakumo, "Simple File Format Family"
  sf3('01', 'archive', 'ar'),
  sf3('04', 'log', 'log'),
  sf3('07', 'table', 'tab'),
  sf3('08', 'text', 'txt'),
];
