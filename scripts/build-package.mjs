// Builds the package in the working directory from the `exports` and `bin` of its package.json.
//
// The code is built once, as CommonJS, and each ES module entry is a thin wrapper, so `import` and `require` share
// one default registry and heavy dependencies can be required lazily. An entry written as `.mts` is built as an
// ES module alone. An entry with a `browser` condition also gets a bundle in which `x.browser.ts` stands in for `x.ts`.
import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { build } from 'rolldown';
import { findLazyModules, lazyNameOf, lazyStandIns } from './lazy-modules.mjs';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const isPackageName = (id) => !id.startsWith('.') && !isAbsolute(id) && !id.startsWith('\0');
const entryName = (subpath) => (subpath === '.' ? 'index' : subpath.slice(2));

function sourceOf(name) {
  const candidates = [`${name}.ts`, `${name}.mts`, `${name}/index.ts`, `${name}/index.mts`];
  const source = candidates.find((candidate) => existsSync(join('src', candidate)));
  if (!source) throw new Error(`${manifest.name}: no source in src/ for the entry "${name}"`);
  return source;
}

const entries = Object.entries(manifest.exports)
  .filter(([, target]) => typeof target === 'object')
  .map(([subpath, target]) => ({ name: entryName(subpath), source: sourceOf(entryName(subpath)), target }));
const commands = Object.values(manifest.bin ?? {}).map((path) => basename(path, '.js'));
const inputOf = (names) => Object.fromEntries(names.map((name) => [name, join('src', sourceOf(name))]));
const namesOf = (list) => list.map(({ name }) => name);
const moduleEntries = entries.filter(({ source }) => source.endsWith('.mts'));
const commonEntries = entries.filter(({ source }) => source.endsWith('.ts'));

function bundleCommonJs(input, plugins = []) {
  return build({
    input,
    plugins,
    platform: 'node',
    external: isPackageName,
    tsconfig: 'tsconfig.build.json',
    output: {
      dir: 'dist',
      format: 'cjs',
      exports: 'named',
      strict: true,
      comments: false,
      chunkFileNames: 'chunks/[name]-[hash].js',
    },
  });
}

async function buildCommonJs() {
  const lazyModules = findLazyModules(manifest.lazyModules);
  if (lazyModules.length > 0)
    await bundleCommonJs(Object.fromEntries(lazyModules.map((source) => [lazyNameOf(source), source])));
  const { output } = await bundleCommonJs(inputOf([...namesOf(commonEntries), ...commands]), [
    lazyStandIns(lazyModules),
  ]);
  for (const { name, source, target } of commonEntries) {
    const { exports } = output.find((chunk) => chunk.isEntry && chunk.name === name);
    const names = exports.filter((exported) => !exported.startsWith('*') && exported !== 'default').join(', ');
    const starred = exports.filter((exported) => exported.startsWith('*'));
    const lines = [`import entry from './${basename(name)}.js';`, `export const { ${names} } = entry;`];
    const hasDefault = exports.includes('default');
    if (hasDefault) lines.push('export default entry.default;');
    lines.push(...starred.map((star) => `export * from '${star.slice(1)}';`));
    writeFileSync(`dist/${name}.mjs`, `${lines.join('\n')}\n`);
    // Importing CommonJS starts Node's WebAssembly lexer, which costs a short process some 10 ms. Bundlers need the
    // import, so this way round it stands behind `node-addons`, the one condition that only Node itself sets.
    if (target.import['node-addons']) {
      const opening = `import { createRequire } from 'node:module';\nconst entry = createRequire(import.meta.url)('./${basename(name)}.js');`;
      writeFileSync(`dist/${name}.node.mjs`, `${[opening, ...lines.slice(1)].join('\n')}\n`);
    }
    const from = `from '${name.includes('/') ? '..' : '.'}/types/${source.replace(/\.ts$/, '.js')}';\n`;
    writeFileSync(`dist/${name}.d.ts`, `export * ${from}${hasDefault ? `export { default } ${from}` : ''}`);
    const moduleDefault = `import entry ${from}declare const main: typeof entry.default;\nexport default main;\n`;
    writeFileSync(`dist/${name}.d.mts`, `export * ${from}${hasDefault ? moduleDefault : ''}`);
  }
  for (const command of commands) chmodSync(`dist/${command}.js`, 0o755);
}

async function buildModules() {
  if (moduleEntries.length === 0) return;
  await build({
    input: inputOf(namesOf(moduleEntries)),
    platform: 'node',
    external: isPackageName,
    tsconfig: 'tsconfig.build.json',
    output: { dir: 'dist', format: 'esm', entryFileNames: '[name].mjs', chunkFileNames: 'chunks/[name]-[hash].mjs' },
  });
  for (const { name, source } of moduleEntries) {
    writeFileSync(`dist/${name}.d.mts`, `export * from './types/${source.replace(/\.mts$/, '.mjs')}';\n`);
  }
}

const browserStandIns = {
  name: 'browser-stand-ins',
  resolveId(id, importer) {
    if (!importer || !id.startsWith('.')) return null;
    const standIn = resolve(dirname(importer), id.replace(/\.js$/, '.browser.ts'));
    return standIn.endsWith('.browser.ts') && existsSync(standIn) ? standIn : null;
  },
};

async function buildForBrowsers() {
  const browserEntries = entries.filter(({ target }) => target.browser);
  if (browserEntries.length === 0) return;
  // A package maps the Node modules that its dependencies ask for to stand-ins of its own.
  const aliases = Object.entries(manifest.browserAliases ?? {}).map(([id, path]) => [id, resolve(path)]);
  const isRoot = manifest.workspaces !== undefined;
  await build({
    input: inputOf(namesOf(browserEntries)),
    platform: 'browser',
    external: (id) => !isRoot && id.startsWith('@filesniff/'),
    tsconfig: 'tsconfig.build.json',
    plugins: [browserStandIns],
    resolve: { alias: Object.fromEntries(aliases) },
    // A stand-in for the module `buffer` also stands in for the global.
    transform: { inject: manifest.browserAliases?.buffer ? { Buffer: ['buffer', 'Buffer'] } : {} },
    output: { dir: 'dist/browser', format: 'esm', entryFileNames: '[name].mjs', chunkFileNames: '[name]-[hash].mjs' },
  });
}

function buildDeclarations() {
  const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));
  execFileSync(process.execPath, [join(typescript, 'bin/tsc'), '-p', 'tsconfig.build.json'], { stdio: 'inherit' });
  // A project with no @types/node must still compile; to it, Node's types are then `any`.
  for (const name of readdirSync('dist/types', { recursive: true }).filter((path) => /\.d\.m?ts$/.test(path))) {
    const path = join('dist/types', name);
    writeFileSync(path, readFileSync(path, 'utf8').replace(/^import .* from 'node:/gm, '// @ts-ignore\n$&'));
  }
}

rmSync('dist', { recursive: true, force: true });
await buildCommonJs();
await buildModules();
await buildForBrowsers();
buildDeclarations();
