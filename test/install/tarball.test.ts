// What a user gets: packed, installed into an empty folder, and run there.
import { cpSync, lstatSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { DOCX, docx, PNG, SVG } from '#test/files';
import { temporaryFolder, writeTree } from '#test/folders';
import { node, output, ROOT, run } from '#test/processes';
import { npmInstall, pack } from '#test/tarballs';
import { segySample } from '../../examples/segy-plugin/sample.js';

const folder = temporaryFolder();
const FILES = {
  'package.json': { name: 'application', private: true },
  picture: PNG,
  drawing: SVG,
  report: docx(),
  legacy: Buffer.from('cff0e8e2e5f22c20eae0ea20e4e5ebe03f20ddf2ee20efeee4f0eee1edfbe920f2e5eaf1f22e', 'hex'),
  survey: segySample(),
};

function install(...specifiers) {
  const cwd = writeTree(folder, FILES);
  npmInstall(cwd, ...specifiers);
  return cwd;
}

const sizeOf = (path) => (lstatSync(path).isFile() ? lstatSync(path).size : 0);
const evaluate = (cwd, code) => node(['--input-type=module', '-e', code], { cwd });

const tarballs = {};
beforeAll(() => {
  const detectors = ['magic', 'zip', 'ole', 'xml', 'charset', 'text', 'extension'].map((id) => `detector-${id}`);
  for (const name of ['core', 'filename', 'containers', ...detectors])
    tarballs[name] = pack(`packages/${name}`, folder);
});

describe('filesniff with the example plugin', () => {
  let cwd: string;
  beforeAll(() => {
    // The second copy of core is what a plugin with a dependency of its own would bring.
    cwd = install(pack('.', folder), pack('examples/segy-plugin', folder), `other-core@file:${tarballs.core}`);
  });

  test('gives a working command', () => {
    const types = output(
      join(cwd, 'node_modules/.bin/filesniff'),
      ['-b', '--mime-type', 'picture', 'drawing', 'report', 'legacy'],
      { cwd },
    );
    expect(types.split('\n')).toEqual(['image/png', 'image/svg+xml', DOCX, 'text/plain']);
  });

  test('takes under 8 MB with its dependencies, and has no package that a registry would be asked for', () => {
    const modules = join(cwd, 'node_modules');
    const paths = readdirSync(modules, { recursive: true }).filter((path) => !path.startsWith('other-core'));
    expect(paths.reduce((sum, path) => sum + sizeOf(join(modules, path)), 0)).toBeLessThan(8e6);
    expect(readFileSync(join(modules, 'filesniff/package.json'), 'utf8')).not.toContain('@filesniff/');
  });

  test('has every entry point, for import and require alike', () => {
    const code = `
      import { createRequire } from 'node:module';
      const require = createRequire(process.cwd() + '/');
      const entries = Object.entries(require('filesniff/package.json').exports).filter(([, target]) => target.require);
      const differing = [];
      for (const name of entries.map(([path]) => 'filesniff' + path.slice(1))) {
        const [imported, required] = [await import(name), require(name)];
        if (Object.keys(required).some((key) => imported[key] !== required[key])) differing.push(name);
      }
      console.log(differing.length, typeof (await import('filesniff/container')).createContainer);`;
    expect(evaluate(cwd, code)).toBe('0 function');
  });

  test('has type declarations, for ES modules and CommonJS, that need no other types', () => {
    const program = `
      import { createRegistry, detectSync, type FileType } from 'filesniff';
      import 'filesniff/config';
      import 'filesniff/file-type';
      import 'filesniff/scan';
      import 'filesniff/server';
      import 'filesniff/upload';
      export const type: FileType = detectSync(new Uint8Array());
      // @ts-expect-error a signature is no number
      createRegistry().addRules('magic', { mime: 'a/b', signature: 7 });`;
    for (const name of ['a.mts', 'a.cts']) writeFileSync(join(cwd, name), program);
    expect(
      node(
        [join(ROOT, 'node_modules/typescript/bin/tsc'), '--noEmit', '--strict', '--module', 'node16', 'a.mts', 'a.cts'],
        { cwd },
      ),
    ).toBe('');
  });

  test('discovery finds the plugin, and only when asked', () => {
    const code = `
      import { createRegistry, detectFileSync } from 'filesniff';
      import { discoverPlugins } from 'filesniff/config';
      const registry = createRegistry({ plugins: await discoverPlugins(import.meta.url) });
      console.log(detectFileSync('survey').detector === 'segy', registry.detectFileSync('survey').mime, registry.list()[0].id);`;
    expect(evaluate(cwd, code)).toBe('false seismic/x-segy segy');
  });

  test("the plugin's own tests pass there", () => {
    cpSync(join(ROOT, 'examples/segy-plugin'), join(cwd, 'plugin'), { recursive: true });
    expect(node(['--test', '--test-reporter=tap', 'plugin/conformance.js'], { cwd })).toContain('# pass 2');
  });

  test('a plugin made with another copy of core works', () => {
    const code = `
      import * as filesniff from 'filesniff';
      import * as other from 'other-core';
      const plugin = other.definePlugin({ id: 'x', detectors: [{ id: 'x', *detect() {
        return { mime: 'x/' + other.latin1(yield { offset: 1, length: 3 }) };
      } }] });
      console.log(other.definePlugin === filesniff.definePlugin, filesniff.createRegistry({ plugins: [plugin] }).detectFileSync('picture').mime);`;
    expect(evaluate(cwd, code)).toBe('false x/png');
  });

  test('identifying a PNG loads nothing heavy', () => {
    const hooks =
      'export function resolve(name, context, next) { if (/inversify|reflect-metadata/.test(name)) throw new Error(name); return next(name, context); }';
    const code = `
      import { createRequire, register } from 'node:module';
      register('data:text/javascript,' + encodeURIComponent(${JSON.stringify(hooks)}));
      const { detectFile } = await import('filesniff');
      const loaded = () => Object.keys(createRequire(import.meta.url).cache).join();
      const heavy = () => loaded().match(/node_modules.(inversify|yauzl|sax|mime-db)\\b|detector-(magic-formats|charset-guess)/g) ?? [];
      console.log((await detectFile('picture', { name: 'a.png' })).mime, heavy().length);
      for (const name of ['report', 'drawing', 'legacy']) await detectFile(name);
      console.log([...new Set(heavy())].join());`;
    expect(evaluate(cwd, code)).toBe('image/png 0\ndetector-magic-formats,detector-charset-guess');
  });

  test('works under Jest with no flags', () => {
    writeFileSync(
      join(cwd, 'use.test.js'),
      `const { detectFile, detectStream } = require('filesniff');
      const { createPolicy } = require('filesniff/upload');
      const { fileTypeFromFile } = require('filesniff/file-type');
      const fs = require('node:fs');
      test('detects', async () => {
        expect((await detectFile('report')).extension).toBe('docx');
        expect((await detectFile('drawing')).extension).toBe('svg');
        expect((await detectFile('legacy')).charset).toBe('windows-1251');
        expect((await detectStream(fs.createReadStream('picture'))).type.extension).toBe('png');
        expect((await createPolicy({ allow: ['image/*'] }).check(fs.readFileSync('picture'))).ok).toBe(true);
        expect((await fileTypeFromFile('picture')).ext).toBe('png');
      });`,
    );
    expect(run(process.execPath, [join(ROOT, 'node_modules/jest/bin/jest.js')], { cwd })).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('1 passed'),
    });
  });
});

test.each([
  ['magic', 'picture', 'image/png'],
  ['zip', 'report', DOCX],
  ['ole', 'picture', 'application/octet-stream'],
  ['xml', 'drawing', 'image/svg+xml'],
  ['charset', 'legacy', 'text/plain'],
  ['text', 'package.json', 'application/json'],
  ['extension', 'a.png', 'image/png'],
])('core with only detector-%s, from their tarballs, takes %s for %s', (id, file, mime) => {
  const cwd = install(tarballs.core, tarballs.filename, tarballs.containers, tarballs[`detector-${id}`]);
  const code = `
    import { DetectorRegistry } from '@filesniff/core';
    import { ${id}Plugin } from '@filesniff/detector-${id}';
    console.log(new DetectorRegistry({ plugins: [${id}Plugin] }).${id === 'extension' ? 'detectName' : 'detectFileSync'}('${file}').mime);`;
  expect(evaluate(cwd, code)).toBe(mime);
});
