import { type ChildProcess, fork } from 'node:child_process';
import type { Socket } from 'node:net';
import { type FromWorker, OUT_OF_MEMORY, type ToWorker } from './messages.js';

export type WorkerEvent = FromWorker | { kind: 'ended'; isOutOfMemory: boolean; reason: string };

const MIB = 1024 * 1024;
const MAX_HEAP_MIB = 65_536;
const MIN_HEAP_MIB = 16;
const KEPT_STDERR_CHARS = 8192;
/** How long the last words of a worker are waited for, should a program that it started hold its pipe open. */
const STDERR_WAIT_MS = 200;

/** A process rather than a thread: only so can all of its memory be limited, and a native crash be survived. */
export class WorkerProcess {
  onEvent: (event: WorkerEvent) => void = () => {};
  isReady = false;
  hasEnded = false;
  readonly ended: Promise<void>;
  readonly #child: ChildProcess;
  #stderr = '';

  constructor(script: string, memoryBytes: number) {
    const heapMib = Math.max(MIN_HEAP_MIB, Math.min(MAX_HEAP_MIB, Math.floor(memoryBytes / MIB)));
    const child = fork(script, [String(memoryBytes)], {
      execArgv: [`--max-old-space-size=${heapMib}`],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    this.#child = child;
    child.stderr?.on('data', (chunk) => {
      this.#stderr = (this.#stderr + chunk).slice(-KEPT_STDERR_CHARS);
    });
    child.on('message', (message: FromWorker) => {
      this.isReady ||= message?.kind === 'ready';
      if (!this.hasEnded) this.onEvent(message);
    });
    this.ended = new Promise<string>((resolve) => {
      child.on('error', (error) => resolve(error.message));
      child.on('exit', (code, signal) => {
        this.hasEnded = true;
        const reason = signal ?? `exit code ${code}`;
        const timer = setTimeout(resolve, STDERR_WAIT_MS, reason);
        child.on('close', () => {
          clearTimeout(timer);
          resolve(reason);
        });
      });
    }).then((reason) => {
      this.kill();
      child.stderr?.destroy();
      const lastError = this.#stderr.match(/^\w*Error\b.*/gm)?.at(-1);
      const isOutOfMemory = this.#stderr.includes(OUT_OF_MEMORY);
      this.onEvent({ kind: 'ended', isOutOfMemory, reason: lastError ?? reason });
    });
  }

  /** If it cannot be sent, the worker has ended, which is an event of its own. */
  send(message: ToWorker): void {
    this.#child.send(message, () => {});
  }

  /** Whether the worker keeps this process alive. */
  hold(isHeld: boolean): void {
    const child = this.#child;
    for (const handle of [child, child.channel, child.stderr as Socket | null]) handle?.[isHeld ? 'ref' : 'unref']();
  }

  kill(): void {
    this.hasEnded = true;
    this.#child.kill('SIGKILL');
  }
}
