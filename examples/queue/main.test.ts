// Runs the commands against a redis-server and a web server of its own, both on loopback.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { Queue } from 'bullmq';
import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest';
import { utf8, utf16le } from '#test/bytes';
import { PNG } from '#test/files';
import { temporaryFolder, writeTree } from '#test/folders';

const scratch = temporaryFolder();
const PATIENCE = { timeout: 120_000, interval: 20 };
const children = [];
const requests = [];
let redis: ChildProcess;
let redisUrl = '';
let site = '';

const web = createServer(({ url }, response) => {
  requests.push(url);
  const isFirst = requests.indexOf(url) === requests.length - 1;
  if (url === '/gone') response.writeHead(404).end();
  else if (url === '/broken' || (url === '/busy' && isFirst)) response.writeHead(503).end();
  else if (url === '/dropped') response.destroy();
  else if (url === '/moved') response.writeHead(302, { location: '/page' }).end();
  else if (url === '/liar.jpg') response.end(PNG);
  else if (url !== '/stuck') response.end('<!DOCTYPE html><title>Title</title><p>Body</p>');
});

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server.address().port;
}

beforeAll(async () => {
  site = `http://127.0.0.1:${await listen(web)}`;
  const placeholder = createServer();
  const port = await listen(placeholder);
  await once(placeholder.close(), 'close');
  redis = spawn('redis-server', ['--bind', '127.0.0.1', '--port', String(port), '--save', '', '--dir', scratch]);
  await once(redis, 'spawn');
  let log = '';
  redis.stdout.on('data', (chunk) => (log += chunk));
  await vi.waitFor(() => expect(log).toContain('Ready to accept connections'), { timeout: 30_000 });
  redisUrl = `redis://127.0.0.1:${port}`;
});

afterEach(() => {
  for (const child of children.splice(0)) child.kill('SIGKILL');
});

afterAll(() => {
  redis?.kill();
  web.close().closeAllConnections();
});

function start(queue, ...args) {
  const child = spawn(process.execPath, [join(__dirname, 'main.mjs'), '--queue', queue, ...args], {
    env: { ...process.env, REDIS_URL: redisUrl },
  });
  children.push(child);
  const ended = Promise.all([once(child, 'close'), text(child.stdout), text(child.stderr)]);
  return Object.assign(child, { done: ended.then(([[status], stdout, stderr]) => ({ status, stdout, stderr })) });
}

const startWorker = (queue, lockMs = 2000) =>
  start(queue, 'work', '--jobs', '1', '--lock-ms', String(lockMs), '--retry-ms', '10');

async function resultsOf(command) {
  const { status, stdout } = await command.done;
  expect(status).toBe(0);
  return stdout.match(/.+/g)?.map((line) => JSON.parse(line)) ?? [];
}

async function inspect(name, look) {
  const queue = new Queue(name, { connection: { url: redisUrl } });
  try {
    return await look(queue);
  } finally {
    await queue.close();
  }
}

const listOf = (content) => join(writeTree(scratch, { 'urls.txt': content }), 'urls.txt');
const queuedIn = (name) => inspect(name, async (queue) => (await queue.getWaiting()).map(({ data }) => data.url));

test('each of 2,000 files has exactly one result, though one of three workers is killed', async () => {
  const kinds = [
    (number) => [`Note ${number}\n`, 'text/plain', `Note ${number}`],
    (number) => [`<!DOCTYPE html><p>Page ${number}</p>`, 'text/html', `Page ${number}`],
    () => [PNG, 'image/png', ''],
  ];
  const files = Array.from({ length: 2000 }, (_, number) => [`${number % 7}/${number}`, ...kinds[number % 3](number)]);
  const folder = writeTree(scratch, Object.fromEntries(files));
  expect(await start('kill', 'add', folder).done).toMatchObject({ status: 0, stderr: `${folder}: 2000 queued\n` });

  const [victim, ...survivors] = [1, 2, 3].map(() => startWorker('kill'));
  const following = start('kill', 'results');
  const isVictim = (name) => name.endsWith(`-${victim.pid}`);
  const recovered = await inspect('kill', async (queue) => {
    await vi.waitFor(async () => {
      expect(await queue.getCompletedCount()).toBeGreaterThan(300);
      expect((await queue.getCompleted(0, 20)).some(({ processedBy }) => isVictim(processedBy))).toBe(true);
    }, PATIENCE);
    victim.kill('SIGKILL');
    await victim.done;
    expect(await queue.getWaitingCount()).toBeGreaterThan(0);
    await following.done;
    return (await queue.getCompleted()).filter(({ stalledCounter }) => stalledCounter > 0);
  });
  // It died with files in hand, and the others took them over.
  expect(recovered.some(({ returnvalue }) => !isVictim(returnvalue.worker))).toBe(true);

  const expected = files.map(([name, , mime, words]) => `${join(folder, name)} ${mime} ${words}`).sort();
  const summaryOf = (results) => results.map(({ path, type, text }) => `${path} ${type?.mime} ${text?.trim()}`).sort();
  const results = await resultsOf(following);
  expect(summaryOf(results)).toEqual(expected);
  expect(new Set(results.map(({ worker }) => worker)).size).toBe(3);

  await start('kill', 'add', folder).done;
  expect(summaryOf(await resultsOf(start('kill', 'results')))).toEqual(expected);
  for (const worker of survivors) worker.kill('SIGTERM');
  for (const worker of survivors) expect((await worker.done).status).toBe(0);
  await start('kill', 'clear').done;
  expect(await resultsOf(start('kill', 'results'))).toEqual([]);
});

