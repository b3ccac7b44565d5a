// Sends the service 2,000 files to extract, hostile ones among them. Each answer must be what the library gives for the
// file alone, detection must answer throughout, and neither the server nor its workers may grow.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { gzipSync } from 'node:zlib';
import { createExtractor, type Extraction } from '@filesniff/extract';
import { MIB, PNG } from '../test/support/files.js';
import { troubleRegistry } from '../test/support/trouble-registry.js';
import { type FileCase, fileCases, workerEnders } from './extraction-cases.js';
import { scratchFolder } from './scratch.js';
import { forkServer, serve, usageOf } from './server-process.js';
import { printTable } from './table.js';

const EXTRACTIONS = 2000;
const ROUNDS = 5;
/** Later rounds end no worker on purpose, since a new worker would hide an old one's growth. */
const ROUNDS_THAT_END_WORKERS = 2;
/** More than the workers and the queue hold, so some are told to come back. */
const AT_ONCE = 16;
const MAX_TRIES = 300;
const ANSWER_TIMEOUT_MS = 120_000;
const LIMITS = { timeMs: 10_000, memoryBytes: 768 * MIB, unpackedBytes: 64 * MIB, outputChars: 4 * MIB };
const POOL = { workers: 2, queue: 10 };
const MAX_SERVER_GROWTH_BYTES = 4 * MIB;
/** Of resident memory, which rises and falls with collections. */
const MAX_WORKER_GROWTH = 1.25;

/** A result, or the code of the library's error. */
type Expected = Extraction | string;
type Fields = Record<string, string | undefined>;

interface Way {
  path: string;
  request(file: FileCase): RequestInit;
  isRight(answer: string, expected: Extraction): boolean;
}

const put = ({ name, body }: FileCase, headers = {}): RequestInit => ({
  method: 'PUT',
  body: body as BodyInit,
  headers: { 'content-disposition': `attachment; filename*=UTF-8''${encodeURIComponent(name)}`, ...headers },
});

function postForm({ name, body }: FileCase): RequestInit {
  const form = new FormData();
  form.set('upload-file', new Blob([body as BlobPart]), name);
  return { method: 'POST', body: form };
}

const contentOf = (fields: Fields): string => fields['X-TIKA:content'] ?? '';
const lengthOfWords = (text: string): number => text.replace(/\s+/g, '').length;
const hasText = (answer: string, { text }: Extraction): boolean => answer === (text && `${text}\n`);
const hasContent = (answer: string, expected: Extraction): boolean => hasText(contentOf(JSON.parse(answer)), expected);

const WAYS: Way[] = [
  { path: '/extract', request: put, isRight: (answer, expected) => isDeepStrictEqual(JSON.parse(answer), expected) },
  { path: '/tika', request: (file) => put(file, { accept: 'text/plain' }), isRight: hasText },
  { path: '/tika/form/text', request: postForm, isRight: hasContent },
  {
    path: '/tika/text',
    request: (file) => put({ ...file, body: gzipSync(file.body, { level: 1 }) }, { 'content-encoding': 'gzip' }),
    isRight: hasContent,
  },
  {
    path: '/rmeta/text',
    request: put,
    isRight: (answer, { text }) => lengthOfWords(JSON.parse(answer).map(contentOf).join('')) === lengthOfWords(text),
  },
];

const ERROR_CODES: Fields = {
  ERR_ENCRYPTED: 'encrypted',
  ERR_DAMAGED: 'damaged',
  ERR_EXTRACTOR_FAILED: 'extraction-failed',
};

const wasStopped = (expected: Expected | undefined): boolean =>
  typeof expected === 'object' && (expected.limit === 'timeMs' || expected.limit === 'memoryBytes');

function errorOf({ status, headers }: Response, answer: string): string | undefined {
  if (status !== 200) return headers.get('x-filesniff-error') ?? JSON.parse(answer).error.code;
  return /^\[.*"X-TIKA:EXCEPTION:container_exception":"([\w-]+)/.exec(answer.slice(0, 1000))?.[1];
}

function isRight(way: Way, response: Response, answer: string, expected: Expected): boolean {
  const error = errorOf(response, answer);
  if (typeof expected === 'string') return error !== undefined && error === ERROR_CODES[expected];
  if (wasStopped(expected) && !expected.text && way.path !== '/extract') return error === 'limit';
  return !error && way.isRight(answer, expected);
}

async function expectedOf(files: FileCase[]): Promise<Map<FileCase, Expected>> {
  const extractor = createExtractor({
    registry: troubleRegistry(),
    limits: LIMITS,
    isolate: { workers: POOL.workers },
  });
  const outcomeOf = ({ name, body }: FileCase): Promise<Expected> =>
    extractor.extract(body, { name }).then(
      (result) => JSON.parse(JSON.stringify(result)),
      (error) => error.code,
    );
  const expected = new Map(await Promise.all(files.map(async (file) => [file, await outcomeOf(file)] as const)));
  await extractor.close();
  return expected;
}

/** The resident memory of each worker, by process id. */
function workersOf(serverPid: number | undefined): Map<number, number> {
  const lines = execFileSync('ps', ['-A', '-o', 'ppid=,pid=,rss=,args='], { encoding: 'utf8' }).split('\n');
  const rows = lines.filter((line) => line.includes('worker.js')).map((line) => line.trim().split(/\s+/).map(Number));
  return new Map(rows.filter(([parent]) => parent === serverPid).map(([, pid = 0, kib = 0]) => [pid, kib * 1024]));
}

const tally = { sent: 0, hostile: 0, busy: 0, wrong: 0, detections: [] as number[] };

function countWrong(what: string): void {
  if (++tally.wrong <= 10) console.error(what);
}

async function extract(url: string, file: FileCase, way: Way, expected: Expected): Promise<void> {
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const response = await fetch(url + way.path, {
      ...way.request(file),
      signal: AbortSignal.timeout(ANSWER_TIMEOUT_MS),
    });
    const answer = await response.text();
    if (response.status !== 503) {
      if (isRight(way, response, answer, expected)) return;
      throw new Error(`${response.status} ${answer.slice(0, 300)}`);
    }
    tally.busy++;
    await pause(1000 * Number(response.headers.get('retry-after')));
  }
  throw new Error('always busy');
}

