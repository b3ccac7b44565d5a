import { describe, expect, test, vi } from 'vitest';
import { DetectorRegistry, sourceFromBytes } from '../index.js';

const bytes = (text) => new TextEncoder().encode(text);
const always = (id, finding, rest = {}) => ({ id, detect: () => finding, ...rest });
const registryOf = (detectors, options = {}) => new DetectorRegistry({ detectors, ...options });
const reader = (...requests) => {
  const replies = [];
  const detector = {
    id: 'reader',
    *detect() {
      for (const request of requests) replies.push([...(yield request)]);
      return { mime: 'x/read' };
    },
  };
  return { detector, replies };
};

describe('order and refinement', () => {
  const container = always('container', { mime: 'application/zip' });
  const refiner = always('refiner', { mime: 'x/thing+zip' }, { refines: ['application/zip'] });

  test('with no finding the answer is binary data on no basis', () => {
    expect(registryOf([]).detectSync(bytes('a'))).toEqual({
      mime: 'application/octet-stream',
      description: 'Binary data',
      basis: 'none',
      confidence: 'guess',
      mismatches: [],
    });
  });

  test('after a finding only its refiners run', () => {
    const other = { id: 'other', detect: vi.fn() };
    const unrelated = { id: 'unrelated', refines: ['image/png'], detect: vi.fn() };
    const type = registryOf([container, other, unrelated, refiner]).detectSync(bytes('a'));
    expect(type).toMatchObject({ mime: 'x/thing+zip', detector: 'refiner', basis: 'content' });
    expect(other.detect).not.toHaveBeenCalled();
    expect(unrelated.detect).not.toHaveBeenCalled();
  });

  test('first-match ends at the first finding', () => {
    expect(registryOf([container, refiner], { strategy: 'first-match' }).detectSync(bytes('a')).mime).toBe(
      'application/zip',
    );
  });

  test('a refiner may name a type that the catalogue lacks, but cannot contradict', async () => {
    const novel = always('novel', { mime: 'x/novel' }, { refines: ['application/zip'] });
    expect(registryOf([container, novel]).detectSync(bytes('a')).mime).toBe('x/novel');
    const { type, verdicts } = await registryOf([container, refiner, novel]).explain(bytes('a'));
    expect(type.mime).toBe('x/thing+zip');
    expect(verdicts.map(({ outcome }) => outcome)).toEqual(['found', 'refined', 'overruled']);
  });

  test('a refiner may name its own type, whose parent is not that container', () => {
    const types = [{ mime: 'x/either', content: 'always' }];
    const [owner, stranger] = [{ types }, {}].map((rest) =>
      always('r', { mime: 'x/either' }, { refines: ['application/zip'], ...rest }),
    );
    expect(registryOf([container, owner]).detectSync(bytes('a')).mime).toBe('x/either');
    expect(
      registryOf([container, stranger])
        .addTypes(...types)
        .detectSync(bytes('a')).mime,
    ).toBe('application/zip');
  });

  test('a charset alone makes text, and leaves the chain open', () => {
    const charset = always('charset', { charset: 'UTF-8' });
    const later = { id: 'later', detect: ({ text }) => (text === 'é!' ? { mime: 'text/x-shout' } : undefined) };
    const registry = registryOf([charset, later]);
    expect(registry.detectSync(bytes('é'))).toMatchObject({ mime: 'text/plain', charset: 'utf-8', basis: 'content' });
    expect(registry.detectSync(bytes('\uFEFFé!'))).toMatchObject({ mime: 'text/x-shout', charset: 'utf-8' });
  });

  test('content-only hides the claims from content detectors', () => {
    const nosy = {
      id: 'nosy',
      detect: ({ name, declaredType }) => (name || declaredType ? { mime: 'x/y' } : undefined),
    };
    const options = { name: 'a', declaredType: 'a/b' };
    expect(registryOf([nosy]).detectSync(bytes('a'), options).mime).toBe('x/y');
    expect(registryOf([nosy]).detectSync(bytes('a'), { ...options, strategy: 'content-only' }).basis).toBe('none');
  });

  test('name-only reads nothing', async () => {
    const source = { head: new Uint8Array(), size: 10, read: vi.fn() };
    const registry = registryOf([container, always('names', { mime: 'x/named' }, { basis: 'name' })]);
    expect(await registry.detect(source, { name: 'a', strategy: 'name-only' })).toMatchObject({
      mime: 'x/named',
      basis: 'name',
    });
    expect((await registry.detectFile('/no/such/file', { strategy: 'name-only' })).mime).toBe('x/named');
    expect(source.read).not.toHaveBeenCalled();
  });

  test('inner content is identified to a limited depth', () => {
    const endless = { id: 'endless', detect: ({ head }) => ({ mime: 'x/wrap', inner: sourceFromBytes(head) }) };
    const type = registryOf([endless], { limits: { innerDepth: 1 } }).detectSync(bytes('a'));
    expect(type.inner).toMatchObject({ mime: 'x/wrap', limit: 'innerDepth' });
    expect(type.inner.inner).toBeUndefined();
  });
});

