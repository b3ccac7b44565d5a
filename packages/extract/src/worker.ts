// The script of a worker process. It extracts one file at a time.
import { codeOf, type ExtractionError, messageOf } from './errors.js';
import { NO_BYTES, slice } from './formats/shared/bytes.js';
import type { FromWorker, RemoteChoice, RemoteError, ToWorker } from './isolate/messages.js';
import { load } from './isolate/references.js';
import { startWatchdog } from './isolate/watchdog.js';
import { type Choice, type Claims, run, withContent } from './run.js';

/** A worker that keeps more than this share of its memory after a file is replaced. */
const WORN_SHARE = 0.5;
/** Most files are told from this much, with no further message. */
const START_BYTES = 256 * 1024;

const memoryBytes = Number(process.argv[2]);
const send = (message: FromWorker): void => void process.send?.(message);
let awaited: { bytes: Uint8Array; resolve(choice: RemoteChoice): void; reject(error: Error): void } | undefined;

const local = async ({ type, reference }: RemoteChoice): Promise<Choice> => ({
  type,
  extractor: reference && (await load(reference)),
});

function choose(bytes: Uint8Array, claims: Claims): Promise<Choice> {
  send({ kind: 'choose', start: bytes.subarray(0, START_BYTES), size: bytes.length, claims });
  return new Promise<RemoteChoice>((resolve, reject) => {
    awaited = { bytes, resolve, reject };
  })
    .finally(() => {
      awaited = undefined;
    })
    .then(local);
}

function remoteError(error: unknown): RemoteError {
  const { path, mime, extractor, limit } = (error ?? {}) as ExtractionError;
  const subjects = Object.entries({ path, mime, extractor, limit }).filter(([, value]) => value !== undefined);
  const code = (codeOf(error) ?? 'ERR_EXTRACTOR_FAILED') as RemoteError['code'];
  return { code, message: messageOf(error), ...Object.fromEntries(subjects) };
}

async function extract({ subject, choice, name, settings, cwd }: ToWorker & { kind: 'extract' }): Promise<void> {
  const isWorn = (): boolean => process.memoryUsage.rss() > memoryBytes * WORN_SHARE;
  try {
    if (cwd) process.chdir(cwd);
    const chosen = await local(choice);
    const result = await withContent(subject, (content) => run({ ...chosen, name, content }, settings, choose));
    // An extractor that ran out of time may still be at work.
    send({ kind: 'done', result, isWorn: result.limit === 'timeMs' || isWorn() });
  } catch (error) {
    send({ kind: 'failed', error: remoteError(error), isWorn: isWorn() });
  }
}

process.on('message', (message: ToWorker) => {
  if (message.kind === 'extract') void extract(message);
  else if (message.kind === 'read')
    send({ kind: 'bytes', bytes: slice(awaited?.bytes ?? NO_BYTES, message.offset, message.length) });
  else if (message.kind === 'chosen') awaited?.resolve(message.choice);
  else awaited?.reject(new Error(message.message));
});
process.on('disconnect', () => process.exit());
// A terminal sends this to the whole group. The parent decides whether running work is finished first.
process.on('SIGINT', () => {});
startWatchdog(memoryBytes);
send({ kind: 'ready' });
