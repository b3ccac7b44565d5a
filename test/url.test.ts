import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { detectUrl } from 'filesniff';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { DOCX, docx, PNG } from '#test/files';
import { temporaryFolder } from '#test/folders';
import { ROOT } from '#test/processes';

const folder = temporaryFolder();
const report = docx(100_000_000);
const sockets = [];
const server = createServer((request, response) => {
  if (request.url === '/avatar') return response.writeHead(200, { 'content-type': 'text/html' }).end(PNG);
  const [start, last] = request.headers.range.match(/\d+/g).map(Number);
  response
    .writeHead(206, { 'content-range': `bytes ${start}-${last}/${report.length}` })
    .end(report.subarray(start, last + 1));
}).on('connection', (socket) => sockets.push(socket));
const url = (path) => `http://127.0.0.1:${server.address().port}${path}`;
beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => server.close().closeAllConnections());

test('a docx of 100 MB is identified with under 256 KiB transferred', async () => {
  expect(await detectUrl(url('/report'))).toMatchObject({ mime: DOCX, confidence: 'certain' });
  expect(sockets.reduce((sum, socket) => sum + socket.bytesWritten, 0)).toBeLessThan(256 * 1024);
});

test('the download example saves a file under its true extension', async () => {
  await promisify(execFile)(process.execPath, [
    join(ROOT, 'examples/download/main.mjs'),
    url('/avatar'),
    join(folder, 'avatar'),
  ]);
  expect(readFileSync(join(folder, 'avatar.png'))).toEqual(PNG);
});
