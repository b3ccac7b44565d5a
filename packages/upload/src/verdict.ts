import type { FileType } from '@filesniff/core';

/** What the client says of a file. */
export interface Claims {
  name?: string;
  declaredType?: string;
}

/** Stable codes: match on these, not on messages. */
export type ReasonCode =
  | 'too-large'
  | 'empty'
  | 'nul-in-name'
  | 'name-too-long'
  | 'hidden-extension'
  | 'name-mismatch'
  | 'type-denied'
  | 'limit-reached'
  | 'active-content'
  | 'type-unconfirmed'
  | 'type-not-allowed'
  | 'not-text'
  | 'not-csv'
  | 'truncated'
  | 'damaged'
  | 'missing-part'
  | 'foreign-data'
  | 'encrypted'
  | 'too-many-pixels'
  | 'unpacks-too-large';

export interface Reason {
  code: ReasonCode;
  /** A sentence fit to show. It never quotes the file or its name. */
  message: string;
  /** The HTTP status to answer with. */
  status: 413 | 415;
  /** For `not-text` and `not-csv`: where the file stops being so, from 1. */
  line?: number;
}

export interface Accepted {
  ok: true;
  type: FileType;
  /** One path segment, with an extension of `type`. It is not unique. */
  safeName: string;
  size: number;
  /** With `verifyStructure`: whether the structure was followed to the end, and nothing in it was beyond reading. */
  structureVerified?: boolean;
  reason?: undefined;
}

export interface Refused {
  ok: false;
  type: FileType;
  reason: Reason;
  safeName?: undefined;
}

export type UploadVerdict = Accepted | Refused;

export function reasonOf(code: ReasonCode, message: string, line?: number): Reason {
  return { code, message, status: code === 'too-large' ? 413 : 415, ...(line === undefined ? {} : { line }) };
}

/** A refusal as an error. Express, Fastify and NestJS all answer with its status. */
export class UploadError extends Error {
  override readonly name: string = 'UploadError';
  readonly code: ReasonCode;
  readonly status: 413 | 415;
  readonly statusCode: 413 | 415;
  /** Tells frameworks that the message may go to the client. */
  readonly expose = true;
  readonly reason: Reason;
  readonly type: FileType;

  constructor({ reason, type }: Refused) {
    super(reason.message);
    this.code = reason.code;
    this.status = reason.status;
    this.statusCode = reason.status;
    this.reason = reason;
    this.type = type;
  }
}

export function acceptedOrThrow(verdict: UploadVerdict): Accepted {
  if (verdict.ok) return verdict;
  throw new UploadError(verdict);
}
