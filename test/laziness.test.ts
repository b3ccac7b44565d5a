// What loads late must change no answer.
import { createRegistry, standardPlugins } from 'filesniff';
import { expect, test } from 'vitest';
import { loadSampleModules } from '#test/all-samples';
import { toBytes } from '#test/samples';
import { createMagicDetector } from '../packages/detector-magic/src/detector.js';
import { formats } from '../packages/detector-magic/src/formats/index.js';
import { DECODERS } from '../packages/detector-zip/src/compression/detect-compressed.js';

const samples = (await loadSampleModules()).flatMap((module) => module.samples).map(([, content]) => toBytes(content));
const detectors = standardPlugins.flatMap((plugin) => plugin.contribute().detectors);

/** With one table of signatures, and every type in the catalogue from the start: a copy has no `commonTypes`. */
const whole = createRegistry({
  standard: false,
  plugins: standardPlugins.map((plugin, index) => ({
    ...plugin,
    contribute: () => ({ detectors: [index === 0 ? createMagicDetector(formats) : { ...detectors[index] }] }),
  })),
});

test('the answers are those of the whole table, for every sample and its start', () => {
  const tiered = createRegistry();
  const inputs = samples.flatMap((bytes) => [bytes, bytes.subarray(0, 12), bytes.subarray(0, 40)]);
  const answers = inputs.map((bytes) => [tiered, whole].map((registry) => JSON.stringify(registry.detectSync(bytes))));
  expect(answers.filter(([first, second]) => first !== second)).toEqual([]);
});

test('a common type is the same before the other tables are loaded', () => {
  const common = [
    'application/octet-stream',
    ...detectors.flatMap(({ commonTypes = [] }) => commonTypes.map(({ mime }) => mime)),
  ];
  const { types } = createRegistry();
  const describe = (catalogue) => common.map((mime) => [catalogue.get(mime), catalogue.ancestors(mime)]);
  expect(common).toContain('image/png');
  expect(describe(types)).toEqual(describe(whole.types));
});

test('tables that skip tidying, and outlines, have the names that results use', () => {
  const lazy = detectors.filter(({ commonTypes }) => commonTypes);
  const names = lazy.flatMap(({ types }) =>
    types.flatMap(({ mime, aliases = [], extensions = [] }) => [mime, ...aliases, ...extensions]),
  );
  expect(names.filter((name) => name !== name.toLowerCase().trim() || /^\.|;/.test(name))).toEqual([]);
  const refined = lazy.flatMap(({ refines = [] }) => refines);
  expect(refined.map((mime) => whole.types.canonical(mime))).toEqual(refined);
  expect(refined).toEqual(expect.arrayContaining([...DECODERS.keys()]));
});
