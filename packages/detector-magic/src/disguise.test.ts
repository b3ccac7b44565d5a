import { expect, test } from 'vitest';
import { be16, be32, bytes, hex, layout, le32, padded, utf16le, zeros } from '#test/bytes';
import { detect, mimeOf } from '#test/samples';
import { formats } from './formats/index.js';
import { ftyp, id3, mp3Frames } from './formats/media/media.fixtures.js';
import { parseSignature } from './signature.js';
import { signaturesOf } from './signature-index.js';

const PHP = '<?php echo "hello"; ?>\n';
const PAGE = '<!DOCTYPE html><html><body><script>document.title = 1</script></body></html>\n';
const SHELL = '#!/bin/sh\necho hello\nexit\n';
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" onload="run()"></svg>\n';
const PLAIN_SCRIPT = 'import sys\nfor line in sys.stdin:\n    print(line.upper())\n';
const ELF = padded(200, '\x7fELF', 2, 1, 1, zeros(9), 2, 0, 62, 0, 1);
const EXE = layout(300, { 0: 'MZ\x90\0\x03\0', 60: le32(128), 128: 'PE\0\0\x64\x86' });
const CODE = { PHP, PAGE, SHELL, SVG, ELF, EXE, 'a long page': PAGE.repeat(400) };
const PDF = '%PDF-1.4\n%\xe2\xe3\xcf\xd3\n1 0 obj\n<< /Type /Catalog >>\nendobj\n%%EOF\n';
const JFIF = bytes(hex('FFD8 FFE0 0010'), padded(14, 'JFIF\0', 1, 1));
const QUANTIZATION = padded(69, hex('FFDB 0043'));

const isUploadType = (mime: string) =>
  /^(?:image|audio|video|font)\/(?!svg)|pdf|zip$|7z|rar$|xz$|zstd|ole-storage|msword|dicom|ogg$|asf$/.test(mime);

/** The bytes of each signature that lies in one piece near the start. */
const marks = formats.flatMap((format) =>
  signaturesOf(format)
    .map(parseSignature)
    .filter(([first, second]) => !second && first.offset >= 0 && first.offset < 4096)
    .map(([{ offset, values }]) => ({ format, offset, mark: bytes(values) })),
);

function admitted(inputs: { note: string; content: Uint8Array }[]) {
  return inputs
    .map(({ note, content }) => ({ note, ...detect(content) }))
    .filter(({ mime, confidence }) => isUploadType(mime) && !(mime === 'application/pdf' && confidence === 'guess'))
    .map(({ note, mime }) => `${note} as ${mime}`);
}

test.each(Object.entries(CODE))('no signature carries %s through', (_, code) => {
  const inputs = marks.flatMap(({ format, offset, mark }) =>
    ['', '\n'].map((gap) => ({ note: format.mime, content: bytes(zeros(offset), mark, gap, code) })),
  );
  expect(inputs.length).toBeGreaterThan(2000);
  expect(admitted(inputs)).toEqual([]);
});

test('no signature of a binary format carries a script through that has no mark of its own', () => {
  const inputs = marks
    .filter(({ format }) => !format.text)
    .map(({ format, offset, mark }) => ({ note: format.mime, content: bytes(zeros(offset), mark, PLAIN_SCRIPT) }));
  expect(admitted(inputs)).toEqual([]);
});

const OPENINGS = [
  SHELL,
  PHP,
  PAGE,
  SVG,
  ELF.subarray(0, 24),
  `\xef\xbb\xbf${PHP}`,
  `\r\n \t${SVG}`,
  '<!-- a note -->\n<p>',
  '/* a note */ <?php ',
  '<?xml version="1.0"?>\n',
  '<x onfocus=run()>',
  utf16le('\uFEFF<html>'),
].map((opening) => bytes(opening));

test.each(OPENINGS.map((opening) => [JSON.stringify(opening.toString('latin1')), opening]))(
  'a mark further on does not outweigh the opening %s',
  (_, opening) => {
    const further = marks.filter(({ offset }) => offset >= opening.length);
    const found = further.filter(({ format, offset, mark }) => {
      return mimeOf(layout(8192, { 0: opening, [offset]: mark })) === format.mime;
    });
    expect(further.length).toBeGreaterThan(20);
    expect(found.map(({ format }) => format.mime).filter((mime) => !mime.includes('kernel'))).toEqual([]);
    expect(mimeOf(bytes(opening, PDF))).not.toBe('application/pdf');
    expect(mimeOf(layout(40_000, { 0: opening, 32769: 'CD001' }))).not.toBe('application/vnd.efi.iso');
  },
);

