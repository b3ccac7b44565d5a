import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { DetectorRegistry } from '../index.js';
import { chunked, randomBytes } from '../testing/inputs.js';

const LOOK_AHEAD = 64 * 1024;
const trailer = {
  id: 'trailer',
  *detect() {
    return (yield { offset: -1, length: 1 }).length === 1 ? { mime: 'x/ended' } : undefined;
  },
};
const registry = new DetectorRegistry({ detectors: [trailer], limits: { streamBytes: LOOK_AHEAD } });
const data = (length) => Buffer.from(randomBytes(length, length));

const kinds = {
  Node: (chunks) => Readable.from(chunks, { objectMode: false }),
  'object-mode Node': (chunks) => Readable.from(chunks),
  web: (chunks) => ReadableStream.from(chunks),
  iterable: (chunks) => chunks,
};

function endless() {
  const state = { produced: 0, closed: false };
  state.chunks = (async function* () {
    try {
      for (; state.produced < 1000 * LOOK_AHEAD; state.produced += 1024) yield new Uint8Array(1024);
    } finally {
      state.closed = true;
    }
  })();
  return state;
}

describe.each(Object.entries(kinds))('a %s stream', (_, make) => {
  test.each([
    [0, 1],
    [9000, 1],
    [8192, 8192],
    [LOOK_AHEAD * 5, 1000],
    [LOOK_AHEAD * 5, LOOK_AHEAD * 5],
  ])('of %i bytes in chunks of %i is replayed whole', async (length, chunkBytes) => {
    const { stream } = await registry.detectStream(make(chunked(data(length), chunkBytes)));
    expect((await buffer(stream)).equals(data(length))).toBe(true);
  });

  test('that never ends gets an answer, is read no further than needed, and is cancelled with its replay', async () => {
    const source = endless();
    const { type, stream } = await registry.detectStream(make(source.chunks));
    expect(type).toMatchObject({ basis: 'none', limit: 'streamBytes' });
    for await (const _chunk of stream) {
      await delay(20);
      break;
    }
    expect(source.produced).toBeLessThan(LOOK_AHEAD * 6);
    await expect.poll(() => source.closed).toBe(true);
  });

  const failingAfter = async function* (length) {
    yield* chunked(data(length), 1024);
    throw new Error('cut off');
  };

  test('passes on an early error', async () => {
    await expect(registry.detectStream(make(failingAfter(10)))).rejects.toThrow('cut off');
  });

  test('passes on a late error, however late it is read', async () => {
    const { stream } = await registry.detectStream(make(failingAfter(LOOK_AHEAD * 8)));
    await delay(10);
    await expect(buffer(stream)).rejects.toThrow('cut off');
  });

  test('that stalls is given up on an abort', async () => {
    const stalled = async function* () {
      yield await new Promise(() => {});
    };
    await expect(registry.detectStream(make(stalled()), { signal: AbortSignal.timeout(5) })).rejects.toMatchObject({
      name: 'TimeoutError',
    });
  });

  test('fails its replay on a later abort', async () => {
    const controller = new AbortController();
    const source = endless();
    const { stream } = await registry.detectStream(make(source.chunks), { signal: controller.signal });
    const reading = buffer(stream);
    controller.abort(new Error('enough'));
    await expect(reading).rejects.toThrow('enough');
    await expect.poll(() => source.closed).toBe(true);
  });
});

test('the end of a short stream can be read', async () => {
  const { type } = await registry.detectStream(kinds.Node(chunked(data(20_000), 100)));
  expect(type).toMatchObject({ mime: 'x/ended' });
  expect(type.limit).toBeUndefined();
});

test('a source piped elsewhere too gives both all its bytes', async () => {
  const source = kinds.Node(chunked(data(1_000_000), 1000));
  const other = buffer(source.pipe(new PassThrough()));
  const { stream } = await registry.detectStream(source);
  for (const copy of await Promise.all([buffer(stream), other])) expect(copy.equals(data(1_000_000))).toBe(true);
});

test('a source piped elsewhere goes on when the replay is destroyed', async () => {
  const source = kinds.Node(chunked(data(1_000_000), 1000));
  const other = buffer(source.pipe(new PassThrough()));
  (await registry.detectStream(source)).stream.destroy();
  expect((await other).length).toBe(1_000_000);
});

test('a source whose other destination is not being read yet does not hang', async () => {
  const source = kinds.Node(chunked(data(1_000_000), 1000));
  const other = source.pipe(new PassThrough());
  const { stream } = await registry.detectStream(source);
  for (const copy of await Promise.all([buffer(stream), buffer(other)]))
    expect(copy.equals(data(1_000_000))).toBe(true);
});

test('one branch of a tee is identified while the other waits', async () => {
  const [first, second] = kinds.web(chunked(data(500_000), 1000)).tee();
  const { stream } = await registry.detectStream(first);
  const cancelled = stream.cancel();
  expect((await buffer(second)).length).toBe(500_000);
  await cancelled;
});

test('a stream of decoded text is refused, as its bytes are lost', async () => {
  const source = kinds.Node(chunked(data(100), 100)).setEncoding('utf8');
  await expect(registry.detectStream(source)).rejects.toMatchObject({ code: 'ERR_INVALID_ARGUMENT' });
});