describe('reads', () => {
  const data = Uint8Array.from({ length: 20 }, (_, index) => index);
  const limits = { headBytes: 4 };

  test.each([
    ['bytes', (registry) => registry.detectSync(data)],
    ['a Blob', (registry) => registry.detect(new Blob([data]))],
    ['a stream', async (registry) => (await registry.detectStream(new Blob([data]).stream())).type],
  ])('are served alike from %s', async (_, detect) => {
    const { detector, replies } = reader(
      { offset: 2, length: 4 },
      { offset: 18, length: 9 },
      { offset: -3, length: 2 },
      { offset: -22, length: 3 },
      { offset: 99, length: 1 },
      { offset: Number.NaN, length: 1 },
      { offset: 2 ** 64, length: 1 },
      { offset: 1, length: -1 },
    );
    expect((await detect(registryOf([detector], { limits }))).limit).toBeUndefined();
    expect(replies).toEqual([[2, 3, 4, 5], [18, 19], [17, 18], [0], [], [], [], []]);
  });

  test('end at the byte budget, which the answer names', () => {
    const { detector, replies } = reader(
      { offset: 10, length: 2 },
      { offset: 12, length: 2 },
      { offset: 14, length: 2 },
    );
    expect(registryOf([detector], { limits: { ...limits, readBytes: 3 } }).detectSync(data).limit).toBe('readBytes');
    expect(replies).toEqual([[10, 11], [12], []]);
  });

  test('of a detector that never stops asking come to an end', () => {
    const greedy = {
      id: 'greedy',
      *detect() {
        while (true) yield { offset: 0, length: 1 };
      },
    };
    expect(registryOf([greedy]).detectSync(data)).toMatchObject({ basis: 'none', limit: 'reads' });
  });

  test('a limit that cost nothing is not reported', () => {
    const limited = (finding) => ({ id: 'limited', detect: (input) => input.reachLimit('entries') ?? finding });
    const limitOf = (...detectors) => registryOf(detectors).detectSync(data).limit;
    expect(limitOf(limited({ mime: 'x/y' }))).toBe('entries');
    expect(limitOf(limited({ mime: 'x/y', exact: true }))).toBeUndefined();
    expect(limitOf(limited(undefined), always('next', { mime: 'x/z' }))).toBeUndefined();
  });
});

describe('failures', () => {
  const cause = new Error('boom');
  const fail = () => {
    throw cause;
  };
  const fallback = always('fallback', { mime: 'x/fallback' });
  const kinds = {
    function: fail,
    async: async () => fail(),
    *generator() {
      yield { offset: 0, length: 1 };
      fail();
    },
  };

  test.each(Object.entries(kinds))('a failing %s detector is named, or skipped on request', async (_, detect) => {
    const detectors = [{ id: 'faulty', detect }, fallback];
    await expect(registryOf(detectors).detect(bytes('a'))).rejects.toMatchObject({
      code: 'ERR_DETECTOR_FAILED',
      detector: 'faulty',
      cause,
    });
    expect((await registryOf(detectors, { onDetectorError: 'skip' }).detect(bytes('a'))).mime).toBe('x/fallback');
    const onDetectorError = vi.fn();
    const { verdicts } = await registryOf(detectors, { onDetectorError }).explain(bytes('a'));
    expect(verdicts[0]).toEqual({ detector: 'faulty', outcome: 'failed', evidence: 'boom' });
    expect(onDetectorError).toHaveBeenCalledOnce();
  });

  test.each(['image/png', { mime: 'png' }, { mime: 7 }, true])('the reply %j is a failure', (reply) => {
    expect(() => registryOf([always('odd', reply)]).detectSync(bytes('a'))).toThrow(/"odd" failed: it must return/);
  });

  test('detectSync names an asynchronous detector, even if failures are skipped', () => {
    const registry = registryOf([{ id: 'slow', detect: kinds.async }], { onDetectorError: 'skip' });
    expect(() => registry.detectSync(bytes('a'))).toThrow(
      expect.objectContaining({ code: 'ERR_ASYNC_DETECTOR', detector: 'slow' }),
    );
  });

  test("a source's failure is not the detector's, and is never skipped", async () => {
    const registry = registryOf([reader({ offset: 9000, length: 1 }).detector], { onDetectorError: 'skip' });
    await expect(registry.detect({ head: new Uint8Array(8192), size: 10_000, read: kinds.async })).rejects.toBe(cause);
  });

  test('an abort ends the wait for a detector', async () => {
    const controller = new AbortController();
    const registry = registryOf([{ id: 'stuck', detect: () => new Promise(() => {}) }], { onDetectorError: 'skip' });
    const pending = registry.detect(bytes('a'), { signal: controller.signal });
    controller.abort(cause);
    await expect(pending).rejects.toBe(cause);
  });
});