test.each([
  ['a JFIF segment', JFIF],
  ['a JPEG table marker', hex('FFD8 FFDB')],
  ['an empty JPEG', hex('FFD8 FFD9')],
  ['a PNG header', bytes('\x89PNG\r\n\x1a\n', be32(13), 'IHDR', be32(300), be32(300), 8, 6, 1, 1, 1, 'abcd')],
  ['a GIF screen', bytes('GIF89a', 1, 0, 1, 0, 0, 0, 0)],
  ['a GIF palette', bytes('GIF89a', 1, 0, 1, 0, 0x83, 0, 0, Buffer.alloc(48, 7))],
  ['a TIFF header', bytes('II*\0', le32(8))],
  ['a WAV format chunk', bytes('RIFF', le32(999), 'WAVEfmt ', le32(16), Buffer.alloc(16, 1))],
  ['the brands of a movie', ftyp('isom', 'isom', 'iso2', 'avc1', 'mp41')],
  ['the brands of a picture', ftyp('heic', 'mif1', 'heic', 'miaf', 'MiHB')],
  ['FLAC stream information', bytes('fLaC', 0x80, 0, be16(34), Buffer.alloc(34, 1))],
  ['an MP3 frame header', hex('FFFB 9064')],
  ['the mark of AMR', '#!AMR\n'],
  ['an empty ID3 tag', id3(0)],
  ['an ID3 tag of padding', id3(500)],
  ['an ID3 tag with a title', bytes(id3(16).subarray(0, 10), 'TIT2', be32(6), 0, 0, 0, 'Title')],
  ['an ID3 header that claims the whole file', id3(100_000).subarray(0, 10)],
  ['an ID3 tag and the mark of FLAC', bytes(id3(0), 'fLaC')],
  ['a PDF header', '%PDF-1.7\n'],
  ['a gzip header', bytes(hex('1F8B 0800'), zeros(5), 3)],
  ['the first fields of a font', bytes('wOF2', be32(0x10000), be32(9000), be16(12))],
  ['the first fields of a Photoshop image', bytes('8BPS', 0, 1, zeros(6), be16(3))],
  ['a Flash video header', bytes('FLV', 1, 5, be32(9))],
])('code right behind %s rules the format out', (_, start) => {
  const inputs = Object.entries({ ...CODE, PLAIN_SCRIPT }).map(([note, code]) => ({
    note,
    content: bytes(start, code),
  }));
  expect(admitted(inputs)).toEqual([]);
});

test.each([
  ['an Exif segment', bytes(hex('FFD8 FFE1 4000'), 'Exif\0\0II*\0', le32(8), Buffer.alloc(30, 1))],
  ['a JPEG table', bytes(JFIF, hex('FFDB 0043'), Buffer.alloc(40, 1))],
  ['the start header of 7z', bytes('7z', hex('BCAF 271C 0004'), Buffer.alloc(22, 1))],
  ['the block header of xz', bytes(hex('FD37 7A58 5A00 0004 E6D6 B446 0200 2101 1600 0000 742F E5A3'))],
  ['the stream information of FLAC', bytes('fLaC', 0x80, 0, be16(34), Buffer.alloc(24, 1))],
])('code within %s rules the format out', (_, start) => {
  expect(admitted([PHP, PAGE, SHELL].map((code) => ({ note: code, content: bytes(start, code) })))).toEqual([]);
});

test('an empty ID3 tag before unknown bytes is not audio', () => {
  expect(mimeOf(bytes(id3(0), hex('0102 0304 0506 0708')))).toBe('application/octet-stream');
});

test.each([
  ['application/pdf', 'behind junk bytes', bytes(hex('00 9F 12 80'), 'junk', PDF)],
  ['application/pdf', 'behind HTTP headers', bytes('HTTP/1.1 200 OK\r\nServer: a\r\n\r\n', PDF)],
  ['application/pdf', 'that quotes a page', bytes(PDF, PAGE)],
  ['image/jpeg', 'with code in a comment', bytes(hex('FFD8 FFFE'), be16(2 + PHP.length), PHP, QUANTIZATION)],
  [
    'image/jpeg',
    'with a long comment',
    bytes(hex('FFD8 FFFE'), be16(2 + 200 * PAGE.length), PAGE.repeat(200), QUANTIZATION),
  ],
  ['image/jpeg', 'with stray bytes between segments', bytes(JFIF, 1, 2, 3, QUANTIZATION)],
  ['image/gif', 'with code in a comment', bytes('GIF89a', 1, 0, 1, 0, 0, 0, 0, hex('21FE'), PHP.length, PHP, 0, ',')],
  [
    'audio/mpeg',
    'with code as its title',
    bytes(id3(34).subarray(0, 10), 'TIT2', be32(24), 0, 0, 0, PHP, mp3Frames(3)),
  ],
  ['application/gzip', 'that stores a page', bytes(hex('1F8B 0800'), zeros(6), hex('01 4D00 B2FF'), PAGE)],
  [
    'application/x-xz',
    'that stores a script',
    bytes(hex('FD37 7A58 5A00 0004 E6D6 B446 0200 2101 1600 0000 742F E5A3 0100 16'), PHP),
  ],
  ['application/dicom', 'with a title in its preamble', layout(200, { 0: 'Scanner <model 3>', 128: 'DICM' })],
])('%s %s keeps its type', (mime, _, content) => {
  expect(detect(content)).toMatchObject({ mime, confidence: 'certain' });
});

test.each([
  ['image/jpeg', 3, bytes(JFIF, QUANTIZATION)],
  ['image/jpeg', 3, bytes(JFIF, hex('FFFE'), be16(2 + PLAIN_SCRIPT.length), PLAIN_SCRIPT, QUANTIZATION)],
  ['image/png', 8, bytes('\x89PNG\r\n\x1a\n', be32(13), padded(21, 'IHDR'), be32(9), 'IDAT')],
  ['audio/wav', 12, bytes('RIFF', le32(999), 'WAVEfmt ', le32(16), zeros(16), 'data')],
  ['audio/flac', 6, bytes('fLaC', 0x80, 0, be16(34), zeros(34))],
  ['application/pdf', 5, bytes(PDF)],
])('%s keeps its type wherever it is cut, from %i bytes on', (mime, least, content) => {
  const types = Array.from({ length: content.length - least }, (_, more) => mimeOf(content.subarray(0, least + more)));
  expect(new Set(types)).toEqual(new Set([mime]));
});
