import { FilesniffError } from 'filesniff';

/** Stable codes: match on these, not on messages. */
export type ExtractionErrorCode =
  | 'ERR_ENCRYPTED'
  | 'ERR_DAMAGED'
  | 'ERR_EXTRACTOR_FAILED'
  | 'ERR_LIMIT'
  | 'ERR_BUSY'
  | 'ERR_CLOSED'
  | 'ERR_IO'
  | 'ERR_PLUGIN'
  | 'ERR_INVALID_ARGUMENT';

export interface ExtractionErrorDetails {
  cause?: unknown;
  path?: string;
  /** The detected type of the file concerned. */
  mime?: string;
  /** The id of the extractor concerned. */
  extractor?: string;
  /** The name of the limit, with `ERR_LIMIT`. */
  limit?: string;
}

const WithAnyCode = FilesniffError as new (
  code: string,
  message: string,
  details?: ExtractionErrorDetails,
) => Error & Omit<ExtractionErrorDetails, 'cause'>;

/** A `FilesniffError` with the codes of extraction. */
export class ExtractionError extends WithAnyCode {
  declare readonly code: ExtractionErrorCode;

  constructor(code: ExtractionErrorCode, message: string, details?: ExtractionErrorDetails) {
    super(code, message, details);
  }
}

/** Unwinds an extractor at a limit. The caller never sees it, only `Extraction.limit`. */
export class LimitReached extends Error {
  constructor(readonly limit: string) {
    super(`Stopped at the limit "${limit}"`);
  }
}

export function messageOf(error: unknown): string {
  const message = (error as { message?: unknown } | null | undefined)?.message;
  return typeof message === 'string' ? message : String(error);
}

export const codeOf = (error: unknown): unknown => (error as { code?: unknown } | null | undefined)?.code;

export const invalidArgument = (message: string): ExtractionError =>
  new ExtractionError('ERR_INVALID_ARGUMENT', message);

export const damaged = (message: string, cause?: unknown): ExtractionError =>
  new ExtractionError('ERR_DAMAGED', message, { cause });

export const encrypted = (what: string): ExtractionError =>
  new ExtractionError('ERR_ENCRYPTED', `${what} is encrypted`);

export const tooLarge = (maxBytes: number): ExtractionError =>
  new ExtractionError('ERR_LIMIT', `The file is larger than the limit "inputBytes" (${maxBytes})`, {
    limit: 'inputBytes',
  });
