import type { IncomingMessage } from 'node:http';
import { finished } from 'node:stream';
import { ByteCollector } from '@filesniff/core/internal';
import { HttpError } from '../http-error.js';

export const BATCH_BYTES = 256 * 1024;

/**
 * Each HTTP chunk costs as much as some kilobytes do. Past this many, they must hold two bytes on average, as even those
 * of a client that sends a column of digits line by line do.
 */
export const MAX_TINY_CHUNKS = 16_384;
const MIN_MEAN_CHUNK_BYTES = 2;

export function checkBodySize(size: number, maxBytes: number, what = 'body'): void {
  if (size > maxBytes) throw new HttpError(413, 'too-large', `The ${what} is larger than ${maxBytes} bytes.`);
}

/**
 * Receives until the body ends or passes `BATCH_BYTES`, and leaves the request paused. It listens for `data`, as an
 * iterator would queue an object and pause the socket for every chunk, however small.
 */
function receiveBatch(
  request: IncomingMessage,
  check: (chunk: Buffer) => void,
): Promise<{ bytes: Uint8Array; isLast: boolean }> {
  const batch = new ByteCollector(BATCH_BYTES);
  return new Promise((resolve, reject) => {
    const settle = (isLast: boolean, error?: unknown): void => {
      stopWatching();
      request.off('data', add).pause();
      if (error) reject(error);
      else resolve({ bytes: batch.bytes, isLast });
    };
    const add = (chunk: Buffer): void => {
      try {
        check(chunk);
      } catch (error) {
        settle(false, error);
        // A paused request is still parsed until its buffer is full, which for tiny chunks is long.
        request.unshift(Buffer.alloc(request.readableHighWaterMark));
        return;
      }
      batch.add(chunk);
      if (batch.length > BATCH_BYTES) settle(false);
    };
    const stopWatching = finished(request, (error) => settle(true, error));
    request.on('data', add).resume();
  });
}

/** The bytes of a body as they were sent. A failure leaves the request open, so that it can still be answered. */
export async function* batchesOf(request: IncomingMessage, maxBytes: number): AsyncGenerator<Uint8Array> {
  const isChunked = request.headers['transfer-encoding'] !== undefined;
  let size = 0;
  let chunks = 0;
  const check = ({ length }: Buffer): void => {
    size += length;
    checkBodySize(size, maxBytes);
    if (isChunked && ++chunks > MAX_TINY_CHUNKS && size < MIN_MEAN_CHUNK_BYTES * (chunks - 1)) {
      const message = `The body comes in more than ${MAX_TINY_CHUNKS} chunks of about one byte; send larger ones.`;
      throw new HttpError(400, 'too-many-chunks', message, { isBodyCostly: true });
    }
  };
  for (;;) {
    const { bytes, isLast } = await receiveBatch(request, check);
    yield bytes;
    if (isLast) return;
  }
}
