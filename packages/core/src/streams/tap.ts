/** One kind of stream, seen as a series of chunks that can be handed back. */
export interface Tap<Stream> {
  /** The next chunk, or `undefined` at the end. */
  next(): Promise<unknown>;
  /** A stream of `held`, then of all that has not been read. */
  replay(held: Uint8Array): Stream;
  cancel(reason: unknown): void;
}

/** A web stream pulls only when it is read, so back-pressure, errors and cancellation pass straight through. */
export function tapWebStream(input: ReadableStream<Uint8Array>): Tap<ReadableStream<Uint8Array>> {
  const reader = input.getReader();
  // Not awaited: cancelling one branch of a tee settles only when the other is cancelled too.
  const cancel = (reason: unknown): void => void reader.cancel(reason).catch(() => {});
  return {
    next: async () => (await reader.read()).value,
    cancel,
    replay: (held) =>
      new ReadableStream<Uint8Array>(
        {
          start: (controller) => (held.length > 0 ? controller.enqueue(held) : undefined),
          pull: async (controller) => {
            const { done, value } = await reader.read();
            if (done) controller.close();
            else controller.enqueue(value);
          },
          cancel,
        },
        { highWaterMark: 0 },
      ),
  };
}

export function tapIterable(input: AsyncIterable<Uint8Array>): Tap<AsyncIterable<Uint8Array>> {
  const iterator = input[Symbol.asyncIterator]();
  const cancel = (): void => void Promise.resolve(iterator.return?.()).catch(() => {});
  return {
    next: async () => {
      const { done, value } = await iterator.next();
      return done ? undefined : value;
    },
    cancel,
    async *replay(held) {
      try {
        if (held.length > 0) yield held;
        for (let step = await iterator.next(); !step.done; step = await iterator.next()) yield step.value;
      } finally {
        cancel();
      }
    },
  };
}
