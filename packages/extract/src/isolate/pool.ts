import { availableParallelism } from 'node:os';
import { ExtractionError, invalidArgument, messageOf } from '../errors.js';
import type { Extraction } from '../extraction.js';
import { checkedCount, type ExtractionLimits, MAX_TIMER_MS } from '../limits.js';
import { converse, type Task } from './conversation.js';
import { WorkerProcess } from './worker-process.js';

export interface IsolateOptions {
  /** The most workers; as many as there are cores unless given. Each starts when it is first needed. */
  workers?: number;
  /** The most extractions that may wait for a worker; one more fails with `ERR_BUSY`. Unbounded unless given. */
  queue?: number;
  /** A worker that has been idle this long ends; 30,000 unless given. */
  idleMs?: number;
}

interface Waiting {
  start(worker: WorkerProcess): void;
  fail(error: unknown): void;
}

const closed = (): ExtractionError => new ExtractionError('ERR_CLOSED', 'The extractor is closed');

export class Pool {
  readonly #size: number;
  readonly #maxWaiting: number;
  readonly #idleMs: number;
  readonly #workers = new Set<WorkerProcess>();
  readonly #idle: { worker: WorkerProcess; timer: NodeJS.Timeout }[] = [];
  readonly #waiting = new Set<Waiting>();
  readonly #running = new Set<Waiting>();
  #isClosed = false;

  constructor(
    private readonly script: string,
    private readonly limits: Readonly<ExtractionLimits>,
    { workers = availableParallelism(), queue = Number.POSITIVE_INFINITY, idleMs = 30_000, ...unknown }: IsolateOptions,
  ) {
    const [stray] = Object.keys(unknown);
    if (stray) throw invalidArgument(`Unknown option "isolate.${stray}"; expected workers, queue or idleMs`);
    this.#size = checkedCount('isolate.workers', workers, 1);
    this.#maxWaiting = checkedCount('isolate.queue', queue, 0);
    this.#idleMs = Math.min(checkedCount('isolate.idleMs', idleMs, 0), MAX_TIMER_MS);
  }

  get pending(): number {
    return this.#waiting.size + this.#running.size;
  }

  async run(task: Task): Promise<Extraction> {
    if (this.#isClosed) throw closed();
    task.signal?.throwIfAborted();
    if (this.pending >= this.#size + this.#maxWaiting) {
      throw new ExtractionError('ERR_BUSY', 'Every worker is busy and the queue is full');
    }
    const { promise, entry } = this.#entryFor(task);
    const onAbort = (): void => entry.fail(task.signal?.reason);
    task.signal?.addEventListener('abort', onAbort);
    this.#waiting.add(entry);
    this.#dispatch();
    return promise.finally(() => task.signal?.removeEventListener('abort', onAbort));
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    for (const entry of [...this.#waiting, ...this.#running]) entry.fail(closed());
    for (const { timer } of this.#idle.splice(0)) clearTimeout(timer);
    for (const worker of this.#workers) {
      worker.hold(true);
      worker.kill();
    }
    await Promise.all([...this.#workers].map(({ ended }) => ended));
  }

  #entryFor(task: Task): { promise: Promise<Extraction>; entry: Waiting } {
    const stop = new AbortController();
    let entry!: Waiting;
    const promise = new Promise<Extraction>((resolve, reject) => {
      entry = {
        start: (worker) => {
          converse(worker, task, stop.signal)
            .finally(() => {
              this.#running.delete(entry);
              this.#takeBack(worker);
              this.#dispatch();
            })
            .then(resolve, reject);
        },
        fail: (error) => (this.#waiting.delete(entry) ? reject(error) : stop.abort(error)),
      };
    });
    return { promise, entry };
  }

  #dispatch(): void {
    for (const entry of this.#waiting) {
      if (this.#running.size >= this.#size) return;
      try {
        const worker = this.#takeWorker();
        this.#waiting.delete(entry);
        this.#running.add(entry);
        entry.start(worker);
      } catch (cause) {
        entry.fail(
          new ExtractionError('ERR_EXTRACTOR_FAILED', `A worker cannot start: ${messageOf(cause)}`, { cause }),
        );
      }
    }
  }

  #takeWorker(): WorkerProcess {
    for (let idle = this.#idle.pop(); idle; idle = this.#idle.pop()) {
      clearTimeout(idle.timer);
      if (idle.worker.hasEnded) continue;
      idle.worker.hold(true);
      return idle.worker;
    }
    const worker = new WorkerProcess(this.script, this.limits.memoryBytes);
    this.#workers.add(worker);
    void worker.ended.then(() => this.#workers.delete(worker));
    return worker;
  }

  #takeBack(worker: WorkerProcess): void {
    worker.onEvent = () => {};
    if (worker.hasEnded) return;
    worker.hold(false);
    this.#idle.push({ worker, timer: setTimeout(() => worker.kill(), this.#idleMs).unref() });
  }
}
