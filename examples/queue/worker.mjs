// Takes jobs from the queue. Extractors run in processes of their own, so no file can stall or crash the worker.
import { createExtractor } from '@filesniff/extract';
import { Worker } from 'bullmq';
import { detectResponse } from 'filesniff';

/** Results stay in Redis's memory until they are cleared. */
const MAX_TEXT_CHARACTERS = 1_000_000;
const DOWNLOAD_MS = 120_000;
/** How many workers a job may lose before it is given up. */
const MAX_LOST_WORKERS = 3;
/** The same file would fail in the same way again. */
const FINAL_CODES = ['ERR_ENCRYPTED', 'ERR_DAMAGED', 'ERR_LIMIT'];

const isFinal = ({ code, status }) => FINAL_CODES.includes(code) || (status < 500 && status !== 408 && status !== 429);

async function extractUrl(extractor, url) {
  const response = await fetch(url, { signal: AbortSignal.timeout(DOWNLOAD_MS) });
  if (!response.ok) {
    await response.body?.cancel();
    const { status } = response;
    throw Object.assign(new Error(`The server answered with status ${status}`), { code: 'ERR_HTTP', status });
  }
  // This weighs the URL's name and the headers against the content.
  const { type, stream } = await detectResponse(response);
  return { ...(await extractor.extract(stream, { declaredType: type.mime })), type };
}

async function resultOf(extractor, job) {
  const { url, path, pathBase64 } = job.data;
  try {
    if (url) return await extractUrl(extractor, url);
    return await extractor.extractFile(pathBase64 ? Buffer.from(pathBase64, 'base64') : path);
  } catch (error) {
    if (!isFinal(error) && job.attemptsMade + 1 < job.opts.attempts) throw error;
    // Those of fetch have their reason in `cause`, and no code of ours.
    const isOurs = typeof error.code === 'string';
    const message = isOurs ? error.message : (error.cause?.message ?? error.message);
    return { error: { code: isOurs ? error.code : 'ERR_IO', message, mime: error.mime } };
  }
}

/** Returns the function that stops it. */
export function startWorker({ url, queueName, name, jobs, lockMs, retryMs, onError }) {
  const extractor = createExtractor({ isolate: { workers: jobs }, limits: { outputChars: MAX_TEXT_CHARACTERS } });
  const worker = new Worker(queueName, async (job) => ({ ...(await resultOf(extractor, job)), worker: name }), {
    connection: { url },
    name,
    // Twice the processes, so that they have work while others wait for Redis or a download.
    concurrency: 2 * jobs,
    lockDuration: lockMs,
    stalledInterval: lockMs,
    maxStalledCount: MAX_LOST_WORKERS,
    settings: { backoffStrategy: (attempts) => attempts * retryMs },
  });
  worker.on('error', (error) => onError(error.message || error.code));
  return async () => {
    await worker.close();
    await extractor.close();
  };
}
