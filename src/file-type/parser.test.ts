import { join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { detectXml } from '@file-type/xml';
import { tokenizer as rangeTokenizer } from '@tokenizer/range';
import * as theirs from 'file-type';
import * as strtok3 from 'strtok3';
import { describe, expect, it } from 'vitest';
import { bytes, utf8 } from '#test/bytes';
import { csv, docx, mp4, png, svg } from '#test/files';
import { temporaryFolder, writeTree } from '#test/folders';
import { FileTypeParser, fileTypeFromBuffer, fileTypeFromTokenizer } from './index.js';

const folder = temporaryFolder();
const streamsOf = (content) => [Readable.from([content], { objectMode: false }), new Blob([content]).stream()];

describe.each([
  ['svg', bytes('<?xml version="1.0"?>', svg())],
  ['kml', utf8('<?xml version="1.0"?><kml xmlns="http://www.opengis.net/kml/2.2"/>')],
  ['png', png(50_000)],
  ['docx', docx(200_000)],
  [undefined, csv()],
])('with @file-type/xml, %s', (ext, content) => {
  it("gets file-type's answer from every method", async () => {
    const options = { customDetectors: [detectXml] };
    const expected = await new theirs.FileTypeParser(options).fromBuffer(content);
    expect(expected?.ext).toBe(ext);
    const parser = new FileTypeParser(options);
    expect(await fileTypeFromBuffer(content, options)).toEqual(expected);
    expect(await parser.fromBlob(new Blob([content]))).toEqual(expected);
    expect(await parser.fromFile(join(writeTree(folder, { a: content }), 'a'))).toEqual(expected);
    for (const stream of streamsOf(content)) expect(await parser.fromStream(stream)).toEqual(expected);
    for (const input of streamsOf(content)) {
      const stream = await parser.toDetectionStream(input);
      expect(stream.fileType).toEqual(expected);
      expect((await buffer(stream)).equals(content)).toBe(true);
    }
  });
});

it('reads a few ranges through the tokenizer that the S3 and HTTP ones are built on', async () => {
  const content = mp4(5_000_000);
  let fetched = 0;
  const client = {
    getHeadInfo: async () => ({ size: content.length, acceptPartialRequests: true }),
    async getResponse(_, [first, last]) {
      const part = Uint8Array.from(content.subarray(first, last + 1));
      fetched += part.length;
      const contentRange = { firstBytePosition: first, lastBytePosition: last, instanceLength: content.length };
      return { size: content.length, contentRange, arrayBuffer: async () => part };
    },
    abort() {},
  };
  expect(await fileTypeFromTokenizer(await rangeTokenizer(client))).toEqual({ ext: 'mp4', mime: 'video/mp4' });
  expect(fetched).toBeLessThan(200_000);
});

it("starts at the tokenizer's position", async () => {
  const tokenizer = strtok3.fromBuffer(bytes('junk', png()));
  await tokenizer.ignore(4);
  expect((await fileTypeFromTokenizer(tokenizer))?.ext).toBe('png');
});

it('tries a detector behind the built-in formats only for what they do not know', async () => {
  const parser = new FileTypeParser();
  parser.detectors.push({ id: 'rest', detect: async () => ({ ext: 'x', mime: 'a/x' }) });
  expect((await parser.fromBuffer(png()))?.ext).toBe('png');
  expect((await parser.fromBuffer(csv()))?.ext).toBe('x');
  expect(await parser.fromFile(folder)).toBeUndefined();
});

it.each([
  ['moves the tokenizer', (tokenizer) => tokenizer.ignore(1)],
  ['reads past the end', (tokenizer) => tokenizer.peekBuffer(new Uint8Array(9999))],
])('has no answer after a detector that %s', async (_, work) => {
  const customDetectors = [{ id: 'x', detect: async (tokenizer) => void (await work(tokenizer)) }];
  expect(await theirs.fileTypeFromBuffer(png(), { customDetectors })).toBeUndefined();
  expect(await fileTypeFromBuffer(png(), { customDetectors })).toBeUndefined();
});
