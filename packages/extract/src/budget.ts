import { LimitReached } from './errors.js';
import { type ExtractionLimits, MAX_TIMER_MS } from './limits.js';

type Counted = 'unpackedBytes' | 'outputChars' | 'embeddedFiles';

/** What is left of the limits, for a file and all that lies inside it. */
export class Budget {
  readonly left: Record<Counted, number>;
  readonly #controller = new AbortController();
  readonly #deadline: number;
  readonly #timer: NodeJS.Timeout;
  readonly #onAbort = (): void => this.#controller.abort(this.callerSignal?.reason);
  readonly #stopped: Promise<never>;

  constructor(
    readonly limits: Readonly<ExtractionLimits>,
    readonly callerSignal: AbortSignal | undefined,
  ) {
    const { unpackedBytes, outputChars, embeddedFiles, timeMs } = limits;
    this.left = { unpackedBytes, outputChars, embeddedFiles };
    this.#deadline = performance.now() + timeMs;
    this.#timer = setTimeout(() => this.#timeOut(), Math.min(timeMs, MAX_TIMER_MS));
    this.#stopped = new Promise((_, reject) => this.signal.addEventListener('abort', () => reject(this.signal.reason)));
    this.#stopped.catch(() => {});
    callerSignal?.addEventListener('abort', this.#onAbort);
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** The clock is read here too, since no timer fires while a parser runs. */
  checkpoint(): void {
    if (performance.now() > this.#deadline) this.#timeOut();
    this.signal.throwIfAborted();
  }

  spend(limit: Counted, amount: number): void {
    const isOver = amount > this.left[limit];
    this.left[limit] = isOver ? 0 : this.left[limit] - amount;
    if (isOver) throw new LimitReached(limit);
  }

  /** Stops waiting for work that never ends. */
  within<Result>(work: Promise<Result>): Promise<Result> {
    return Promise.race([work, this.#stopped]);
  }

  release(): void {
    clearTimeout(this.#timer);
    this.callerSignal?.removeEventListener('abort', this.#onAbort);
  }

  #timeOut(): void {
    this.#controller.abort(new LimitReached('timeMs'));
  }
}
