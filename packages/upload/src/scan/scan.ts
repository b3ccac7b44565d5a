import type { Reason } from '../verdict.js';

/** Reads a text piece by piece, in constant memory, until it gives a reason to refuse it. */
export interface Scan {
  read(text: string): Reason | undefined;
  end?(): Reason | undefined;
}