async function detectUntil(url: string, done: AbortSignal): Promise<void> {
  while (!done.aborted) {
    const start = performance.now();
    const answer = await (await fetch(`${url}/detect/stream`, { method: 'PUT', body: PNG as BodyInit })).text();
    tally.detections.push(performance.now() - start);
    if (answer !== 'image/png') countWrong(`Detection gave ${answer}`);
    await pause(50);
  }
}

async function runRound(
  url: string,
  files: FileCase[],
  enders: FileCase[],
  expected: Map<FileCase, Expected>,
): Promise<void> {
  const first = tally.sent;
  const work = async (): Promise<void> => {
    while (tally.sent < first + EXTRACTIONS / ROUNDS) {
      const index = tally.sent++;
      const file = enders[index - first] ?? (files[index % files.length] as FileCase);
      // Each pass over the files gives each another route.
      const way = WAYS[((index % files.length) + Math.floor(index / files.length)) % WAYS.length] as Way;
      if (file.isHostile) tally.hostile++;
      await extract(url, file, way, expected.get(file) as Expected).catch((error) =>
        countWrong(`${file.name} at ${way.path}: ${error.cause ?? error.message}`),
      );
    }
  };
  const done = new AbortController();
  const detecting = detectUntil(url, done.signal);
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  done.abort();
  await detecting;
}

async function load(): Promise<void> {
  const [mixed, knownEnders] = [await fileCases(process.argv[2]), workerEnders()];
  const expected = await expectedOf([...mixed, ...knownEnders]);
  const files = mixed.filter((file) => !wasStopped(expected.get(file)));
  const enders = [...expected.keys()].filter((file) => !files.includes(file));
  const temporary = scratchFolder();
  const { server, url } = await forkServer({ ...process.env, TMPDIR: temporary });
  const rows = [
    [
      'extractions',
      'hostile',
      '503s',
      'wrong',
      'server held MiB',
      'server resident MiB',
      'largest worker MiB',
      'new workers',
    ],
  ];
  const measures: { held: number; worker: number }[] = [];
  let known = new Map<number, number>();
  const start = performance.now();

  for (let round = 1; round <= ROUNDS; round++) {
    await runRound(url, files, round <= ROUNDS_THAT_END_WORKERS ? enders : [], expected);
    const { held, rss } = await usageOf(server);
    const workers = workersOf(server.pid);
    const worker = Math.max(0, ...workers.values());
    const fresh = [...workers.keys()].filter((pid) => !known.has(pid)).length;
    known = workers;
    measures.push({ held, worker });
    const memory = [held, rss, worker].map((bytes) => (bytes / MIB).toFixed(1));
    rows.push([tally.sent, tally.hostile, tally.busy, tally.wrong, ...memory, fresh].map(String));
  }
  server.disconnect();
  printTable(rows);
  const times = tally.detections.sort((a, b) => a - b);
  const [median, slowest] = [times[times.length >> 1], times.at(-1)].map((ms) => ms?.toFixed(0));
  const seconds = ((performance.now() - start) / 1000).toFixed(0);
  console.log(
    `${expected.size} files, ${seconds} s; ${times.length} detections: median ${median} ms, slowest ${slowest} ms`,
  );

  const [early, last] = [measures.slice(0, -2), measures.at(-1) as (typeof measures)[0]];
  const faults = {
    'The server has grown.': last.held > Math.max(...early.map(({ held }) => held)) + MAX_SERVER_GROWTH_BYTES,
    'A worker has grown.': last.worker > Math.max(...early.map(({ worker }) => worker)) * MAX_WORKER_GROWTH,
    'Temporary files are left.': readdirSync(temporary).some((name) => name.startsWith('filesniff-')),
    'Some answers were wrong.': tally.wrong > 0,
  };
  for (const [fault, isFound] of Object.entries(faults)) {
    if (!isFound) continue;
    console.error(fault);
    process.exitCode = 1;
  }
}

// The crashes that the server would report are asked for.
const onError = (): void => {};
void (process.argv[2] === 'serve'
  ? serve({ registry: troubleRegistry(), extraction: { ...POOL, limits: LIMITS }, onError })
  : load());
