import type { Types } from '../catalogue-types.js';
import type { FilesniffError } from '../errors.js';
import type { Limits } from '../limits.js';
import type { Strategy, Verdict } from '../result.js';

/** `skip`, or a function, leaves a failing detector out of that one detection; the function is told of the failure. */
export type DetectorErrorPolicy = 'throw' | 'skip' | ((error: FilesniffError) => void);

export interface ChainSettings {
  types: Types;
  limits: Readonly<Limits>;
  onDetectorError: DetectorErrorPolicy;
  /** The types whose detector has been taken out. */
  unchecked: ReadonlySet<string>;
}

export interface Query {
  name: string | undefined;
  declaredType: string | undefined;
  strategy: Strategy;
  /** Filled with each detector's verdict, if given. */
  verdicts?: Verdict[];
}
