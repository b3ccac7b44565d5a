// The ES module builds, which bundlers take and can shake. They hold the CommonJS dependencies too, since a
// `require` of one of Node's modules does not survive every bundler.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { build } from 'rolldown';
import { esmExternalRequirePlugin } from 'rolldown/plugins';
import { eagerRequires } from './eager-requires.mjs';
import { builtInPackages, builtInSourceOf, entries, inputOf, isPackageName, ROOT } from './package.mjs';

const COMMON_JS = /^(yauzl|pend|sax|mime-db)$/;
const YAUZL_STAND_INS = join(ROOT, 'packages/containers/src/zip/yauzl-stand-ins.ts');

/** Trained tables import nothing, so as chunks of their own they are the same in both builds. */
const TABLES = [
  { name: 'charset-tables', test: /detector-charset.src.generated.(?!hong-kong)/ },
  { name: 'code-tables', test: /detector-code.src.model\.ts/ },
];

const isInYauzl = (path = '') => /node_modules.yauzl\b/.test(path);
const isInDependency = (path = '') => path.includes('node_modules');

/** We use yauzl and sax without their streams, so they need none of Node. */
const withoutNode = {
  name: 'without-node',
  resolveId: (id, importer) => (isInDependency(importer) && isPackageName(id) ? YAUZL_STAND_INS : null),
  transform: (code, id) => (isInYauzl(id) ? `const { Buffer } = require('buffer');${code}` : null),
};

/** Runs in the bundle, as its source text. */
function parseMimeDb(table) {
  const rows = table.split('\n').map((row) => row.split('|'));
  return Object.fromEntries(
    rows.map(([mime, extensions, source, charset]) => [mime, { extensions: extensions.split(' '), source, charset }]),
  );
}

/** The name detector reads only those types of mime-db that have extensions, and of their sources only IANA. */
const leanMimeDb = {
  name: 'lean-mime-db',
  load(id) {
    if (!/mime-db.index\.js$/.test(id)) return null;
    const rows = Object.entries(JSON.parse(readFileSync(join(dirname(id), 'db.json'), 'utf8')))
      .filter(([, { extensions }]) => extensions)
      .map(([mime, { extensions, source, charset }]) =>
        [mime, extensions.join(' '), source === 'iana' ? source : '', charset].join('|').replace(/\|+$/, ''),
      );
    return `module.exports = (${parseMimeDb})(${JSON.stringify(rows.join('\n'))});`;
  },
};

/** `x.browser.ts` stands in for `x.ts`. */
const browserStandIns = {
  name: 'browser-stand-ins',
  resolveId(id, importer) {
    if (!importer || !id.startsWith('.')) return null;
    const standIn = resolve(dirname(importer), id.replace(/\.js$/, '.browser.ts'));
    return standIn.endsWith('.browser.ts') && existsSync(standIn) ? standIn : null;
  },
};

/** `condition` is `module` or `browser`: the entries that have it in `exports` go to the folder of that name. */
export async function buildModules(condition) {
  const wanted = entries.filter(({ conditions }) => conditions[condition]);
  if (wanted.length === 0) return;
  // A page can load the browser build as it is, so that holds strtok3 as well.
  const isInlined = (id) => COMMON_JS.test(id) || builtInSourceOf(id) || (condition === 'browser' && id === 'strtok3');
  const forPlatform = condition === 'browser' ? browserStandIns : esmExternalRequirePlugin({ external: [/^node:/] });
  await build({
    input: inputOf(wanted),
    platform: condition === 'browser' ? 'browser' : 'neutral',
    resolve: { mainFields: ['main'] },
    external: (id, importer) =>
      isPackageName(id) && !isInDependency(importer) && !isInlined(id) && !id.startsWith('node:'),
    tsconfig: 'tsconfig.build.json',
    plugins: [builtInPackages, eagerRequires, withoutNode, leanMimeDb, forPlatform],
    output: {
      dir: `dist/${condition}`,
      format: 'esm',
      comments: { jsdoc: false },
      codeSplitting: { groups: TABLES },
      entryFileNames: '[name].mjs',
      chunkFileNames: '[name]-[hash].mjs',
    },
  });
}

/** Has the module build import the chunks that the browser build has too, which keeps the install small. */
export function shareChunks() {
  if (!existsSync('dist/module') || !existsSync('dist/browser')) return;
  // A chunk's name holds a hash of its content.
  const shared = readdirSync('dist/browser').filter(
    (name) => TABLES.some((table) => name.startsWith(`${table.name}-`)) && existsSync(`dist/module/${name}`),
  );
  for (const name of shared) rmSync(`dist/module/${name}`);
  for (const file of readdirSync('dist/module', { recursive: true }).filter((name) => name.endsWith('.mjs'))) {
    const path = join('dist/module', file);
    const redirect = (whole, up, name) =>
      shared.includes(name) ? `"${up === './' ? '' : up}../browser/${name}"` : whole;
    writeFileSync(path, readFileSync(path, 'utf8').replace(/"(\.\/|(?:\.\.\/)+)([\w-]+\.mjs)"/g, redirect));
  }
}
