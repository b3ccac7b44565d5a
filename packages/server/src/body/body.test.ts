import { readdirSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { deflateSync, gzipSync } from 'node:zlib';
import { expect, it, onTestFinished, vi } from 'vitest';
import { bytes } from '#test/bytes';
import { GERMAN, letter, lockedDocx } from '#test/documents';
import { DOCX, docx, MIB } from '#test/files';
import { temporaryFolder } from '#test/folders';
import { connectTo, FORM_TYPE, form, start, startShared } from '#test/service';
import { MAX_TINY_CHUNKS } from './batches.js';

const send = await startShared({ maxBodyBytes: MIB });
const scratch = temporaryFolder();
const GZIP = { 'content-encoding': 'gzip' };
const codeOf = async (sending) => [(await sending).status, (await sending).json().error.code];

it.each([
  ['gzip', gzipSync(docx())],
  ['GZIP', gzipSync(docx(MIB / 3, MIB / 3))],
  ['x-gzip', bytes(gzipSync(docx().subarray(0, 50)), gzipSync(docx().subarray(50)))],
  ['deflate', deflateSync(docx())],
])('inflates a body in %s', async (encoding, body) => {
  expect((await send('PUT /detect/stream', body, { 'content-encoding': encoding })).text).toBe(DOCX);
});

it('takes a gzipped form', async () => {
  const answer = await send('POST /extract', gzipSync(form(letter(GERMAN, MIB / 2), 'a')), { ...GZIP, ...FORM_TYPE });
  expect(answer.json().text).toBe(GERMAN);
});

it('holds the size limit for what is inflated, and for a whole form', async () => {
  expect((await send('PUT /detect', gzipSync(Buffer.alloc(MIB)), GZIP)).status).toBe(200);
  expect(await codeOf(send('PUT /detect', gzipSync(Buffer.alloc(MIB + 1)), GZIP))).toEqual([413, 'too-large']);
  const padded = bytes(form(letter(), 'a'), Buffer.alloc(MIB));
  for (const [body, headers] of [
    [gzipSync(padded), GZIP],
    [padded, { 'transfer-encoding': 'chunked' }],
  ]) {
    expect(await codeOf(send('POST /tika/form', body, { ...headers, ...FORM_TYPE }))).toEqual([413, 'too-large']);
  }
});

it.each([docx(), gzipSync(docx()).subarray(0, -9)])('refuses a body that is not whole gzip', async (body) => {
  expect(await codeOf(send('PUT /detect', body, GZIP))).toEqual([400, 'bad-encoding']);
});

it('leaves no file behind', async () => {
  vi.stubEnv('TMPDIR', scratch);
  onTestFinished(() => vi.unstubAllEnvs());
  expect((await send('PUT /extract', letter(GERMAN, MIB / 2))).json().text).toBe(GERMAN);
  expect((await send('PUT /extract', bytes(lockedDocx(), Buffer.alloc(MIB / 2)))).status).toBe(422);
  expect((await send('PUT /extract', gzipSync(Buffer.alloc(2 * MIB)), GZIP)).status).toBe(413);
  expect(readdirSync(scratch)).toEqual([]);
});

it.each([
  ['a', MAX_TINY_CHUNKS, /^HTTP\/1.1 200.*text\/plain$/s],
  ['a', 250_000, /^HTTP\/1.1 400.*too-many-chunks/s],
  ['1\n', 2 * MAX_TINY_CHUNKS, /^HTTP\/1.1 200/],
])('answers %j sent %i times as a chunk', async (chunk, count, answer) => {
  const socket = connectTo(await start({}));
  const head = 'PUT /detect/stream HTTP/1.1\r\nhost: a\r\nconnection: close\r\ntransfer-encoding: chunked';
  socket.write(`${head}\r\n\r\n${`${chunk.length}\r\n${chunk}\r\n`.repeat(count)}0\r\n\r\n`);
  expect(await text(socket)).toMatch(answer);
  socket.destroy();
});
