import type { IncomingHttpHeaders } from 'node:http';
import { pipeline, Readable } from 'node:stream';
import { createUnzip } from 'node:zlib';
import { HttpError } from '../http-error.js';
import { BATCH_BYTES, checkBodySize } from './batches.js';
import type { Body } from './spool.js';

const ENCODINGS = ['gzip', 'x-gzip', 'deflate'];

/** Refuses a `Content-Encoding` that `inflate` cannot undo. */
export function isCompressed(headers: IncomingHttpHeaders): boolean {
  const encoding = (headers['content-encoding'] || 'identity').toLowerCase();
  if (encoding === 'identity' || ENCODINGS.includes(encoding)) return encoding !== 'identity';
  throw new HttpError(415, 'encoding-not-supported', 'Send the body as it is, or with gzip or deflate.', {
    headers: { 'accept-encoding': 'gzip, deflate' },
  });
}

async function* chunksOf({ source, size }: Body, signal: AbortSignal): AsyncGenerator<Uint8Array> {
  for (let offset = 0; offset < size; offset += BATCH_BYTES) {
    signal.throwIfAborted();
    yield await source.read(offset, Math.min(BATCH_BYTES, size - offset));
  }
}

export async function* inflate(packed: Body, maxBytes: number, signal: AbortSignal): AsyncGenerator<Uint8Array> {
  const input = Readable.from(chunksOf(packed, signal), { objectMode: false });
  // A failure also ends the loop below, which reports it.
  const output = pipeline(input, createUnzip({ chunkSize: BATCH_BYTES / 4 }), () => {});
  let size = 0;
  try {
    for await (const chunk of output) {
      size += chunk.length;
      checkBodySize(size, maxBytes, 'inflated body');
      yield chunk;
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code?.startsWith('Z_')) throw error;
    throw new HttpError(400, 'bad-encoding', `The body does not fit its Content-Encoding: ${message}.`);
  }
}
