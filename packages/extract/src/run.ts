import type { ByteSource, FileType } from 'filesniff';
import { Budget } from './budget.js';
import { type Content, inMemory, withFile } from './content.js';
import type { Extraction, OutputFormat } from './extraction.js';
import type { Extractor } from './extractor.js';
import { FileReading } from './file-reading.js';
import type { ExtractionLimits } from './limits.js';

/** One call's options, as plain data. */
export interface Settings {
  format: OutputFormat;
  password: string | undefined;
  wantsText: boolean;
  wantsEmbedded: boolean;
  wantsLanguage: boolean;
  limits: Readonly<ExtractionLimits>;
}

export interface Claims {
  name?: string;
  declaredType?: string;
}

/** A file's type, and who reads it. */
export interface Choice {
  type: FileType;
  extractor: Extractor | undefined;
}

export interface Job extends Choice {
  content: Content;
  name: string | undefined;
}

/** What a file and all that lies inside it share. */
export interface Run {
  settings: Settings;
  budget: Budget;
  choose(content: Uint8Array | ByteSource, claims: Claims): Promise<Choice>;
}

/** Extracts in this process, be it the caller's or a worker. */
export async function run(
  job: Job,
  settings: Settings,
  choose: Run['choose'],
  signal?: AbortSignal,
): Promise<Extraction> {
  signal?.throwIfAborted();
  const budget = new Budget(settings.limits, signal);
  try {
    return await new FileReading(job, { settings, budget, choose }, 0).read();
  } finally {
    budget.release();
  }
}

export type Subject = { bytes: Uint8Array } | { path: string | Uint8Array };

export function withContent<Result>(subject: Subject, use: (content: Content) => Promise<Result>): Promise<Result> {
  return 'bytes' in subject ? use(inMemory(subject.bytes)) : withFile(subject.path, use);
}
