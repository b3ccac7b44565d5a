import { once } from 'node:events';
import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { extract } from '@filesniff/extract';
import { describe, expect, it, vi } from 'vitest';
import { GERMAN, letter, lockedDocx, report, trouble } from '#test/documents';
import { MIB, png, zip } from '#test/files';
import { temporaryFolder, writeTree } from '#test/folders';
import { node, ROOT } from '#test/processes';
import { connectTo, send, start, startShared } from '#test/service';
import { troubleRegistry } from '#test/trouble-registry';

const folder = temporaryFolder();
const sendShared = await startShared();

describe('POST /extract', () => {
  it.each([
    ['', {}],
    ['?name=a.png&format=markdown', { name: 'a.png', format: 'markdown' }],
    ['?metadataOnly', { metadataOnly: true }],
    ['?embedded=false&language=false', { embedded: false, language: false }],
  ])("with '%s' gives the library's result", async (query, options) => {
    for (const file of [report(), zip({ 'a.docx': letter(GERMAN, MIB) })]) {
      expect((await sendShared(`POST /extract${query}`, file)).json()).toEqual(await extract(file, options));
    }
  });

  it('gives a long text whole', async () => {
    const text = 'a"😀\\ '.repeat(100_000).trim();
    expect((await sendShared('POST /extract', text)).json().text === text).toBe(true);
  });

  it.each([
    ['?format=pdf', png(), 400, 'bad-option'],
    ['?embedded=no', png(), 400, 'bad-option'],
    ['', lockedDocx(), 422, 'encrypted'],
    ['', '%PDF-1.7\nnothing', 422, 'damaged'],
  ])('names what is wrong (%#)', async (query, body, status, code) => {
    const answer = await sendShared(`POST /extract${query}`, body);
    expect([answer.status, answer.json().error.code]).toEqual([status, code]);
  });
});

const startWith = (extraction, options = {}) =>
  start({ registry: troubleRegistry(), extraction: { workers: 1, ...extraction }, ...options });
const raw = (order) =>
  `PUT /extract HTTP/1.1\r\nhost: a\r\ncontent-length: ${trouble(order).length}\r\n\r\n${trouble(order)}`;

/** A request that waits for "100 Continue" learns whether there is room, and takes none. */
async function hasRoom(server) {
  const socket = connectTo(server);
  socket.write('PUT /extract HTTP/1.1\r\nhost: a\r\nexpect: 100-continue\r\ncontent-length: 1\r\n\r\n');
  const [answer] = await once(socket, 'data');
  socket.destroy();
  return String(answer).startsWith('HTTP/1.1 100');
}
const untilRoomIs = (expected, server) =>
  vi.waitFor(async () => expect(await hasRoom(server)).toBe(expected), { timeout: 30_000 });

describe('the queue', () => {
  it('refuses one too many while detection answers, and frees the places of clients that go away', async () => {
    const errors = [];
    const server = await startWith({ queue: 1 }, { onError: (error) => errors.push(error) });
    const clients = [connectTo(server), connectTo(server)];
    for (const client of clients) client.write(raw('spin'));
    await untilRoomIs(false, server);
    const refused = await send(server, 'POST /extract', letter(GERMAN, 8 * MIB));
    expect([refused.status, refused.headers['retry-after'], refused.json().error.code]).toEqual([503, '1', 'busy']);
    expect(await send(server, 'PUT /rmeta', png())).toMatchObject({ status: 503, headers: { 'retry-after': '1' } });
    expect((await send(server, 'PUT /detect/stream', png())).text).toBe('image/png');

    for (const client of clients) client.destroy();
    await untilRoomIs(true, server);
    expect((await send(server, 'POST /extract', letter())).json().text).toBe(GERMAN);
    expect(errors).toEqual([]);
  });

  it('frees the places of pipelined requests too', async () => {
    const server = await startWith({ queue: 1 });
    const client = connectTo(server);
    client.write(raw('wait') + raw('wait'));
    await untilRoomIs(false, server);
    client.destroy();
    await untilRoomIs(true, server);
    const answers = await Promise.all(['a', 'b'].map((order) => send(server, 'POST /extract', trouble(order))));
    expect(answers.map(({ json }) => json().text)).toEqual(['a', 'b']);
  });

  it('gives no place to a body that is still coming', async () => {
    const server = await startWith({ queue: 0 });
    const stalled = connectTo(server);
    stalled.write(raw('never').slice(0, -1));
    expect((await send(server, 'POST /extract', trouble('next'))).json().text).toBe('next');
    stalled.destroy();
  });

  it('counts a result until it has been read, and drops a client that does not read', async () => {
    const server = await startWith({ queue: 0, limits: { timeMs: 30_000 } }, { timeoutMs: 1000 });
    const idle = connectTo(server).on('error', () => {});
    idle.write(raw('flood'));
    await once(idle, 'readable');
    expect(await hasRoom(server)).toBe(false);
    await untilRoomIs(true, server);
    idle.destroy();
  });
});

describe('a file that stops its worker', () => {
  it('by a crash is a 422 that tells the client nothing', async () => {
    const errors = [];
    const server = await startWith({}, { onError: (error) => errors.push(error.message) });
    const [crashed, next] = await Promise.all(
      ['crash', 'next'].map((order) => send(server, 'POST /extract', trouble(order))),
    );
    expect([crashed.status, crashed.json().error.code, next.json().text]).toEqual([422, 'extraction-failed', 'next']);
    expect([crashed.text.includes('SIGKILL'), errors]).toEqual([false, [expect.stringContaining('SIGKILL')]]);
  });

  it("by the time limit is a result that says so, and a 422 on Tika's routes", async () => {
    const server = await startWith({ limits: { timeMs: 100 } });
    expect((await send(server, 'POST /extract', trouble('wait'))).json().limit).toBe('timeMs');
    expect((await send(server, 'PUT /tika', trouble('spin'))).headers['x-filesniff-error']).toBe('limit');
  });
});

it('says how to install the package where it is missing, and still detects', () => {
  const cwd = writeTree(folder, { 'package.json': {} });
  const installed = join(cwd, 'node_modules/filesniff');
  for (const name of ['dist', 'package.json']) cpSync(join(ROOT, name), join(installed, name), { recursive: true });
  for (const name of ['mime-db', 'sax']) symlinkSync(join(ROOT, 'node_modules', name), join(cwd, 'node_modules', name));
  const program = `
    const server = await (await import('filesniff/server')).startServer({ port: 0 });
    const put = (path) => fetch(server.url + path, { method: 'PUT', body: 'Hello' });
    const sent = [put('/extract'), put('/tika'), put('/detect/stream'), fetch(server.url), fetch(server.url + '/mime-types')];
    const answers = await Promise.all(sent);
    const texts = await Promise.all(answers.map(async (answer) => answer.status + ' ' + await answer.text()));
    process.stdout.write(JSON.stringify(texts), () => server.close());`;
  expect(JSON.parse(node(['--input-type=module', '-e', program], { cwd }))).toEqual([
    expect.stringMatching(/^501 .*npm install @filesniff\/extract/),
    expect.stringMatching(/^501 .*npm install @filesniff\/extract/),
    '200 text/plain',
    expect.stringContaining('<p id="install">Only types are shown.'),
    expect.stringMatching(/^200 (?!.*"parser")/),
  ]);
});
