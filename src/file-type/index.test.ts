import { join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import * as theirs from 'file-type';
import { describe, expect, it } from 'vitest';
import { bytes, randomBytes, utf8, utf16le } from '#test/bytes';
import { csv, docm, docx, elf, exe, html, jar, jpeg, mp4, pdf, png, svg, zip } from '#test/files';
import { temporaryFolder, writeTree } from '#test/folders';
import * as ours from './index.js';
import { NAMES } from './names.js';
import { getRegistry, translate } from './translate.js';

const folder = temporaryFolder();

describe.each([
  ['png', png(50_000)],
  ['jpg', jpeg()],
  ['pdf', pdf()],
  ['docx', docx()],
  ['docm', docm()],
  ['jar', jar()],
  ['zip', zip({ a: 'b' })],
  ['mp4', mp4(100)],
  ['m4p', bytes(Buffer.from('00000010', 'hex'), 'ftypM4P ', new Uint8Array(4))],
  ['gz', gzipSync('text')],
  ['exe', exe()],
  ['elf', elf()],
  ['xml', bytes('<?xml version="1.0"?>', svg())],
  ['xml', utf16le('\uFEFF<?xml version="1.0"?><a/>')],
  ['vcf', utf8('BEGIN:VCARD\r\nVERSION:3.0\r\nFN:Ada\r\nEND:VCARD\r\n')],
  [undefined, svg()],
  [undefined, html()],
  [undefined, csv()],
  [undefined, randomBytes(999)],
  [undefined, bytes()],
])('sample %#, %s', (ext, content) => {
  it("gets file-type's answer from every function", async () => {
    const expected = await theirs.fileTypeFromBuffer(content);
    expect(expected?.ext).toBe(ext);
    expect(await ours.fileTypeFromBuffer(content)).toStrictEqual(expected);
    expect(await ours.fileTypeFromBlob(new File([content], 'a.gif'))).toStrictEqual(expected);
    expect(await ours.fileTypeFromFile(join(writeTree(folder, { 'a.gif': content }), 'a.gif'))).toStrictEqual(expected);
    for (const open of [() => Readable.from([content]), () => new Blob([content]).stream()]) {
      expect(await ours.fileTypeFromStream(open())).toStrictEqual(expected);
      const stream = await ours.fileTypeStream(open());
      expect(stream.fileType).toStrictEqual(expected);
      expect((await buffer(stream)).equals(content)).toBe(true);
    }
  });
});

it("has file-type's supported sets", () => {
  const missing = [...theirs.supportedMimeTypes].filter((name) => !ours.supportedMimeTypes.has(name));
  expect(ours.supportedExtensions).toEqual(theirs.supportedExtensions);
  expect(missing).toEqual(['video/MP1S', 'video/MP2P']);
});

it('fails as file-type does', async () => {
  await expect(ours.fileTypeFromBuffer('text')).rejects.toThrow(TypeError);
  await expect(ours.fileTypeFromFile(join(folder, 'none'))).rejects.toMatchObject({ code: 'ENOENT' });
  expect(await ours.fileTypeFromFile(folder)).toBeUndefined();
  await expect(ours.fileTypeFromBuffer(png(), { signal: AbortSignal.abort() })).rejects.toMatchObject({
    name: 'AbortError',
  });
});

it('releases a stream that it has used', async () => {
  const input = Readable.from(Array(999).fill(png(50_000)));
  await ours.fileTypeFromStream(input);
  await expect.poll(() => input.destroyed).toBe(true);
});

it("does not take a name that means another format here for file-type's", () => {
  expect(translate({ mime: 'application/vnd.visio' })?.ext).toBe('cfb');
  expect(translate({ mime: 'application/vnd.ms-visio.drawing' })).toEqual({
    ext: 'vsdx',
    mime: 'application/vnd.visio',
  });
});

it('can give every name that it lists', () => {
  const { types } = getRegistry();
  const unreachable = NAMES.filter(
    ([, mime, ...own]) => !(own.length > 0 ? own : [mime]).every((type) => types.get(type)?.content),
  );
  expect(unreachable).toEqual([]);
});
