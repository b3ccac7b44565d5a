// Spreads identification and extraction over any number of machines. See README.md.
import { once } from 'node:events';
import { stat } from 'node:fs/promises';
import { availableParallelism, hostname } from 'node:os';
import { parseArgs } from 'node:util';
import { addAll, openQueue, resultsOf } from './queue.mjs';
import { filesIn, urlsIn } from './sources.mjs';

const USAGE = `Usage: node main.mjs add FOLDER|LIST...   queue a folder's files, or a list of URLs
       node main.mjs work                 identify and extract, until stopped
       node main.mjs results              print one JSON line for each file, until none is left
       node main.mjs clear                forget the queue and its results
Options: --redis URL (or $REDIS_URL), --queue NAME; for work, --jobs N, --lock-ms MS and --retry-ms MS`;

const OPTIONS = {
  redis: { type: 'string', default: process.env.REDIS_URL ?? '' },
  queue: { type: 'string', default: 'filesniff' },
  jobs: { type: 'string', default: String(availableParallelism()) },
  'lock-ms': { type: 'string', default: '30000' },
  'retry-ms': { type: 'string', default: '5000' },
};

// Names and text come from the files, so nothing in them may steer a terminal.
const UNSAFE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;
const escaped = (text) => text.replace(UNSAFE, (unsafe) => `\\u${unsafe.charCodeAt(0).toString(16).padStart(4, '0')}`);
const say = (message) => console.error(escaped(message));

function complain(message) {
  say(message);
  process.exitCode = 1;
}

function count(options, name) {
  if (!/^[1-9]\d{0,8}$/.test(options[name])) throw new Error(`--${name} takes a whole number, 1 or more`);
  return Number(options[name]);
}

async function add(queue, _options, paths) {
  for (const path of paths) {
    const sources = (await stat(path)).isDirectory() ? filesIn(path, complain) : urlsIn(path, complain);
    say(`${path}: ${await addAll(queue, sources)} queued`);
  }
}

async function work(queue, options) {
  const { startWorker } = await import('./worker.mjs');
  const name = `${hostname()}-${process.pid}`;
  const [jobs, lockMs, retryMs] = ['jobs', 'lock-ms', 'retry-ms'].map((option) => count(options, option));
  const stop = startWorker({ url: options.redis, queueName: queue.name, name, jobs, lockMs, retryMs, onError: say });
  say(`${name} is working`);
  const listening = new AbortController();
  await Promise.any(['SIGINT', 'SIGTERM'].map((signal) => once(process, signal, { signal: listening.signal })));
  // The files in hand are finished first, unless a second signal comes.
  listening.abort();
  await stop();
}

async function results(queue) {
  process.stdout.on('error', (error) => {
    if (error.code !== 'EPIPE') complain(`Cannot write the results: ${error.message}`);
    process.exit();
  });
  for await (const result of resultsOf(queue, say)) {
    if (!process.stdout.write(`${escaped(JSON.stringify(result))}\n`)) await once(process.stdout, 'drain');
  }
}

const COMMANDS = new Map(Object.entries({ add, work, results, clear: (queue) => queue.obliterate({ force: true }) }));

let queue;
try {
  const { values: options, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  const [name, ...paths] = positionals;
  if (COMMANDS.has(name) && (name === 'add') === paths.length > 0) {
    queue = await openQueue(options.redis, options.queue);
    await COMMANDS.get(name)(queue, options, paths);
  } else {
    console.error(USAGE);
    process.exitCode = 1;
  }
} catch (error) {
  complain(error.message);
} finally {
  await queue?.close();
}
