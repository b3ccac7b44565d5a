import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { DEFAULT_LIMITS } from 'filesniff';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { bytes, utf8, utf16be, utf16le } from '#test/bytes';
import { temporaryFolder, writeTree } from '#test/folders';
import { pluginSource } from '#test/plugin-source';
import { loadRegistry } from './index.js';

const folder = temporaryFolder();
const modules = {
  'one.mjs': pluginSource('one'),
  'two.mjs': pluginSource('two'),
  'factory.mjs': `import one from './one.mjs'; export default async (options) => one.with({ made: options.x });`,
  'odd.mjs': 'export default 7;',
};
const pathOf = (config) => join(writeTree(folder, { ...modules, 'config.json': config }), 'config.json');
const load = (config, options) => loadRegistry(pathOf({ version: 1, ...config }), options);
const idsOf = (registry) =>
  registry
    .list()
    .map(({ id }) => id)
    .join(' ');
const schema = JSON.parse(readFileSync(new URL('../../config.schema.json', import.meta.url), 'utf8'));
const fitsSchema = new Ajv().compile(schema);
afterEach(() => vi.unstubAllEnvs());

// Version 1 as released: this must keep loading.
const FULL = {
  $schema: './config.schema.json',
  version: 1,
  plugins: { './one.mjs': { a: 1, b: 1 }, './two.mjs': true },
  discover: false,
  order: ['xml', 'two'],
  disable: ['ole'],
  strategy: 'first-match',
  limits: { reads: 5, entries: 5 },
  onDetectorError: 'skip',
  defaultProfile: 'base',
  profiles: {
    base: { limits: { reads: 6 } },
    child: {
      extends: 'base',
      strategy: 'content-only',
      plugins: { './one.mjs': { b: 2 }, './two.mjs': false },
      order: [],
    },
    other: { strategy: 'name-only' },
  },
};

test('every setting takes effect', async () => {
  const registry = await load(FULL);
  expect(idsOf(registry)).toBe('xml two one magic zip charset text extension');
  expect(registry).toMatchObject({ strategy: 'first-match', limits: { reads: 6, entries: 5 } });
  expect(fitsSchema(FULL)).toBe(true);
});

test('a profile extends another: options and limits merge, the rest is replaced', async () => {
  const registry = await load(FULL, { profile: 'child' });
  expect(idsOf(registry)).toBe('one magic zip xml charset text extension');
  expect(registry).toMatchObject({ strategy: 'content-only', limits: { reads: 6, entries: 5 } });
  expect(registry.detectSync(bytes(0)).description).toBe('{"a":1,"b":2}');
});

test('the argument outranks the environment, which outranks the default', async () => {
  vi.stubEnv('FILESNIFF_PROFILE', 'other');
  expect((await load(FULL)).strategy).toBe('name-only');
  expect((await load(FULL, { profile: 'child' })).strategy).toBe('content-only');
  vi.stubEnv('FILESNIFF_PROFILE', 'typo');
  await expect(load(FULL)).rejects.toThrow(
    'FILESNIFF_PROFILE: expected one of the profiles base, child, other, found "typo"',
  );
});

test('a module may export a function that makes the plugin', async () => {
  expect((await load({ plugins: { './factory.mjs': { x: 3 } } })).detectSync(bytes(0)).description).toBe('{"made":3}');
});

describe('a mistake names the file, the key and what was expected', () => {
  const inForm = [
    [{ version: undefined }, 'version: expected 1, the version that this filesniff reads, found nothing'],
    [{ version: 2, future: true }, 'version: expected 1'],
    [{ stratgy: 'x' }, 'stratgy: expected one of the keys'],
    [
      { strategy: 'best' },
      'strategy: expected one of most-specific, content-only, name-only, first-match, found "best"',
    ],
    [{ limits: { reads: 1.5 } }, 'limits.reads: expected a whole number'],
    [{ limits: { headBytes: 0 } }, 'limits.headBytes: expected a whole number, 1 or more'],
    [{ plugins: ['./one.mjs'] }, 'plugins: expected an object, found a list'],
    [{ plugins: { './one.mjs': 'yes' } }, 'plugins["./one.mjs"]: expected true, false or an object'],
    [{ profiles: { a: { disable: 'zip' } } }, 'profiles.a.disable: expected a list of detector ids'],
  ];
  const inMeaning = [
    [
      { profiles: { a: { extends: 'b' }, b: { extends: 'a' } } },
      'profiles.b.extends: expected no cycle, found a extends b extends a',
    ],
    [{ profiles: { a: { extends: 'constructor' } } }, 'profiles.a.extends: expected one of the profiles a'],
    [{ defaultProfile: 'a', profiles: { a: { disable: ['zpi'] } } }, 'profiles.a.disable: expected ids from the chain'],
    [{ plugins: { absent: true } }, 'plugins.absent: expected an installed plugin package'],
    [{ plugins: { './odd.mjs': true } }, 'plugins["./odd.mjs"]: The plugin "./odd.mjs" could not be loaded'],
  ];

  test.each([...inForm, ...inMeaning])('%j', async (config, message) => {
    const path = pathOf({ version: 1, ...config });
    await expect(loadRegistry(path)).rejects.toMatchObject({
      code: 'ERR_CONFIG',
      message: expect.stringContaining(`${path}: ${message}`),
    });
  });

  test.each(inForm)('the schema refuses %j too', (config) => {
    expect(fitsSchema(JSON.parse(JSON.stringify({ version: 1, ...config })))).toBe(false);
  });

  test.each([
    ['a comment', '{\r\n"version": 1,\r\n// no\r\n}', /on line 3/],
    ['a legacy code page', bytes('{\n"$schema": "\xe9"}'), /line 2 is not UTF-8/],
    ['too many bytes', ' '.repeat(2 ** 20 + 1), /at most 1048576 bytes/],
  ])('%s', (_, text, message) => expect(loadRegistry(pathOf(text))).rejects.toThrow(message));
});

test('the size limit can be set', async () => {
  await expect(load({}, { maxBytes: 5 })).rejects.toThrow('at most 5 bytes');
});

test('the schema lists every limit', () => {
  expect(Object.keys(schema.definitions.limits.properties)).toEqual(Object.keys(DEFAULT_LIMITS));
});

const TEXT =
  '{\r\n"version": 1,\r\n"defaultProfile": "é",\r\n"profiles": { "é": { "strategy": "name-only" } }\r\n}\r\n';
test.each([
  ['UTF-8 with a mark', utf8(`\uFEFF${TEXT}`)],
  ['UTF-16LE', utf16le(`\uFEFF${TEXT}`)],
  ['UTF-16BE', utf16be(`\uFEFF${TEXT}`)],
  ['UTF-16 with no mark', utf16le(TEXT)],
])('a config in %s with CRLF loads as a clean one', async (_, content) => {
  expect((await loadRegistry(pathOf(content))).strategy).toBe('name-only');
});
