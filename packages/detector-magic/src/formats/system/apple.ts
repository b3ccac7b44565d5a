import { type DetectionInput, findText, u8 } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';

const BINARY_PLIST = 'application/x-bplist';
const DICTIONARY = 0xd;
/** The root's keys are written straight after it. */
const ROOT_KEYS_BYTES = 512;

/** Each key with the marker and length of an ASCII string. */
const KINDS_BY_KEY = [
  ['_\x10\x0fWebMainResource', 'application/x-webarchive'],
  ['_\x10\x15Library Persistent ID', 'application/x-bplist-itunes'],
] as const;

function propertyListKind({ head }: DetectionInput): string | true {
  if (u8(head, 8) >> 4 !== DICTIONARY) return true;
  return KINDS_BY_KEY.find(([key]) => findText(head, key, 9, ROOT_KEYS_BYTES) >= 0)?.[1] ?? true;
}

/** Files that macOS and iOS keep for themselves. */
export const appleFormats: readonly MagicFormat[] = [
  // Core Foundation's CFBinaryPList.c
  {
    mime: BINARY_PLIST,
    description: 'Binary property list',
    extensions: ['bplist'],
    alsoNamed: ['plist', 'strings', 'stringsdict', 'nib', 'webloc', 'mobileconfig'],
    alsoDeclared: ['application/x-plist'],
    container: true,
    signature: ['"bplist0"', '"bplist1"'],
    check: propertyListKind,
  },
  {
    mime: 'application/x-webarchive',
    description: 'Safari web archive',
    extensions: ['webarchive'],
    parent: BINARY_PLIST,
    content: 'sometimes',
  },
  { mime: 'application/x-bplist-itunes', description: 'iTunes library property list', parent: BINARY_PLIST },
  // The mac_alias documentation, "Mac Bookmark Format". An alias bears the name of its target.
  {
    mime: 'application/x.apple.alias',
    description: 'macOS alias',
    alsoNamed: ['alias'],
    container: true,
    signature: '"book" 00 00 00 00 "mark" 00 00 00 00',
  },
  // Mac::Finder::DSStore, "DSStoreFormat"
  {
    mime: 'application/x-apple-ds-store',
    description: 'Finder folder settings',
    extensions: ['ds_store'],
    signature: '00 00 00 01 "Bud1"',
  },
  // bom(5); compiled asset catalogues use the same store.
  {
    mime: 'application/x-apple-bom',
    description: 'Apple bill of materials',
    alsoNamed: ['bom', 'car'],
    signature: '"BOMStore" 00 00 00 01',
  },
  {
    mime: 'application/x-apple-nib-archive',
    description: 'Compiled Interface Builder file',
    alsoNamed: ['nib'],
    signature: '"NIBArchive" 01 00 00 00',
  },
];
