import { be32, hex, le32, padded } from '#test/bytes';
import type { Sample } from '#test/sample';

const dictionaryWith = (key: string) => padded(96, 'bplist00', hex('D10102 5F10'), key.length, key);

export const samples: Sample[] = [
  ['application/x-bplist', dictionaryWith('CFBundleIdentifier')],
  ['application/x-webarchive', dictionaryWith('WebMainResource')],
  ['application/x-bplist-itunes', dictionaryWith('Library Persistent ID')],
  ['application/x.apple.alias', padded(64, 'book', le32(0), 'mark')],
  ['application/x-apple-ds-store', padded(64, be32(1), 'Bud1')],
  ['application/x-apple-bom', padded(64, 'BOMStore', be32(1))],
  ['application/x-apple-nib-archive', padded(64, 'NIBArchive', le32(1))],
];
