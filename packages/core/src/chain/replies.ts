// How a detector's reply, in any of its forms, becomes a finding.
import { type FileTypeDetector, type Finding, isReading, type Reading } from '../detector.js';
import { isPromise, NO_BYTES } from '../sources/byte-source.js';
import type { Detection } from './detection.js';
import type { Steps } from './drive.js';

export type Reply = ReturnType<FileTypeDetector['detect']>;
export type PendingReply = Exclude<Reply, Finding | undefined>;

/** Told of a detector's own fault. A source's failure is thrown as it is instead, and is never skipped. */
export interface Blame {
  fail(cause: unknown): undefined;
}

export const isPending = (reply: Reply): reply is PendingReply =>
  reply !== undefined && (isPromise(reply) || isReading(reply));

export function isFinding(reply: Finding): boolean {
  const { mime } = reply;
  return typeof reply === 'object' && (mime === undefined || (typeof mime === 'string' && mime.includes('/')));
}

function* serveReads(
  reading: Reading<Finding | undefined>,
  detection: Detection,
  blame: Blame,
): Steps<Finding | undefined> {
  let bytes = NO_BYTES;
  // Reads inside the head are free of the budget, so the steps need a bound of their own.
  const maxSteps = detection.limits.reads + detection.limits.entries + detection.head.length;
  for (let steps = 0; steps <= maxSteps; steps++) {
    let step: ReturnType<typeof reading.next>;
    try {
      step = reading.next(bytes);
      if (step.done) return step.value;
      if (isPromise(step)) throw new TypeError('it is an async generator; use a plain generator to yield reads');
      if (typeof step.value?.offset !== 'number') throw new TypeError('it must yield { offset, length }');
    } catch (error) {
      return blame.fail(error);
    }
    const reply = detection.read(step.value);
    bytes = isPromise(reply) ? ((yield { promise: reply }) as Uint8Array) : reply;
  }
  detection.reachLimit('reads');
  return undefined;
}

function* awaitFinding(promise: Promise<unknown>, detector: string, blame: Blame): Steps<Finding | undefined> {
  try {
    return (yield { promise, detector }) as Finding | undefined;
  } catch (error) {
    return blame.fail(error);
  }
}

export function settle(
  reply: PendingReply,
  id: string,
  detection: Detection,
  blame: Blame,
): Steps<Finding | undefined> {
  return isPromise<unknown>(reply) ? awaitFinding(reply, id, blame) : serveReads(reply, detection, blame);
}
