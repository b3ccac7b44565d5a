import type { IncomingMessage } from 'node:http';
import { batchesOf, checkBodySize } from './batches.js';
import type { FormReader } from './form.js';
import { inflate, isCompressed } from './inflate.js';
import { type Body, spool } from './spool.js';

export interface BodyOptions {
  /** Takes the file out of a form. */
  form?: FormReader;
  /** For a body that a worker is to open. */
  keepsName?: boolean;
}

/** Refuses what the headers alone rule out. */
export function checkBodyHeaders({ headers }: IncomingMessage, maxBytes: number): void {
  checkBodySize(Number(headers['content-length'] ?? 0), maxBytes);
  isCompressed(headers);
}

/** Receives a whole body and lends it to `use`. `maxBytes` holds for the body as sent, and again as inflated. */
export function withBody<Result>(
  request: IncomingMessage,
  { form, keepsName, maxBytes, signal }: BodyOptions & { maxBytes: number; signal: AbortSignal },
  use: (body: Body) => Promise<Result>,
): Promise<Result> {
  const lend = (chunks: AsyncIterable<Uint8Array>): Promise<Result> =>
    spool(form ? form.fileIn(chunks) : chunks, { keepsName, signal }, use);
  const sent = batchesOf(request, maxBytes);
  if (!isCompressed(request.headers)) return lend(sent);
  return spool(sent, { signal }, (packed) => lend(inflate(packed, maxBytes, signal)));
}
