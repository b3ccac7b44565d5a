import { FilesniffError, invalidArgument } from '../errors.js';

/** What the chain waits for. `detector` names an asynchronous detector; without it, the source is the cause. */
export interface Wait {
  promise: Promise<unknown>;
  detector?: string;
}

/** Work that yields only where it must wait, so that one body of code serves both kinds of caller. */
export type Steps<Result> = Generator<Wait, Result, unknown>;

export function driveSync<Result>(steps: Steps<Result>): Result {
  const step = steps.next();
  if (step.done) return step.value;
  const { promise, detector } = step.value;
  // Nobody will await it, and its failure must not end the process.
  promise.then(undefined, () => {});
  if (detector === undefined) throw invalidArgument('This input can only be read asynchronously; use detect');
  const message = `The detector "${detector}" is asynchronous; use detect or detectFile`;
  throw new FilesniffError('ERR_ASYNC_DETECTOR', message, { detector });
}

export function abortable<Value>(promise: Promise<Value>, signal: AbortSignal | undefined): Promise<Value> {
  if (!signal) return promise;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    promise.then(resolve, reject).then(() => signal.removeEventListener('abort', abort));
    if (signal.aborted) abort();
    else signal.addEventListener('abort', abort, { once: true });
  });
}

export async function drive<Result>(steps: Steps<Result>, signal: AbortSignal | undefined): Promise<Result> {
  let step = steps.next();
  while (!step.done) {
    let value: unknown;
    try {
      value = await abortable(step.value.promise, signal);
    } catch (error) {
      signal?.throwIfAborted();
      step = steps.throw(error);
      continue;
    }
    step = steps.next(value);
  }
  return step.value;
}
