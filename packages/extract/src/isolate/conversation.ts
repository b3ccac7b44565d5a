import type { ByteSource } from 'filesniff';
import { ExtractionError, messageOf } from '../errors.js';
import type { Extraction } from '../extraction.js';
import { limitWarning } from '../file-reading.js';
import { MAX_TIMER_MS } from '../limits.js';
import type { Choice, Run, Settings, Subject } from '../run.js';
import type { RemoteChoice } from './messages.js';
import type { Reference } from './references.js';
import type { WorkerEvent, WorkerProcess } from './worker-process.js';

export interface Task {
  subject: Subject;
  choice: Choice;
  name: string | undefined;
  settings: Settings;
  references: readonly Reference[];
  choose: Run['choose'];
  signal: AbortSignal | undefined;
}

/** After `timeMs` a worker has this long to hand in what it has read. */
const GRACE_MS = 500;
const START_MS = 60_000;

/** Sees one file through a worker. A worker that cannot be trusted with the next file is ended. */
export async function converse(worker: WorkerProcess, task: Task, stop: AbortSignal): Promise<Extraction> {
  const { subject, choice, name, settings, references } = task;
  const subjects = { mime: choice.type.mime, extractor: choice.extractor?.id };
  const remote = ({ type, extractor }: Choice): RemoteChoice => ({
    type,
    reference: references.find(({ id }) => id === extractor?.id),
  });
  const stoppedAt = (limit: string): Extraction => ({
    type: choice.type,
    extractor: subjects.extractor,
    text: '',
    metadata: {},
    embedded: [],
    warnings: [limitWarning(limit, settings.limits)],
    limit,
  });
  const failure = (message: string): ExtractionError => new ExtractionError('ERR_EXTRACTOR_FAILED', message, subjects);

  const readers: ((bytes: Uint8Array) => void)[] = [];
  const sourceOf = (start: Uint8Array, size: number): ByteSource => ({
    head: start,
    size,
    read(offset, length) {
      if (Math.min(offset + length, size) <= start.length) return start.subarray(offset, offset + length);
      worker.send({ kind: 'read', offset, length });
      return new Promise((resolve) => readers.push(resolve));
    },
  });

  let timer: NodeJS.Timeout | undefined;
  let isFit = false;
  try {
    return await new Promise<Extraction>((resolve, reject) => {
      const begin = (): void => {
        clearTimeout(timer);
        timer = setTimeout(
          () => resolve(stoppedAt('timeMs')),
          Math.min(settings.limits.timeMs + GRACE_MS, MAX_TIMER_MS),
        );
        try {
          const cwd = 'path' in subject ? process.cwd() : '';
          worker.send({ kind: 'extract', subject, choice: remote(choice), name, settings, cwd });
        } catch (error) {
          reject(failure(`The file cannot be sent to a worker: ${messageOf(error)}`));
        }
      };
      worker.onEvent = (event: WorkerEvent) => {
        switch (event?.kind) {
          case 'ready':
            return begin();
          case 'choose':
            return void task
              .choose(sourceOf(event.start, event.size), event.claims)
              .then((chosen) => worker.send({ kind: 'chosen', choice: remote(chosen) }))
              .catch((error) => worker.send({ kind: 'not-chosen', message: messageOf(error) }));
          case 'bytes':
            return readers.shift()?.(event.bytes);
          case 'done':
            isFit = !event.isWorn;
            return resolve(event.result);
          case 'failed': {
            const { code, message, ...details } = event.error;
            isFit = !event.isWorn;
            return reject(new ExtractionError(code, message, details));
          }
          case 'ended':
            if (event.isOutOfMemory) return resolve(stoppedAt('memoryBytes'));
            return reject(failure(`The worker ended while it read ${subjects.mime}: ${event.reason}`));
        }
      };
      stop.addEventListener('abort', () => reject(stop.reason));
      if (worker.isReady) begin();
      else timer = setTimeout(() => reject(failure(`A worker did not start within ${START_MS} ms`)), START_MS);
    });
  } finally {
    clearTimeout(timer);
    if (!isFit) worker.kill();
  }
}
