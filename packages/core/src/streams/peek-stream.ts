import type { Readable } from 'node:stream';
import { abortable } from '../chain/drive.js';
import { invalidArgument } from '../errors.js';
import { StreamSource } from '../sources/stream-source.js';
import { tapNodeStream } from './node-tap.js';
import { type NextChunk, type Tap, tapIterable, tapWebStream } from './tap.js';

export type ByteStream = AsyncIterable<unknown> | { getReader(): unknown };

/** A stream is replayed as one of its own kind. */
export type Replay<Stream> = Stream extends { getReader(): unknown }
  ? ReadableStream<Uint8Array>
  : Stream extends { pipe: unknown }
    ? Readable
    : AsyncIterable<Uint8Array>;

function tap(input: ByteStream): Tap<unknown> {
  const shape = Object(input);
  if (typeof shape.getReader === 'function') return tapWebStream(shape);
  if (typeof shape.pipe === 'function') return tapNodeStream(shape);
  if (typeof shape[Symbol.asyncIterator] === 'function') return tapIterable(shape);
  throw invalidArgument('Expected a Node stream, a web stream or an async iterable of bytes');
}

/** Lets `inspect` look at up to `maxBytes` of a stream, then gives back a stream of every byte. */
export async function peekStream<Stream extends ByteStream, Result>(
  input: Stream,
  maxBytes: number,
  signal: AbortSignal | undefined,
  inspect: (source: StreamSource) => Promise<Result>,
): Promise<{ result: Result; stream: Replay<Stream> }> {
  const tapped = tap(input);
  const cancelAndThrow = (error: unknown): never => {
    tapped.cancel(error);
    throw error;
  };
  const next: NextChunk = () => abortable(tapped.next(), signal).catch(cancelAndThrow);
  const source = new StreamSource(next, maxBytes);
  const result = await inspect(source).catch(cancelAndThrow);
  return { result, stream: tapped.replay(source.held, next) as Replay<Stream> };
}
