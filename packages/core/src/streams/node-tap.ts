import type { Readable } from 'node:stream';
import type { Tap } from './tap.js';

/**
 * The input is piped into a relay rather than read directly: a pipe shares a source fairly with its other
 * destinations, whereas `read()` or an iterator would take the flow away from them.
 */
export function tapNodeStream(input: Readable): Tap<Readable> {
  const streams: typeof import('node:stream') = require('node:stream');
  const relay = new streams.PassThrough({ objectMode: input.readableObjectMode || Boolean(input.readableEncoding) });
  const chunks: AsyncIterator<Uint8Array> = relay[Symbol.asyncIterator]();
  // Errors reach the caller through `chunks`, whose own listener starts only with the first read.
  relay.on('error', () => {});
  streams.finished(input, { writable: false }, (error) => error && relay.destroy(error));

  // Another destination may not be read until the type is known, so the bounded look-ahead overrides its pauses.
  let isLookingAhead = true;
  const keepFlowing = (): void => process.nextTick(() => isLookingAhead && !relay.writableNeedDrain && input.resume());
  const endLookAhead = (): void => {
    isLookingAhead = false;
    input.off('pause', keepFlowing);
    relay.off('drain', keepFlowing);
  };
  input.on('pause', keepFlowing);
  relay.on('drain', keepFlowing);
  input.pipe(relay);
  keepFlowing();

  const cancel = (): void => {
    endLookAhead();
    input.unpipe(relay);
    relay.destroy();
    if (input.listenerCount('data') === 0) input.destroy();
    else input.resume();
  };

  return {
    next: async () => (await chunks.next()).value,
    cancel,
    replay(held, rest) {
      endLookAhead();
      // Even the held bytes wait for the first read: a push starts the flow, which could fail before anyone listens.
      const pending = held.length > 0 ? [held] : [];
      const stream = new streams.Readable({
        read: () =>
          void Promise.resolve(pending.pop() ?? rest()).then(
            (chunk) => stream.push(chunk ?? null),
            (error) => stream.destroy(error),
          ),
        destroy: (error, done) => {
          if (!stream.readableEnded) cancel();
          done(error);
        },
      });
      return stream;
    },
  };
}
