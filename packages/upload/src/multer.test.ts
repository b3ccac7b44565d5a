import { once } from 'node:events';
import { statSync } from 'node:fs';
import type { Server } from 'node:http';
import express from 'express';
import multer from 'multer';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { DOCX, docx, html, MIB } from '#test/files';
import { temporaryFolder } from '#test/folders';
import { formOf, policy, post, testAdapter } from '#test/uploads';
import { guardStorage } from './multer.js';

const folder = temporaryFolder();
const bucket = new Set();
/** As an engine for an object store: what it has stored cannot be read back. */
const remoteStorage = {
  async _handleFile(_, file, done) {
    const size = Buffer.concat(await file.stream.toArray()).length;
    bucket.add(file.originalname);
    done(null, { size });
  },
  _removeFile(_, file, done) {
    bucket.delete(file.originalname);
    done(null);
  },
};
let server: Server;
const url = (path: string) => `http://127.0.0.1:${server.address().port}/${path}`;

beforeAll(async () => {
  const app = express();
  const receive = (storage) => multer({ storage: guardStorage(policy, storage) }).array('files');
  const answer = ({ files }, response) =>
    response.json(
      files.map(({ mimetype, verdict, buffer, path, size }) => ({
        mime: mimetype,
        safeName: verdict.safeName,
        size: buffer?.length ?? (path ? statSync(path).size : size),
      })),
    );
  app.post('/memory', receive(multer.memoryStorage()), answer);
  app.post('/disk', receive(multer.diskStorage({ destination: folder })), answer);
  app.post('/remote', receive(remoteStorage), answer);
  app.use((error, _request, response, _next) => response.status(error.status ?? 500).json({ message: error.message }));
  app.post('/unhandled', receive(multer.memoryStorage()), answer);
  server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
});
afterAll(() => void server.close().closeAllConnections());

describe('in memory', () => testAdapter(() => url('memory')));
describe('on disk', () => testAdapter(() => url('disk'), folder));

it('decides by the two ends of a file that cannot be read back', async () => {
  expect((await post(url('remote'), [docx(6 * MIB), 'end.docx'])).body).toMatchObject([{ mime: DOCX }]);
  expect((await post(url('remote'), [docx(5 * MIB, 5 * MIB), 'middle.docx'])).status).toBe(415);
  expect([...bucket]).toEqual(['end.docx']);
});

it("gives 415 through Express's own error handler", async () => {
  const response = await fetch(url('unhandled'), { method: 'POST', body: formOf([html(), 'a.png']) });
  expect(response.status).toBe(415);
});

it('needs an engine', () => {
  expect(() => guardStorage(policy, undefined)).toThrow(/storage engine/);
});
