/** Gives the next chunk, or `undefined` at the end. */
export type NextChunk = () => Promise<Uint8Array | undefined>;

/** One kind of stream, seen as a series of chunks that can be handed back. */
export interface Tap<Stream> {
  next: NextChunk;
  /** A stream of `held`, then of what `rest` gives. Cancelling it cancels the input. */
  replay(held: Uint8Array, rest: NextChunk): Stream;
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
    replay: (held, rest) =>
      new ReadableStream<Uint8Array>(
        {
          start: (controller) => (held.length > 0 ? controller.enqueue(held) : undefined),
          pull: async (controller) => {
            const chunk = await rest();
            if (chunk === undefined) controller.close();
            else controller.enqueue(chunk);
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
    async *replay(held, rest) {
      try {
        if (held.length > 0) yield held;
        for (let chunk = await rest(); chunk !== undefined; chunk = await rest()) yield chunk;
      } finally {
        cancel();
      }
    },
  };
}
