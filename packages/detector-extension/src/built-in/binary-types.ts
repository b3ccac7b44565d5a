import type { TypeDefinition } from '@filesniff/core';
import { define } from './row.js';

const unmarked = define({ parent: 'application/octet-stream' }, [
  ['application/bson', 'BSON data', 'bson'],
  ['application/vnd.msgpack', 'MessagePack data', 'msgpack', 'application/msgpack application/x-msgpack'],
  ['application/vnd.dna', 'SnapGene sequence', 'dna'],
  ['application/vnd.mapbox-vector-tile', 'Mapbox vector tile', 'mvt'],
  ['application/x-atari-2600-rom', 'Atari 2600 cartridge', 'a26'],
  ['application/x-atari-5200-rom', 'Atari 5200 cartridge', 'a52'],
  ['application/x-atari-jaguar-rom', 'Atari Jaguar cartridge', 'j64'],
  ['application/x-chip8-program', 'CHIP-8 program', 'ch8'],
  ['application/x-pc-engine-rom', 'PC Engine cartridge', 'pce'],
  ['application/x-sg1000-rom', 'SG-1000 cartridge', 'sg'],
  ['application/x-tfrecord', 'TensorFlow records', 'tfrecord tfrecords'],
  ['application/x-thomson-cassette', 'Thomson cassette', 'k7'],
  ['audio/g722', 'G.722 audio', 'g722'],
  ['audio/g729', 'G.729 audio', 'g729'],
  ['audio/pcma', 'A-law audio', 'alaw'],
  ['audio/pcmu', 'µ-law audio', 'ulaw'],
  ['image/x-minolta-mdc', 'Minolta RD-175 raw image', 'mdc'],
  ['image/g3fax', 'Group 3 fax image', 'g3', 'image/fax-g3'],
]);

/** Formats that are an ordinary file of another type, with nothing inside to tell them by. */
const renamed = [
  ...define({ parent: 'application/vnd.rar' }, [
    ['application/vnd.comicbook-rar', 'Comic book (RAR)', 'cbr', 'application/x-cbr'],
  ]),
  ...define({ parent: 'application/vnd.ms-cab-compressed' }, [
    ['application/x-windows-themepack', 'Windows theme pack', 'themepack deskthemepack'],
  ]),
  ...define({ parent: 'application/vnd.sqlite3' }, [
    ['application/x-kexiproject-sqlite3', 'Kexi database', 'kexi', 'application/x-kexiproject-sqlite'],
  ]),
  ...define({ parent: 'application/x-bzip2' }, [
    ['application/x-pyspread-bz-spreadsheet', 'Pyspread spreadsheet', 'pys'],
  ]),
  ...define({ parent: 'image/jpeg' }, [['video/x-mjpeg', 'Motion JPEG stream', 'mjpeg mjpg']]),
  // mime-types gives this type to every comic book.
  { mime: 'application/vnd.comicbook-rar', alsoNamed: ['cbz', 'cbt', 'cb7'] },
  ...define({ parent: 'application/x-tar' }, [['application/x-cbt', 'Comic book (tar)', 'cbt']]),
  ...define({ parent: 'application/x-7z-compressed' }, [['application/x-cb7', 'Comic book (7-Zip)', 'cb7']]),
  ...define({ parent: 'application/vnd.squashfs' }, [['application/vnd.snap', 'Snap package', 'snap']]),
  ...define({ parent: 'application/pdf' }, [['application/x-wwf', 'WWF document', 'wwf', 'application/wwf']]),
];

export const binaryTypes: readonly TypeDefinition[] = [...unmarked, ...renamed];
