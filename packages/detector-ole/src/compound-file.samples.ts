import { le32 } from '#test/bytes';
import type { HostileInput, Sample } from '#test/sample';
import {
  compoundFile,
  numbered,
  rootOffset,
  streams,
} from '../../containers/src/compound-file/compound-file.fixtures.js';

const OLE = 'application/x-ole-storage';
const HWP = 'application/x-hwp-v5';
const crowded = { ...numbered(150), FileHeader: `${' '.repeat(55)}HWP Document File`, ...streams('last') };

export const samples: Sample[] = [
  [HWP, compoundFile(crowded), 'a directory and a mini stream of many sectors'],
  [HWP, compoundFile(crowded, { version: 4 }), 'version 4'],
];

function edited(edit: (file: Buffer, root: number) => void) {
  const file = compoundFile(streams('a', 'b'));
  edit(file, rootOffset(file));
  return file;
}

export const hostile: HostileInput[] = [
  {
    name: 'OLE entries that are their own siblings',
    build: () => edited((file, root) => file.set(le32(1), root + 128 + 68)),
    mime: OLE,
  },
  {
    name: 'a cyclic OLE directory chain',
    build: () =>
      edited((file, root) => {
        const sector = file.readUInt32LE(48);
        file.set(le32(sector), (file.readUInt32LE(76) + 1) * 512 + 4 * sector);
        file.set(le32(0x7fffffff), root + 76);
      }),
    mime: OLE,
    limit: 'chainLength',
  },
  {
    name: 'a cyclic OLE DIFAT',
    build: () =>
      edited((file, root) => {
        file.set(le32(0), 68);
        file.set(le32(0), 1020);
        file.set(le32(0x7fffffff), (file.readUInt32LE(76) + 1) * 512 + 4 * file.readUInt32LE(48));
        file.set(le32(8), root + 76);
      }),
    mime: OLE,
    limit: 'chainLength',
  },
  {
    name: 'an OLE root with 25,000 streams',
    build: () => compoundFile(numbered(25_000), { version: 4 }),
    mime: OLE,
    limit: 'entries',
  },
];
