import type { FileType } from 'filesniff';
import type { ExtractionErrorCode, ExtractionErrorDetails } from '../errors.js';
import type { Extraction } from '../extraction.js';
import type { Claims, Settings, Subject } from '../run.js';
import type { Reference } from './references.js';

export interface RemoteChoice {
  type: FileType;
  reference: Reference | undefined;
}

export interface RemoteError extends Omit<ExtractionErrorDetails, 'cause'> {
  code: ExtractionErrorCode;
  message: string;
}

/** Embedded files are detected by the caller's process, since its registry cannot be sent. It gets only what it reads. */
export type ToWorker =
  | {
      kind: 'extract';
      subject: Subject;
      choice: RemoteChoice;
      name: string | undefined;
      settings: Settings;
      cwd: string;
    }
  | { kind: 'read'; offset: number; length: number }
  | { kind: 'chosen'; choice: RemoteChoice }
  | { kind: 'not-chosen'; message: string };

export type FromWorker =
  | { kind: 'ready' }
  | { kind: 'choose'; start: Uint8Array; size: number; claims: Claims }
  | { kind: 'bytes'; bytes: Uint8Array }
  | { kind: 'done'; result: Extraction; isWorn: boolean }
  | { kind: 'failed'; error: RemoteError; isWorn: boolean };

/** What V8 and our watchdog write to standard error before a worker ends for lack of memory. */
export const OUT_OF_MEMORY = 'out of memory';
