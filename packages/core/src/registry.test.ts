import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { temporaryFolder } from '#test/folders';
import { DetectorRegistry } from './index.js';

const detector = (id, rest = {}) => ({ id, detect: () => undefined, ...rest });
const idsOf = (registry) =>
  registry
    .list()
    .map(({ id }) => id)
    .join(' ');
const withCode = (code) => expect.objectContaining({ code });
const echo = {
  id: 'echo',
  detect: ({ head, size, name }) => ({ mime: 'x/echo', description: `${head[0]} ${size} ${name}` }),
};

describe('the list', () => {
  test('takes every position', () => {
    const registry = new DetectorRegistry({ detectors: [detector('a'), detector('b')] })
      .register(detector('first'))
      .register(detector('refiner', { refines: ['a/b'] }))
      .register(detector('last'), 'last')
      .register(detector('before'), { before: 'b' })
      .register(detector('after'), { after: 'b' });
    expect(idsOf(registry)).toBe('first a before b after refiner last');
    registry.replace('a', detector('z')).unregister('b').move('first', { after: 'after' }).move('last', 'first');
    expect(idsOf(registry)).toBe('last z before after first refiner');
  });

  test('refuses duplicates, unknown ids and things that are no detector', () => {
    const registry = new DetectorRegistry({ detectors: [detector('a')] });
    expect(() => registry.register(detector('a'))).toThrow(withCode('ERR_DUPLICATE_DETECTOR'));
    expect(() => registry.register(detector('b'), { before: 'x' })).toThrow(withCode('ERR_UNKNOWN_DETECTOR'));
    expect(() => registry.unregister('x')).toThrow(withCode('ERR_UNKNOWN_DETECTOR'));
    expect(() => registry.register({ id: 'b' })).toThrow(withCode('ERR_INVALID_ARGUMENT'));
    expect(() => registry.addRules('a', { mime: 'x/y' })).toThrow(withCode('ERR_INVALID_RULE'));
    expect(idsOf(registry)).toBe('a');
  });

  test('sets the size of the head', () => {
    const registry = new DetectorRegistry({ limits: { headBytes: 10 } });
    expect(registry.headBytes).toBe(10);
    registry.register({ id: 'wide', headBytes: 50, detect: ({ head }) => ({ mime: `x/${head.length}` }) });
    expect(registry.headBytes).toBe(50);
    expect(registry.detectSync(new Uint8Array(99)).mime).toBe('x/50');
  });
});

test.each([{ strategy: 'best' }, { limits: { typo: 1 } }, { limits: { reads: -1 } }, { onDetectorError: 'ignore' }])(
  'the options %j are refused',
  (options) => expect(() => new DetectorRegistry(options)).toThrow(withCode('ERR_INVALID_ARGUMENT')),
);

describe('inputs', () => {
  const registry = new DetectorRegistry({ detectors: [echo] });
  const folder = temporaryFolder();

  test.each([
    ['an ArrayBuffer', Uint8Array.of(7, 8).buffer, '7 2 undefined'],
    ['a DataView', new DataView(Uint8Array.of(1, 7, 8).buffer, 1), '7 2 undefined'],
    ['bytes of another realm', runInNewContext('Uint8Array.of(7)'), '7 1 undefined'],
    ['a File', new File([Uint8Array.of(7)], 'a.txt'), '7 1 a.txt'],
    ['a source with no head', { head: new Uint8Array(), size: 1, read: async () => Uint8Array.of(7) }, '7 1 undefined'],
  ])('%s', async (_, input, seen) => expect((await registry.detect(input)).description).toBe(seen));

  test('anything else is refused with a hint', async () => {
    await expect(registry.detect('a.png')).rejects.toThrow(/use detectFile/);
    await expect(registry.detect(undefined)).rejects.toMatchObject({ code: 'ERR_INVALID_ARGUMENT' });
    await expect(registry.detectFile(undefined)).rejects.toMatchObject({ code: 'ERR_INVALID_ARGUMENT' });
    expect(() => registry.detectSync(new Blob(['a']))).toThrow(/use detect$/);
  });

  test('a path may be a string, a URL or bytes', async () => {
    const path = join(folder, 'a b');
    writeFileSync(path, Uint8Array.of(7));
    for (const form of [path, pathToFileURL(path), Buffer.from(path)]) {
      expect((await registry.detectFile(form)).description).toBe(`7 1 ${path}`);
      expect(registry.detectFileSync(form, { name: 'n' }).description).toBe('7 1 n');
    }
    expect(await registry.probeContentType(path)).toBe('x/echo');
    expect(await new DetectorRegistry().probeContentType(path)).toBeUndefined();
  });

  test.each([
    ['missing', 'ENOENT'],
    ['.', 'EISDIR'],
    ['fifo', 'EINVAL'],
  ])('the path %s fails with its cause', async (name, code) => {
    const path = join(folder, name);
    if (name === 'fifo') execFileSync('mkfifo', [path]);
    const failure = { code: 'ERR_IO', path, cause: expect.objectContaining({ code }) };
    await expect(registry.detectFile(path)).rejects.toMatchObject(failure);
    expect(() => registry.detectFileSync(path)).toThrow(expect.objectContaining(failure));
  });
});