test('URLs are fetched, and only passing faults are tried again', async () => {
  const paths = ['/page', '/moved', '/liar.jpg', '/busy', '/gone', '/broken', '/dropped', '/page'];
  await start('urls', 'add', listOf(paths.map((path) => site + path).join('\n'))).done;
  startWorker('urls');
  const results = await resultsOf(start('urls', 'results'));
  const page = { type: { mime: 'text/html' }, metadata: { title: 'Title' }, text: expect.stringContaining('Body') };
  expect(results).toHaveLength(7);
  expect(Object.fromEntries(results.map((result) => [result.url.slice(site.length), result]))).toMatchObject({
    '/page': page,
    '/moved': page,
    '/busy': page,
    '/liar.jpg': { type: { mime: 'image/png', mismatches: [{ claimed: 'image/jpeg' }] } },
    '/gone': { error: { code: 'ERR_HTTP', message: 'The server answered with status 404' } },
    '/broken': { error: { code: 'ERR_HTTP', message: 'The server answered with status 503' } },
    '/dropped': { error: { code: 'ERR_IO' } },
  });
  const tries = (path) => requests.filter((url) => url === path).length;
  expect(['/gone', '/busy', '/broken'].map(tries)).toEqual([1, 2, 3]);
});

test('a file that loses worker after worker ends as an error', async () => {
  await start('lost', 'add', listOf(`${site}/stuck`)).done;
  for (let lost = 1; lost <= 4; lost++) {
    const worker = startWorker('lost', 500);
    await vi.waitFor(() => expect(requests.filter((url) => url === '/stuck').length).toBe(lost), PATIENCE);
    worker.kill('SIGKILL');
  }
  startWorker('lost', 500);
  expect(await resultsOf(start('lost', 'results'))).toMatchObject([{ error: { code: 'ERR_WORKER_LOST' } }]);
});

test('odd names come through, and links are left out', async () => {
  const folder = writeTree(scratch, { 'a\x9b2J.txt': 'First\n' });
  writeFileSync(Buffer.from(`${folder}/b\xe9.txt`, 'latin1'), 'Second\n');
  symlinkSync('nowhere', join(folder, 'link'));
  await start('names', 'add', folder).done;
  startWorker('names');
  const command = start('names', 'results');
  expect((await resultsOf(command)).map(({ text }) => text.trim()).sort()).toEqual(['First', 'Second']);
  expect((await command.done).stdout).toContain('a\\u009b2J.txt');
});

test.each([
  ['a mark and CRLF', (lines) => utf8(`\uFEFF${lines.join('\r\n')}\r\n`)],
  ['CR', (lines) => utf8(lines.join('\r'))],
  ['UTF-16', (lines) => utf16le(`\uFEFF${lines.join('\r\n')}`)],
  ['UTF-16 with no mark', (lines) => utf16le(lines.join('\r\n'))],
  ['big-endian UTF-16', (lines) => Buffer.from(utf16le(`\uFEFF${lines.join('\n')}`)).swap16()],
  ['quotes, comments and spaces', (lines) => `# Reports\n\n${lines.map((line) => ` "${line}" `).join('\n')}`],
])('a list with %s', async (name, save) => {
  expect((await start(name, 'add', listOf(save([`${site}/é b.pdf`, `${site}/a,b`]))).done).status).toBe(0);
  expect(await queuedIn(name)).toEqual([`${site}/%C3%A9%20b.pdf`, `${site}/a,b`]);
});

test('a line that is no URL is named, and the rest are queued', async () => {
  const lines = ['Address', `${site}/a`, `${site}/b\tReport`, `${site}/c,${site}/d`, `${site}/caf\xe9`];
  const { status, stderr } = await start('faults', 'add', listOf(Buffer.from(lines.join('\n'), 'latin1'))).done;
  expect(stderr.match(/line \d \w+ \w+ [\w-]+/g)).toEqual([
    'line 1 is not an',
    'line 3 has several columns',
    'line 4 has several columns',
    'line 5 is not UTF-8',
  ]);
  expect([status, await queuedIn('faults')]).toEqual([1, [`${site}/a`]]);
});

test('mistakes end with a message', async () => {
  const deaf = createServer().on('connection', (socket) => socket.destroy());
  const cases = [
    [['add'], 'Usage:'],
    [['add', listOf(PNG)], 'is not a folder or a list of URLs: PNG image'],
    [['work', '--jobs', '0'], '--jobs takes a whole number'],
    [['results', '--redis', ''], 'Give --redis or REDIS_URL'],
    [['results', '--redis', `redis://127.0.0.1:${await listen(deaf)}`], 'Cannot reach Redis at 127.0.0.1'],
  ];
  for (const [args, message] of cases) {
    expect(await start('mistakes', ...args).done).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
  }
  deaf.close();
});
