import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { DetectorRegistry, latin1 } from '../index.js';

const FILE = Buffer.concat([Buffer.alloc(1_000_000), Buffer.from('END')]);
const trailer = {
  id: 'trailer',
  *detect({ name, declaredType, size }) {
    const found = latin1(yield { offset: -3, length: 3 }) === 'END';
    return { mime: found ? 'x/ended' : 'x/open', description: JSON.stringify({ name, declaredType, size }) };
  },
};
const registry = new DetectorRegistry({ detectors: [trailer], limits: { streamBytes: 100_000 } });
const seen = ({ description }) => JSON.parse(description.slice(0, description.lastIndexOf('}') + 1));

function serveRange(request, response, { cap = FILE.length, headers = {}, shift = 0 } = {}) {
  const [start, last] = request.headers.range.match(/\d+/g).map(Number);
  const body = FILE.subarray(start, Math.min(last + 1, start + cap));
  response.writeHead(206, {
    'content-range': `bytes ${start + shift}-${start + body.length - 1}/${FILE.length}`,
    ...headers,
  });
  response.end(body);
}

/** As object stores serve what was uploaded gzipped: a range is one of the encoded bytes. */
const serveEncoded = (length, level) => (request, response) => {
  const encoded = gzipSync(FILE.subarray(-length), { level });
  if (!request.headers.range) return response.writeHead(200, { 'content-encoding': 'gzip' }).end(encoded);
  const [start, last] = request.headers.range.match(/\d+/g).map(Number);
  const body = encoded.subarray(start, last + 1);
  const range = `bytes ${start}-${start + body.length - 1}/${encoded.length}`;
  response.writeHead(206, { 'content-encoding': 'gzip', 'content-range': range }).end(body);
};

let version = 0;
const routes = {
  '/a%20b.dat': (request, response) => serveRange(request, response, { headers: { 'content-type': 'x/claimed' } }),
  '/get.php': serveRange,
  '/named': (request, response) =>
    serveRange(request, response, {
      headers: { 'content-disposition': `attachment; filename="e.txt"; filename*=UTF-8''%C3%A9.txt` },
    }),
  '/capped': (request, response) => serveRange(request, response, { cap: 10_000 }),
  '/miserly': (request, response) => serveRange(request, response, { cap: 1 }),
  '/shifted': (request, response) => serveRange(request, response, { shift: 1 }),
  '/changing': (request, response) => serveRange(request, response, { headers: { etag: `"${version++}"` } }),
  '/moved': (_, response) => response.writeHead(302, { location: '/a%20b.dat' }).end(),
  '/loop': (request, response) => response.writeHead(302, { location: request.url }).end(),
  '/small-encoded': serveEncoded(90_000, 9),
  '/large-encoded': serveEncoded(90_000, 0),
  '/later-encoded': (request, response) =>
    serveRange(request, response, { headers: /=0-/.test(request.headers.range) ? {} : { 'content-encoding': 'br' } }),
  '/empty': (_, response) => response.writeHead(416, { 'content-range': 'bytes */0' }).end('<html>'),
  '/missing': (_, response) => response.writeHead(404).end(),
  '/whole': (_, response) => response.writeHead(200, { 'content-type': 'x/whole' }).end(FILE),
  '/endless': (_, response) => response.write(FILE),
  '/silent': () => {},
  '/reset': (request) => request.socket.destroy(),
};
const server = createServer((request, response) => routes[request.url.split('?')[0]](request, response));
const url = (path) => `http://127.0.0.1:${server.address().port}${path}`;
beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => server.close().closeAllConnections());

test.each(['/a%20b.dat?x=1', '/moved'])('%s is read by ranges, with its name and type as claims', async (path) => {
  const type = await registry.detectUrl(url(path));
  expect(type.mime).toBe('x/ended');
  expect(seen(type)).toEqual({ name: 'a b.dat', declaredType: 'x/claimed', size: FILE.length });
});

test.each([
  ['/named', {}, 'é.txt'],
  ['/named', { name: 'mine' }, 'mine'],
  ['/get.php', {}, undefined],
])('the name of %s with %j is %s', async (path, options, name) => {
  expect(seen(await registry.detectUrl(url(path), options)).name).toBe(name);
});

test('short ranges are completed', async () => {
  expect((await registry.detectUrl(url('/capped'))).mime).toBe('x/ended');
});

test.each([
  ['/small-encoded', 1],
  ['/large-encoded', 2],
])('%s is identified by its decoded bytes, in %i requests', async (path, requests) => {
  const own = vi.fn(fetch);
  const type = await registry.detectUrl(url(path), { fetch: own });
  expect([type.mime, own.mock.calls.length]).toEqual(['x/ended', requests]);
});

test('an empty file is no error', async () => {
  expect(seen(await registry.detectUrl(url('/empty'))).size).toBe(0);
});

test('where ranges are ignored the read is bounded', async () => {
  expect(await registry.detectUrl(url('/endless'))).toMatchObject({ mime: 'x/open', limit: 'streamBytes' });
});

test.each([
  ['/missing', 'ERR_HTTP', /status 404/],
  ['/shifted', 'ERR_HTTP', /another range/],
  ['/changing', 'ERR_HTTP', /changed/],
  ['/miserly', 'ERR_HTTP', /too little/],
  ['/later-encoded', 'ERR_HTTP', /encodes some ranges/],
  ['/loop', 'ERR_IO', /redirect loop/],
  ['/reset', 'ERR_IO', /Cannot read .*: fetch failed: \w/],
])('%s fails with %s, and the query stays out of the message', async (path, code, message) => {
  const error = await registry.detectUrl(url(`${path}?token=secret`)).catch((caught) => caught);
  expect(error).toMatchObject({ code, path: url(path), message: expect.stringMatching(message) });
  expect(error.message).not.toContain('secret');
});

test('a silent server meets the time-out, or the signal', async () => {
  await expect(registry.detectUrl(url('/silent'), { timeoutMs: 20 })).rejects.toMatchObject({ code: 'ERR_TIMEOUT' });
  await expect(registry.detectUrl(url('/silent'), { signal: AbortSignal.timeout(20) })).rejects.toMatchObject({
    name: 'TimeoutError',
  });
});

test("the caller's fetch and headers are used for every request", async () => {
  const own = vi.fn(fetch);
  await registry.detectUrl(url('/get.php'), { fetch: own, headers: { 'x-key': 'k' } });
  expect(own.mock.calls.map(([, init]) => init.headers['x-key'])).toEqual(['k', 'k']);
});

test('a Response is identified and its body replayed', async () => {
  const { type, stream } = await registry.detectResponse(await fetch(url('/whole')));
  expect(seen(type)).toMatchObject({ name: 'whole', declaredType: 'x/whole' });
  expect((await buffer(stream)).equals(FILE)).toBe(true);
  expect(seen((await registry.detectResponse(new Response(null))).type).size).toBe(0);
});
