import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import { json, text } from 'node:stream/consumers';
import { createRegistry } from 'filesniff';
import { afterAll, describe, expect, it } from 'vitest';
import { csv, DOCX, docx, inChunks, MIB, png } from '#test/files';
import { start } from '#test/service';
import { startServer } from './server.js';

const shared = await startServer({ port: 0 });
afterAll(() => shared.close());

const put = (path: string, body, headers = {}, { url } = shared) =>
  fetch(url + path, { method: 'PUT', body, headers, duplex: 'half' });

/** A request whose body has begun, once the server has taken it up. */
async function begin({ url }, length: number) {
  const client = request(`${url}/detect`, {
    method: 'PUT',
    headers: { 'content-length': length, expect: '100-continue' },
  });
  await once(
    client.on('error', () => {}),
    'continue',
  );
  return client;
}

describe('PUT /detect/stream', () => {
  it('gives the bare type, as Tika does', async () => {
    const response = await put('/detect/stream', png());
    expect([response.status, response.headers.get('content-type'), await response.text()]).toEqual([
      200,
      'text/plain',
      'image/png',
    ]);
    expect(await (await put('/detect/stream', '')).text()).toBe('application/octet-stream');
  });

  it.each([
    [{}, 'text/plain'],
    [{ 'content-type': 'text/csv' }, 'text/plain'],
    [{ 'content-disposition': 'attachment; filename=a.csv' }, 'text/csv'],
    [{ 'content-disposition': 'Attachment;FILENAME="a; \\"b\\".CSV"' }, 'text/csv'],
    [{ 'content-disposition': "attachment; filename=a.txt; filename*=UTF-8''%C3%A9%2Ecsv" }, 'text/csv'],
    [{ 'content-disposition': "attachment; filename*=%%'" }, 'text/plain'],
    [{ 'content-disposition': "attachment; filename=b'a b.csv'" }, 'text/csv'],
    [{ 'content-disposition': 'attachment; filename=b"Ada\'s.csv"' }, 'text/csv'],
    [{ 'file-name': 'a.csv' }, 'text/csv'],
  ])('with %j takes one column as %s', async (headers, mime) => {
    expect(await (await put('/detect/stream', Buffer.from('id\n1\n2\n'), headers)).text()).toBe(mime);
  });

  it('takes a body in one-byte chunks', async () => {
    const chunks = [...docx()].map((byte) => `1\r\n${String.fromCharCode(byte)}\r\n`).join('');
    const socket = connect(Number(new URL(shared.url).port), '127.0.0.1');
    const head = 'PUT /detect/stream HTTP/1.1\r\nhost: a\r\nconnection: close\r\ntransfer-encoding: chunked';
    socket.write(`${head}\r\n\r\n${chunks}0\r\n\r\n`, 'latin1');
    expect(await text(socket)).toContain(DOCX);
  });

  it('reads anywhere in a long body of unknown length', async () => {
    expect(await (await put('/detect/stream', inChunks(docx(5 * MIB, 5 * MIB)))).text()).toBe(DOCX);
  });
});

describe('the JSON routes', () => {
  it('give the full result', async () => {
    const expected = await createRegistry().explain(png(), { name: 'a.pdf', declaredType: 'image/gif' });
    const headers = { 'content-type': 'image/gif' };
    expect(expected.type.mismatches).toHaveLength(2);
    expect(await (await put('/detect?name=a.pdf', png(), headers)).json()).toEqual(expected.type);
    expect(await (await put('/explain?name=a.pdf', png(), headers)).json()).toEqual(expected);
  });

  it("take curl's default type as no claim", async () => {
    const response = await put('/detect', png(), { 'content-type': 'application/x-www-form-urlencoded' });
    expect((await response.json()).mismatches).toEqual([]);
  });

  it('take a strategy', async () => {
    expect((await (await put('/detect?name=a.pdf&strategy=name-only', png())).json()).mime).toBe('application/pdf');
  });

  it.each([
    ['text/plain', true],
    ['text/*', true],
    ['text/plain, */*', true],
    ['*/*', false],
    ['application/json, text/plain, */*', false],
    ['text/html', false],
  ])('give the bare type at /detect for Accept: %s: %s', async (accept, isBare) => {
    const answer = await (await put('/detect', png(), { accept })).text();
    expect(isBare ? answer : JSON.parse(answer).mime).toBe('image/png');
  });

  it('report health', async () => {
    expect(await (await fetch(`${shared.url}/health`)).json()).toEqual({ status: 'ok' });
  });
});

