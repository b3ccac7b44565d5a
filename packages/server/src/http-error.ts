export interface HttpErrorDetails {
  headers?: Readonly<Record<string, string>>;
  /** The phrase of the status line. */
  reason?: string;
  /** The detected type of a file that could not be read. */
  mime?: string;
  /** The rest of the body would cost too much even to skip. */
  isBodyCostly?: boolean;
}

/** A request that gets an error status. The message is sent to the client. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly details: HttpErrorDetails = {},
  ) {
    super(message);
  }
}
