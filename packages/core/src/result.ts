import type { Confidence } from './detector.js';

export const STRATEGIES = ['most-specific', 'content-only', 'name-only', 'first-match'] as const;
export type Strategy = (typeof STRATEGIES)[number];

export interface DetectOptions {
  /** The file's name, path or URL: a claim, checked against the content. */
  name?: string;
  /** The `Content-Type` that came with the file: a claim, checked against the content. */
  declaredType?: string;
  strategy?: Strategy;
  signal?: AbortSignal;
}

export interface Mismatch {
  source: 'name' | 'declared';
  /** The media type that was claimed. */
  claimed: string;
}

/** Plain data: it survives `JSON.stringify`. */
export interface FileType {
  /** Lower case, no parameters. */
  mime: string;
  /** The usual one, without the dot. */
  extension?: string;
  description: string;
  /** Text only; lower case; a label that `TextDecoder` takes, where one exists. */
  charset?: string;
  basis: 'content' | 'name' | 'declared' | 'none';
  confidence: Confidence;
  /** The id of the detector that decided. */
  detector?: string;
  /** Claims that the content rules out. */
  mismatches: Mismatch[];
  /** What a compressed file holds. */
  inner?: FileType;
  /** The limit that kept the answer from being more exact. */
  limit?: string;
}

export interface Verdict {
  detector: string;
  outcome: 'found' | 'refined' | 'fact' | 'claimed' | 'passed' | 'skipped' | 'overruled' | 'failed';
  mime?: string;
  charset?: string;
  /** What the detector saw, or why it did not run or count. */
  evidence?: string;
}

export interface Explanation {
  type: FileType;
  /** One for each detector, in the order of the chain. */
  verdicts: Verdict[];
}
