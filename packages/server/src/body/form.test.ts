import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bytes } from '#test/bytes';
import { inChunks } from '#test/files';
import { FormReader, MAX_PART_HEADER_BYTES, MAX_PARTS } from './form.js';

const read = (form, size) => buffer(new FormReader('edge').fileIn(inChunks(bytes(form), size)));
const part = (parameters, content) => `--edge\r\nContent-Disposition: form-data; ${parameters}\r\n\r\n${content}\r\n`;
const FILE = part('name="upload-file"; filename="a"', 'DATA');
const END = '--edge--\r\n';

it.each([
  ['one file', FILE + END],
  ['a preamble, and no line end at the close', `Hello\r\n${FILE}--edge--`],
  ['fields around it', part('name="a"', '1') + FILE + part('name="b"; filename="b"', '2') + END],
  ['an unused file input before it', part('name="a"; filename=""', '') + FILE + END],
  ['another field name', part('name=upload; filename=a', 'DATA') + END],
  ['no file name', part('name="upload-file"', 'DATA') + END],
  ['a folded header', part('name="a";\r\n filename="a"', 'DATA') + END],
  ['no headers, and blanks after the boundary', `--edge \t\r\n\r\nDATA\r\n${END}`],
  [
    "the headers of Tika's Java client",
    `\r\n--edge\r\nContent-Type: text/html\r\nContent-ID: <a>\r\n\r\nDATA\r\n${END}`,
  ],
])('finds the file in a form with %s', async (_, form) => {
  for (const size of [1, 7, 1000]) expect(String(await read(form, size))).toBe('DATA');
});

it('keeps every byte of a file, wherever the chunks end', async () => {
  const pieces = fc.array(fc.constantFrom('\r', '\n', '\r\n--edg', '-', 'x--edge', '\0\xff'));
  const property = fc.asyncProperty(pieces, fc.integer({ min: 1, max: 40 }), async (content, size) => {
    expect(await read(part('name=file', content.join('')) + END, size)).toEqual(bytes(content.join('')));
  });
  await fc.assert(property, { seed: 1 });
});

it.each([
  ['', /ends before/],
  [FILE, /ends before/],
  [END, /no file/],
  [part('name="a"', '1') + END, /no file/],
  [part('name="a"', '1').repeat(MAX_PARTS) + FILE + END, /more than 100 parts/],
  [`--edge\r\n${'a'.repeat(MAX_PART_HEADER_BYTES)}`, /headers of a part/],
  [part('name=file', `\r\n--edge${'x'.repeat(99)}`) + END, /inside/],
])('refuses bad form %#', async (form, message) => {
  await expect(read(form, 1000)).rejects.toMatchObject({ status: 400, message: expect.stringMatching(message) });
});
