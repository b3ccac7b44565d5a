import type { Readable } from 'node:stream';
import type { Tap } from './tap.js';

/**
 * The input is piped into a relay rather than read directly: a pipe shares a source fairly with its other
 * destinations, whereas `read()` or an iterator would take the flow away from them.
 */
export function tapNodeStream(input: Readable): Tap<Readable> {
  const streams: typeof import('node:stream') = require('node:stream');
  const relay = new streams.PassThrough({ writableObjectMode: input.readableObjectMode });
  const chunks: AsyncIterator<Uint8Array> = relay[Symbol.asyncIterator]();
  // Errors reach the caller through `chunks`, whose own listener starts only with the first read.
  relay.on('error', () => {});
  streams.finished(input, { writable: false }, (error) => error && relay.destroy(error));
  input.pipe(relay);

  const cancel = (): void => {
    input.unpipe(relay);
    relay.destroy();
    if (input.listenerCount('data') === 0) input.destroy();
    else input.resume();
  };
  const next = async (): Promise<Uint8Array | undefined> => (await chunks.next()).value;

  return {
    next,
    cancel,
    replay(held) {
      const stream = new streams.Readable({
        read: () =>
          void next().then(
            (chunk) => stream.push(chunk ?? null),
            (error) => stream.destroy(error),
          ),
        destroy: (error, done) => {
          if (!stream.readableEnded) cancel();
          done(error);
        },
      });
      if (held.length > 0) stream.push(held);
      return stream;
    },
  };
}
