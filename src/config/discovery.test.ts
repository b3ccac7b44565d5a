import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { temporaryFolder, writeTree } from '#test/folders';
import { pluginSource } from '#test/plugin-source';
import { discoverPlugins, loadRegistry } from './index.js';

const folder = temporaryFolder();
const installed = (name, id, plugin = './plugin.mjs') => ({
  [`node_modules/${name}/package.json`]: { name, exports: {}, filesniff: { plugin } },
  [`node_modules/${name}/plugin.mjs`]: pluginSource(id),
});
const application = (files = {}) =>
  writeTree(folder, {
    'package.json': {
      dependencies: { zebra: '1', plain: '1', '@acme/first': '1' },
      optionalDependencies: { absent: '1' },
      devDependencies: { tool: '1' },
    },
    'src/main.js': '',
    'node_modules/plain/package.json': { name: 'plain' },
    ...installed('zebra', 'zebra'),
    ...installed('@acme/first', 'first'),
    ...installed('tool', 'tool'),
    ...installed('transitive', 'transitive'),
    ...files,
  });
const idsOf = (list) => list.map(({ id }) => id);

test('finds the plugins of direct dependencies only, in order of name', async () => {
  const main = pathToFileURL(join(application(), 'src/main.js')).href;
  expect(idsOf(await discoverPlugins(main))).toEqual(['first', 'zebra']);
});

test('never assumes the working directory', async () => {
  await expect(discoverPlugins()).rejects.toMatchObject({ code: 'ERR_INVALID_ARGUMENT' });
});

test.each([
  [{}, ['magic']],
  [{ discover: true }, ['first', 'zebra', 'magic']],
  [{ discover: true, plugins: { zebra: { a: 1 } } }, ['zebra', 'first', 'magic']],
  [{ discover: true, plugins: { zebra: false } }, ['first', 'magic']],
  [{ plugins: { transitive: true } }, ['transitive', 'magic']],
])('the config %j starts the chain with %j', async (config, start) => {
  const registry = await loadRegistry(join(application({ 'config.json': { version: 1, ...config } }), 'config.json'));
  expect(idsOf(registry.list()).slice(0, start.length)).toEqual(start);
});

test.each([
  ['a module outside the package', installed('zebra', 'zebra', '../tool/plugin.mjs'), /inside the package/],
  [
    'a module that throws',
    { 'node_modules/zebra/plugin.mjs': 'throw new Error("boom")' },
    /"zebra" could not be loaded: boom/,
  ],
  ['a dependency that is not installed', { 'package.json': { dependencies: { gone: '1' } } }, /"gone" to be installed/],
])('%s is an error', (_, files, message) => expect(discoverPlugins(application(files))).rejects.toThrow(message));
