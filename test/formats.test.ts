import { createRegistry, standardPlugins } from 'filesniff';
import { checkConformance } from 'filesniff/testing';
import { expect, test } from 'vitest';
import { loadSampleModules } from '#test/all-samples';
import { randomBytes, utf8, utf16le } from '#test/bytes';
import { PNG } from '#test/files';
import { toBytes } from '#test/samples';

const registry = createRegistry();
const modules = await loadSampleModules();
const confirmable = registry.types.list({ byContent: true });

test('every type that content can confirm is found in a sample, and there are at least 650', () => {
  const samples = modules.flatMap((module) => module.samples);
  const found = new Set(samples.map(([, content]) => registry.detectSync(toBytes(content)).mime));
  expect(confirmable.map(({ mime }) => mime).filter((mime) => !found.has(mime))).toEqual([]);
  expect(confirmable.length).toBeGreaterThanOrEqual(650);
});

test('every such type has a description, and no alias is a type of its own', () => {
  expect(confirmable.filter(({ description }) => !description)).toEqual([]);
  const clashes = confirmable.flatMap(({ mime, aliases }) =>
    aliases.filter((alias) => registry.types.canonical(alias) !== mime).map((alias) => `${alias} of ${mime}`),
  );
  expect(clashes).toEqual([]);
});

test("no sample is a mismatch under any of its type's extensions", () => {
  const flagged = modules
    .flatMap((module) => module.samples)
    .flatMap(([mime, content]) =>
      (registry.types.get(mime)?.extensions ?? []).map((extension) => ({ mime, content, name: `a.${extension}` })),
    )
    .filter(({ content, name }) => registry.detectSync(toBytes(content), { name }).mismatches.length > 0);
  expect(flagged.map(({ mime, name }) => `${mime} as ${name}`)).toEqual([]);
});

// The bound is 20 in 100,000: a bare JPEG XL stream has only two fixed bytes.
test('random bytes hardly ever get a type', () => {
  const typed = Array.from({ length: 20_000 }, (_, seed) => registry.detectSync(randomBytes(4096, seed)).mime);
  expect(typed.filter((mime) => mime !== 'application/octet-stream').length).toBeLessThan(4);
});

const OWN_SAMPLES = {
  charset: [
    { bytes: utf8('Grüße'), mime: 'text/plain', charset: 'utf-8' },
    { bytes: utf16le('\uFEFFGrüße'), mime: 'text/plain', charset: 'utf-16le' },
    { bytes: PNG },
  ],
  extension: [{ bytes: PNG, name: 'a.png', mime: 'image/png' }],
};

test.each(standardPlugins.map((plugin) => [plugin.id, plugin]))(
  '%s passes the conformance kit, alone with core',
  async (id, plugin) => {
    const owned = new Set(plugin.contribute().detectors.flatMap(({ types = [] }) => types.map(({ mime }) => mime)));
    const samples =
      OWN_SAMPLES[id] ??
      modules
        .filter(({ owner }) => owner === `detector-${id}`)
        .flatMap((module) => module.samples)
        .filter(([mime]) => owned.has(mime))
        .map(([mime, content]) => ({ mime, bytes: toBytes(content) }));
    const problems = await checkConformance(plugin, samples, { truncations: 256 });
    expect(samples.length).toBeGreaterThan(0);
    expect(problems.map((problem) => ({ ...problem, sample: samples[problem.sample]?.mime }))).toEqual([]);
  },
  240_000,
);
