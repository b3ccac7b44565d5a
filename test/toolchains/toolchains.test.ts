// The tarball under the package managers, run-times and bundlers that users have. They are large, so they are fetched
// here and not with the checkout.
import { readdirSync, readFileSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { DOCX, docx, PNG, SVG } from '#test/files';
import { temporaryFolder, writeTree } from '#test/folders';
import { node, output, ROOT } from '#test/processes';
import { npmInstall, pack } from '#test/tarballs';

const TOOLS = ['bun@1', 'deno@2', 'pnpm@10', 'yarn@1', 'berry@npm:@yarnpkg/cli-dist@4', 'webpack@5', 'webpack-cli@6'];
const LEGACY = Buffer.from('cff0e8e2e5f22c20eae0ea20e4e5ebe03f20ddf2ee20efeee4f0eee1edfbe920f2e5eaf1f22e', 'hex');
const INPUTS = JSON.stringify([PNG, SVG, docx(), LEGACY].map((content) => [...Buffer.from(content)]));

// Between them, the inputs and entries reach all that loads lazily.
const PORTABLE = `
  import { detectName, detectSync } from 'filesniff';
  import { fileTypeFromBuffer } from 'filesniff/file-type';
  import { detectSync as detectLite } from 'filesniff/lite';
  import { createPolicy } from 'filesniff/upload';
  const inputs = ${INPUTS}.map((bytes) => Uint8Array.from(bytes));
  async function portable() {
    const types = inputs.map((bytes) => detectSync(bytes));
    const customDetectors = [{ id: 'none', detect: async () => undefined }];
    return [
      ...types.map(({ mime }) => mime), types[3].charset, detectName('a.sgml').mime, detectLite(inputs[0]).mime,
      (await fileTypeFromBuffer(inputs[0], { customDetectors })).ext,
      (await createPolicy({ allow: ['.docx'] }).check(inputs[2], { name: 'a.docx' })).ok,
    ];
  }`;
const PORTABLE_RESULT = `image/png image/svg+xml ${DOCX} text/plain windows-1251 text/sgml image/png png true`;
const SERVER_RESULT = `${PORTABLE_RESULT} ${DOCX} ${DOCX} true`;
const PROGRAMS = {
  'browser.mjs': `${PORTABLE}; portable().then((results) => console.log(results.join(' ')));`,
  'server.mjs': `${PORTABLE}
    import { createReadStream } from 'node:fs';
    import { detectFile, detectStream } from 'filesniff';
    import { listMembers } from 'filesniff/archive';
    portable().then(async (results) => {
      const { type, stream } = await detectStream(createReadStream('report'));
      stream.destroy();
      results.push((await detectFile('report')).mime, type.mime, !!(await listMembers('report').next()).value.type);
      console.log(results.join(' '));
    });`,
  'compose.mjs': readFileSync(join(ROOT, 'examples/compose/main.mjs')),
  report: docx(),
};

const folder = temporaryFolder();
let tools: string;
let tarball: string;
const project = (files = {}) =>
  writeTree(folder, { 'package.json': { name: 'app', private: true }, ...PROGRAMS, ...files });
const script = (path: string) => join(tools, 'node_modules', path);
/** The program in the one package of a scope that fits this machine. */
const binary = (scope: string, path: string) => script(join(scope, readdirSync(script(scope)).sort()[0], path));
const bun = (args, cwd) => output(binary('@oven', 'bin/bun'), args, { cwd, env: { DO_NOT_TRACK: '1' } });

beforeAll(() => {
  tarball = pack('.', folder);
  tools = writeTree(folder, { 'package.json': { private: true } });
  npmInstall(tools, ...TOOLS);
});

describe('installs and runs with', () => {
  const registry = output('npm', ['config', 'get', 'registry']);

  test('pnpm', () => {
    const cwd = project();
    node([script('pnpm/bin/pnpm.cjs'), 'add', tarball, '--registry', registry, '--config.update-notifier=false'], {
      cwd,
    });
    expect(node(['server.mjs'], { cwd })).toBe(SERVER_RESULT);
  });

  test('Yarn 1', () => {
    const cwd = project({ '.yarnrc': 'disable-self-update-check true\n' });
    node([script('yarn/bin/yarn.js'), 'add', tarball, '--registry', registry, '--cache-folder', join(cwd, 'cache')], {
      cwd,
    });
    expect(node(['server.mjs'], { cwd })).toBe(SERVER_RESULT);
  });

  test("Yarn 4, with Plug'n'Play", () => {
    const cwd = project({ 'yarn.lock': '' });
    const env = { YARN_NPM_REGISTRY_SERVER: registry, YARN_ENABLE_TELEMETRY: '0', YARN_ENABLE_GLOBAL_CACHE: '0' };
    const yarn = (...args) => node([script('berry/bin/yarn.js'), ...args], { cwd, env });
    yarn('add', `filesniff@${tarball}`);
    expect(yarn('node', 'server.mjs')).toBe(SERVER_RESULT);
  });

  test('Bun', () => {
    const cwd = project();
    bun(['add', tarball, '--registry', registry], cwd);
    expect(bun(['server.mjs'], cwd)).toBe(SERVER_RESULT);
  });
});

describe('installed with npm', () => {
  let cwd: string;
  beforeAll(() => {
    cwd = project();
    npmInstall(cwd, tarball);
  });

  /** Away from any node_modules, so that the bundle must hold all that it needs. */
  function runAlone(bundle: string) {
    const alone = writeTree(folder, { report: docx() });
    renameSync(join(cwd, dirname(bundle)), join(alone, dirname(bundle)));
    return node([bundle], { cwd: alone });
  }

  /** With nothing of Node in scope. */
  const runAsPage = (bundle: string, lines = 1) =>
    new Promise((resolve) => {
      const printed = [];
      const log = (line) => printed.push(line) === lines && resolve(printed.join('\n'));
      const web = { TextDecoder, TextEncoder, URL, atob, AbortController, ReadableStream, console: { log } };
      runInNewContext(readFileSync(join(cwd, bundle), 'utf8'), { ...web, self: web });
    });
  const esbuild = (entry, outfile, options) =>
    buildSync({ absWorkingDir: cwd, entryPoints: [entry], outfile, bundle: true, ...options }).warnings;
  const webpack = (entry, target) =>
    node([script('webpack/bin/webpack.js'), '--mode=production', `--target=${target}`, '-o', 'out', `./${entry}`], {
      cwd,
    });

  test('runs in Deno', () => {
    const options = { cwd, env: { DENO_NO_UPDATE_CHECK: '1' } };
    expect(output(binary('@deno', 'deno'), ['run', '--allow-read', 'server.mjs'], options)).toBe(SERVER_RESULT);
  });

  test.each([
    ['esm', 'out/main.mjs'],
    ['cjs', 'out/main.cjs'],
  ])('esbuild bundles it for Node as %s, with no banner', (format, bundle) => {
    expect(esbuild('server.mjs', bundle, { platform: 'node', format })).toEqual([]);
    expect(runAlone(bundle)).toBe(SERVER_RESULT);
  });

  test('esbuild bundles it for browsers', async () => {
    expect(esbuild('browser.mjs', 'page.js', { platform: 'browser', minify: true })).toEqual([]);
    expect(await runAsPage('page.js')).toBe(PORTABLE_RESULT);
  });

  test('bun build bundles it for Node, Bun and browsers', async () => {
    bun(['build', 'server.mjs', '--target=node', '--outfile=out/main.mjs'], cwd);
    expect(runAlone('out/main.mjs')).toBe(SERVER_RESULT);
    bun(['build', 'server.mjs', '--target=bun', '--outfile=for-bun.js'], cwd);
    expect(bun(['for-bun.js'], cwd)).toBe(SERVER_RESULT);
    bun(['build', 'browser.mjs', '--target=browser', '--format=iife', '--outfile=page.js'], cwd);
    expect(await runAsPage('page.js')).toBe(PORTABLE_RESULT);
  });

  test('webpack bundles it for Node', () => {
    expect(webpack('server.mjs', 'node')).not.toContain('WARNING');
    expect(runAlone('out/main.js')).toBe(SERVER_RESULT);
  });

  test('Vite bundles it for browsers', async () => {
    const { build } = await import('vite');
    const lib = { entry: 'browser.mjs', formats: ['iife'], name: 'page', fileName: () => 'page.js' };
    await build({ root: cwd, configFile: false, logLevel: 'error', build: { lib, outDir: 'vite' } });
    expect(await runAsPage('vite/page.js')).toBe(PORTABLE_RESULT);
  });

  test('the example composes core with two detectors, in Node and in a browser bundle', async () => {
    const expected = 'xml then magic\nimage/svg+xml\napplication/pdf\napplication/octet-stream';
    expect(node(['compose.mjs'], { cwd })).toBe(expected);
    esbuild('compose.mjs', 'page.js', { platform: 'browser' });
    expect(await runAsPage('page.js', 4)).toBe(expected);
  });
});
