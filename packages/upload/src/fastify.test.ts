import { statSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import multipart from '@fastify/multipart';
import Fastify from 'fastify';
import { createPolicy } from 'filesniff/upload';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { html, MIB, png } from '#test/files';
import { temporaryFolder } from '#test/folders';
import { policy, post, testAdapter } from '#test/uploads';
import { guardParts, saveUploads } from './fastify.js';

const folder = temporaryFolder();
const app = Fastify({ forceCloseConnections: true });
let url: string;

beforeAll(async () => {
  await app.register(multipart);
  app.post('/save', async (request) => {
    const { files, fields } = await saveUploads(request, policy, folder);
    expect(fields).toEqual([{ fieldname: 'title', value: 'Holiday' }]);
    return files.map(({ path, verdict }) => ({
      mime: verdict.type.mime,
      safeName: verdict.safeName,
      size: statSync(path).size,
    }));
  });
  app.post('/unlimited', (request) => saveUploads(request, createPolicy({ allow: ['image/png'] }), folder));
  app.post('/stream', async (request) => {
    const seen = [];
    for await (const part of guardParts(request, policy)) {
      if (part.type === 'field' || part.filename === 'skip.png') continue;
      seen.push([(await buffer(part.stream)).length, (await part.verdict).safeName]);
    }
    return seen;
  });
  url = await app.listen({ host: '127.0.0.1', port: 0 });
});
afterAll(() => app.close());

describe('saveUploads', () => {
  testAdapter(() => `${url}/save`, folder);

  it("never accepts a file that the parser's own limit cut short", async () => {
    expect(await post(`${url}/unlimited`, [png(2 * MIB), 'a.png'])).toMatchObject({
      status: 413,
      body: { code: 'too-large' },
    });
  });

  it('passes over a file input that was left blank', async () => {
    expect(await post(`${url}/save`, [Buffer.alloc(0), ''])).toEqual({ status: 200, body: [] });
  });
});

describe('guardParts', () => {
  it('streams each file, and goes on after one that is skipped', async () => {
    const { body } = await post(`${url}/stream`, [png(6 * MIB), 'skip.png'], [png(6 * MIB), 'b']);
    expect(body).toEqual([[png(6 * MIB).length, 'b.png']]);
  });

  it('refuses with the status and code of the reason', async () => {
    expect(await post(`${url}/stream`, [html(), 'a.html'])).toMatchObject({
      status: 415,
      body: { code: 'active-content' },
    });
    expect(await post(`${url}/stream`, [png(20 * MIB), 'a.png'])).toMatchObject({
      status: 413,
      body: { code: 'too-large' },
    });
  });
});