describe('errors', () => {
  it.each([
    ['/nothing', csv(), {}, 404, 'not-found'],
    ['//', csv(), {}, 405, 'wrong-method'],
    ['/detect?strategy=best', csv(), {}, 400, 'unknown-strategy'],
    ['/detect', new FormData(), {}, 415, 'form-not-supported'],
    ['/detect', csv(), { 'content-encoding': 'br' }, 415, 'encoding-not-supported'],
  ])('PUT %s', async (path, body, headers, status, code) => {
    const response = await put(path, body, headers);
    expect([response.status, (await response.json()).error.code]).toEqual([status, code]);
  });

  it('a body over the limit is a 413, declared or not', async () => {
    const server = await start({ maxBodyBytes: MIB });
    expect((await put('/detect', Buffer.alloc(MIB), {}, server)).status).toBe(200);
    expect((await put('/detect', Buffer.alloc(MIB + 1), {}, server)).status).toBe(413);
    expect((await put('/detect', inChunks(Buffer.alloc(3 * MIB)), {}, server)).status).toBe(413);
  });

  it('a stalled body is a 408', async () => {
    const [response] = await once(await begin(await start({ timeoutMs: 500 }), 100), 'response');
    expect([response.statusCode, (await json(response)).error.code]).toEqual([408, 'timeout']);
  });

  it('a detector that never answers is a 408', async () => {
    const registry = createRegistry().register({ id: 'stuck', detect: () => new Promise(() => {}) });
    expect((await put('/detect', png(), {}, await start({ registry, timeoutMs: 500 }))).status).toBe(408);
  });

  it('a failing detector is a 500 that tells the client nothing', async () => {
    const errors = [];
    const registry = createRegistry().register({ id: 'secret', detect: () => JSON.parse('') });
    const response = await put('/detect', png(), {}, await start({ registry, onError: (error) => errors.push(error) }));
    expect([response.status, errors[0].detector]).toEqual([500, 'secret']);
    expect(await response.text()).not.toContain('secret');
  });

  it('a client that goes away is no error', async () => {
    const errors = [];
    const server = await start({ onError: (error) => errors.push(error) });
    const client = await begin(server, 9 * MIB);
    await new Promise((resolve) => client.write(png(MIB), resolve));
    client.destroy();
    expect((await put('/detect', png(), {}, server)).status).toBe(200);
    await server.close();
    expect(errors).toEqual([]);
  });

  it('bad options and a taken port are reported', async () => {
    await expect(startServer({ port: 70_000 })).rejects.toThrow(/"port"/);
    await expect(startServer({ port: 0, timeoutMs: Number.NaN })).rejects.toThrow(/"timeoutMs"/);
    await expect(startServer({ port: 0, extraction: { workers: 0 } })).rejects.toThrow(/"extraction.workers"/);
    await expect(startServer({ port: 0, extraction: { limits: { pages: 1 } } })).rejects.toThrow(/"pages"/);
    await expect(startServer({ port: Number(new URL(shared.url).port) })).rejects.toThrow(/Cannot listen.*EADDRINUSE/);
  });
});

it('listens on loopback', () => {
  expect(shared.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
});

it('finishes the requests under way when it closes, and drops idle connections', async () => {
  const server = await start({});
  const idle = connect(Number(new URL(server.url).port), '127.0.0.1').resume();
  const client = await begin(server, png().length);
  const closed = Promise.all([server.close(), once(idle, 'close')]);
  const [response] = await once(client.end(png()), 'response');
  expect(await text(response)).toContain('image/png');
  await closed;
});
