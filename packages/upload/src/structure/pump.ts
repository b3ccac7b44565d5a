import { Fault } from './fault.js';
import { Input, type Walk } from './input.js';

/** Feeds chunks to a walker. Its fault is kept for the end, where a policy's reasons have their order. */
export class Pump<Result> {
  readonly #input: Input;
  readonly #walk: Walk<Result>;
  #outcome: { result: Result } | Fault | undefined;

  constructor(walker: (input: Input) => Walk<Result>, size?: number) {
    this.#input = new Input(size);
    this.#walk = walker(this.#input);
  }

  /** Whether further chunks can change nothing. */
  get isDone(): boolean {
    return this.#outcome !== undefined;
  }

  get fault(): Fault | undefined {
    return this.#outcome instanceof Fault ? this.#outcome : undefined;
  }

  push(chunk: Uint8Array): void {
    const input = this.#input;
    for (let rest = chunk; !this.isDone; ) {
      const taken = input.accept(rest);
      if (taken === rest.length) return;
      rest = rest.subarray(taken);
      this.#resume();
    }
  }

  /** Gives the walker's result, or throws its fault. */
  end(): Result {
    this.#input.isEnded = true;
    if (!this.isDone) this.#resume();
    if (this.fault) throw this.fault;
    return (this.#outcome as { result: Result }).result;
  }

  #resume(): void {
    try {
      const step = this.#walk.next();
      if (step.done) this.#outcome = { result: step.value };
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      this.#outcome = error;
    }
  }
}
