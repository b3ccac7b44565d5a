// A file is one job, and its result is that job's return value. Redis stores the value in the same step that completes
// the job, and only for the worker that holds its lock, so a file may be read twice but never has two results.
import { createHash } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { Queue } from 'bullmq';

const ATTEMPTS = 3;
const BATCH_JOBS = 500;
const POLL_MS = 250;
const UNFINISHED = ['waiting', 'active', 'delayed', 'prioritized'];

/** Fails if Redis is out of reach; only workers wait for it to come back. */
export async function openQueue(url, name) {
  if (!/^rediss?:\/\//.test(url)) throw new Error('Give --redis or REDIS_URL, as in redis://host:6379');
  const queue = new Queue(name, { connection: { url, retryStrategy: () => null } });
  // Every error also fails the call that met it.
  queue.on('error', () => {});
  try {
    await queue.waitUntilReady();
  } catch (cause) {
    await queue.close();
    throw new Error(`Cannot reach Redis at ${new URL(url).host}: ${cause.message}`, { cause });
  }
  return queue;
}

function jobFor(source) {
  // The same file gets the same id, so adding it again changes nothing.
  const jobId = createHash('sha256').update(JSON.stringify(source)).digest('hex');
  return { name: 'file', data: source, opts: { jobId, attempts: ATTEMPTS, backoff: { type: 'worker' } } };
}

/** Resolves to the number of sources. */
export async function addAll(queue, sources) {
  const batch = [];
  let total = 0;
  for await (const source of sources) {
    total++;
    if (batch.push(jobFor(source)) === BATCH_JOBS) await queue.addBulk(batch.splice(0));
  }
  if (batch.length > 0) await queue.addBulk(batch);
  return total;
}

async function* idsIn(queue, state, start) {
  for (let at = start; ; at += BATCH_JOBS) {
    const ids = await queue.getRanges([state], at, at + BATCH_JOBS - 1, true);
    yield* ids;
    if (ids.length < BATCH_JOBS) return;
  }
}

/** A job ends as failed only if it lost one worker after another. */
const resultOf = ({ data, returnvalue, failedReason }) => ({
  ...data,
  ...(returnvalue ?? { error: { code: 'ERR_WORKER_LOST', message: failedReason } }),
});

/** Every result once, as they come, until no job is unfinished. */
export async function* resultsOf(queue, say) {
  const seen = new Set();
  const passed = { completed: 0, failed: 0 };
  let hadWorkers = true;
  for (;;) {
    const unfinished = await queue.getJobCountByTypes(...UNFINISHED);
    for (const state of Object.keys(passed)) {
      // Jobs are sorted by their workers' clocks, so one may have slipped in further up: the last pass reads all ids.
      if (unfinished === 0) passed[state] = 0;
      for await (const id of idsIn(queue, state, passed[state])) {
        passed[state]++;
        const job = seen.has(id) ? undefined : await queue.getJob(id);
        seen.add(id);
        if (job) yield resultOf(job);
      }
    }
    if (unfinished === 0) return;
    const hasWorkers = (await queue.getWorkersCount()) > 0;
    if (hadWorkers && !hasWorkers) say(`Waiting for a worker: ${unfinished} to do`);
    hadWorkers = hasWorkers;
    await setTimeout(POLL_MS);
  }
}
