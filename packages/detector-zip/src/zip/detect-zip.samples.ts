import { bytes, le16, randomBytes, utf16be, utf16le, zeros } from '#test/bytes';
import type { HostileInput, Sample } from '#test/sample';
import {
  contentTypes,
  DOCM,
  DOCX,
  DOCX_MAIN,
  docxMembers,
  endRecords,
  file,
  jarMembers,
  typeList,
  zip,
  zipParts,
} from '../../../containers/src/zip/zip.fixtures.js';

const ZIP = 'application/zip';
const JAR = 'application/java-archive';
const listed = (content: string | Uint8Array, name = '[Content_Types].xml') =>
  zip([file(name, content), 'word/document.xml']);
const list = typeList(DOCX_MAIN);
const typesLast = docxMembers.toReversed();
const LAUNCHER = '#!/bin/sh\nexec java -jar "$0"\n';

export const samples: Sample[] = [
  [DOCX, zip(typesLast, { descriptors: true }), 'data descriptors, content types last'],
  [DOCX, zip(typesLast, { zip64: true }), 'zip64'],
  [DOCX, zip(docxMembers, { comment: 'c'.repeat(0xffff) }), 'the longest comment'],
  [DOCX, zip(docxMembers, { comment: zip([]) }), 'an end record in the comment'],
  [DOCX, bytes(zip(docxMembers), zeros(3000)), 'trailing bytes'],
  [DOCX, bytes('\0\x01junk', zip(docxMembers)), 'prepended bytes'],
  [DOCX, bytes('\0\x01junk', zip(docxMembers, { zip64: true })), 'prepended bytes and zip64'],
  [DOCX, bytes('\0\x01junk', zip(docxMembers, { start: 6 })), 'prepended bytes that the offsets count'],
  [DOCX, listed(utf16le(`\ufeff${list}`)), 'UTF-16'],
  [DOCX, listed(utf16be(list)), 'UTF-16BE with no mark'],
  [DOCX, listed(`\ufeff${list.replaceAll('"', "'")}`, '/[CONTENT_TYPES].XML'), 'a mark, quotes and capitals'],
  [DOCX, listed(`<t:Types><t:Override\n ContentType = "${DOCX}.main+xml" PartName="/a>b"/>`), 'prefixes'],
  [DOCX, zip([{ ...contentTypes(' '.repeat(9000), DOCX_MAIN), size: 1 }]), 'a false size'],
  [DOCM, zip([...docxMembers, 'word\\vbaProject.bin'], { count: 3 }), 'a false count'],
  [
    JAR,
    zip(
      jarMembers.map((member) => ({
        ...(typeof member === 'string' ? { name: member } : member),
        extra: bytes(le16(7), le16(99), 0),
      })),
    ),
    'malformed extra fields',
  ],
  [JAR, zip([{ name: 'a', flags: 0x41 }, ...jarMembers]), 'a strongly encrypted member'],
  [JAR, bytes(zip(docxMembers), zip(jarMembers)), 'appended to a document'],
  [JAR, bytes(LAUNCHER, zip(jarMembers)), 'behind a launcher'],
];

function repeated(member: Parameters<typeof zipParts>[0][0], count: number) {
  const { locals, directory } = zipParts([member]);
  return bytes(
    locals,
    Buffer.alloc(directory.length * count, directory),
    endRecords(count, directory.length * count, locals.length, true),
  );
}

const streamed = (content: Uint8Array) =>
  zipParts([{ name: 'a', content, stored: true }], { descriptors: true }).locals;

export const hostile: HostileInput[] = [
  {
    name: 'many zip entries with long names and many extra fields',
    build: () => repeated({ name: 'Ã\\'.repeat(100), extra: zeros(256) }, 25_000),
    mime: ZIP,
    limit: 'entries',
  },
  { name: 'a million zip entries', build: () => repeated('a', 1_000_000), mime: ZIP, limit: 'entries' },
  {
    name: 'zip entries that yauzl refuses',
    build: () => repeated({ name: 'a', flags: 0x41 }, 30_000),
    mime: ZIP,
    limit: 'entries',
  },
  {
    name: 'zip entries with huge names',
    build: () => repeated('a'.repeat(0xffff), 300),
    mime: ZIP,
    limit: 'entries',
  },
  {
    name: 'zip entries with endless extra fields',
    build: () => repeated({ name: 'a', extra: zeros(0xfffc) }, 150),
    mime: ZIP,
    limit: 'entries',
  },
  {
    name: 'a zip bomb with a false size',
    build: () => zip([{ name: '[Content_Types].xml', content: zeros(64 << 20), size: 10 }]),
    mime: ZIP,
    limit: 'inflateBytes',
  },
  {
    name: 'endless content types',
    build: () => zip([contentTypes('<a b=""/>'.repeat(100_000), DOCX_MAIN)]),
    mime: ZIP,
    limit: 'entries',
  },
  {
    name: 'one endless content type element',
    build: () => zip([contentTypes(`<a${' b=""'.repeat(100_000)}${' '.repeat(400_000)}`)]),
    mime: ZIP,
  },
  {
    name: 'a million local headers',
    build: () => Buffer.alloc(32_000_000, zipParts(['a']).locals),
    mime: ZIP,
    limit: 'entries',
  },
  {
    name: 'a data descriptor that never comes',
    build: () => streamed(Buffer.alloc(8 << 20, 'PK\x03\x04')),
    mime: ZIP,
    limit: 'streamBytes',
  },
  {
    name: 'a tail of false end records',
    build: () => bytes(streamed(randomBytes(9000)), Buffer.alloc(66_000, endRecords(1, 46, 0))),
    mime: ZIP,
    limit: 'reads',
  },
];
