import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { createRegistry, detect, detectFile, detectFileSync, detectStream, detectSync } from 'filesniff';
import { scan } from 'filesniff/scan';
import { expect, test } from 'vitest';
import { loadSampleModules } from '#test/all-samples';
import { docx } from '#test/files';
import { temporaryFolder, writeTree } from '#test/folders';
import { toBytes } from '#test/samples';

const SEED = 20_240_229;
const folder = temporaryFolder();
const samples = (await loadSampleModules()).flatMap((module) => module.samples).map(([, content]) => toBytes(content));

/** Noise alone seldom gets past a signature, so most inputs are damaged samples. */
const damaged = fc
  .tuple(
    fc.nat(samples.length - 1),
    fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, 0x7f, 0x80, 0xff)), { maxLength: 6 }),
    fc.option(fc.nat(), { freq: 2 }),
  )
  .map(([index, edits, cut]) => {
    const bytes = Uint8Array.from(samples[index]);
    for (const [at, value] of edits) bytes[at % Math.min(bytes.length, 2048)] = value;
    return cut === null ? bytes : bytes.subarray(0, cut % (bytes.length + 1));
  });
const anyBytes = fc.oneof(
  { arbitrary: damaged, weight: 9 },
  { arbitrary: fc.uint8Array({ maxLength: 600 }), weight: 1 },
);
const anyClaim = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.constantFrom('a.png', 'a.csv', 'a.tar.gz', 'text/html', '__proto__', 'a.constructor'),
);

test('any bytes with any claims give an answer, and are not changed', () => {
  fc.assert(
    fc.property(anyBytes, anyClaim, anyClaim, (bytes, name, declaredType) => {
      const before = Buffer.from(bytes);
      const type = detectSync(bytes, { name, declaredType });
      expect(type.mime).toMatch(/^[a-z0-9.+-]+\/[a-z0-9.+_-]+$/);
      expect(JSON.parse(JSON.stringify(type))).toStrictEqual(type);
      expect(before.equals(bytes)).toBe(true);
    }),
    { seed: SEED, numRuns: 5000 },
  );
});

test('every kind of input gives the same answer', async () => {
  const path = join(folder, 'input');
  await fc.assert(
    fc.asyncProperty(anyBytes, async (bytes) => {
      writeFileSync(path, bytes);
      const expected = detectSync(bytes);
      for (const type of [
        await detect(bytes),
        await detect(new Blob([bytes])),
        await detectFile(path),
        detectFileSync(path),
      ]) {
        expect(type).toEqual(expected);
      }
      for (const input of [Readable.from([bytes]), new Blob([bytes]).stream()]) {
        const { type, stream } = await detectStream(input);
        expect(type.mime).toBe(expected.mime);
        expect((await buffer(stream)).equals(bytes)).toBe(true);
      }
    }),
    { seed: SEED, numRuns: 500 },
  );
});

test.skipIf(!existsSync('/proc/self/fd'))('no descriptor leaks, after a failure or an abort either', async () => {
  const tree = writeTree(
    folder,
    Object.fromEntries(Array.from({ length: 40 }, (_, index) => [`sub/${index}`, docx(100_000)])),
  );
  const file = join(tree, 'sub/0');
  const failing = createRegistry({ detectors: [{ id: 'failing', detect: () => JSON.parse('') }] });
  const actions = {
    plain: () => detectFile(file),
    folder: () => detectFile(tree),
    folderSync: async () => detectFileSync(tree),
    failure: () => failing.detectFile(file),
    failureSync: async () => failing.detectFileSync(file),
    abortAtOnce() {
      const controller = new AbortController();
      const pending = detectFile(file, { signal: controller.signal });
      controller.abort();
      return pending;
    },
    abortMidway() {
      const controller = new AbortController();
      const registry = createRegistry({ detectors: [{ id: 'aborting', detect: () => controller.abort() }] });
      return registry.detectFile(file, { signal: controller.signal });
    },
    async scanLeftEarly() {
      for await (const _entry of scan(tree)) break;
    },
  };
  const openDescriptors = () => readdirSync('/proc/self/fd').length;
  await actions.plain();
  const before = openDescriptors();
  await fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom(...Object.keys(actions))), async (names) => {
      await Promise.allSettled(names.map((name) => actions[name]()));
      expect(openDescriptors()).toBe(before);
    }),
    { seed: SEED, numRuns: 30 },
  );
});
