/** Stable codes: match on these, not on messages. */
export type ErrorCode =
  | 'ERR_INVALID_ARGUMENT'
  | 'ERR_IO'
  | 'ERR_HTTP'
  | 'ERR_TIMEOUT'
  | 'ERR_DETECTOR_FAILED'
  | 'ERR_ASYNC_DETECTOR'
  | 'ERR_DUPLICATE_DETECTOR'
  | 'ERR_UNKNOWN_DETECTOR'
  | 'ERR_INVALID_RULE'
  | 'ERR_LIMIT'
  | 'ERR_PLUGIN'
  | 'ERR_CONFIG'
  | 'ERR_UNSUPPORTED';

export interface ErrorDetails {
  cause?: unknown;
  /** The file or URL concerned. */
  path?: string;
  /** The id of the detector concerned. */
  detector?: string;
  /** The ids of the plugins concerned. */
  plugins?: readonly string[];
}

export class FilesniffError extends Error {
  override readonly name: string = 'FilesniffError';
  readonly code: ErrorCode;
  declare readonly path?: string;
  declare readonly detector?: string;
  declare readonly plugins?: readonly string[];

  constructor(code: ErrorCode, message: string, { cause, ...subjects }: ErrorDetails = {}) {
    super(message, cause === undefined ? undefined : { cause });
    this.code = code;
    Object.assign(this, subjects);
  }
}

export function messageOf(error: unknown): string {
  const message = (error as { message?: unknown } | null | undefined)?.message;
  return typeof message === 'string' ? message : String(error);
}

export function invalidArgument(message: string): FilesniffError {
  return new FilesniffError('ERR_INVALID_ARGUMENT', message);
}

export function ioError(path: string, cause: unknown): FilesniffError {
  return new FilesniffError('ERR_IO', `Cannot read ${path}: ${messageOf(cause)}`, { path, cause });
}
