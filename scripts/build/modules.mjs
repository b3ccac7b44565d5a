// The ES module builds, which bundlers take and can shake. They hold the CommonJS dependencies too, since a
// `require` of one of Node's modules does not survive every bundler.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { build } from 'rolldown';
import { esmExternalRequirePlugin } from 'rolldown/plugins';
import { eagerRequires } from './eager-requires.mjs';
import { builtInPackages, builtInSourceOf, entries, inputOf, isPackageName, ROOT } from './package.mjs';

const COMMON_JS = /^(yauzl|pend|sax|mime-db)$/;
const YAUZL_STAND_INS = join(ROOT, 'packages/containers/src/zip/yauzl-stand-ins.ts');

const isInYauzl = (path = '') => /node_modules.yauzl\b/.test(path);
const isInDependency = (path = '') => path.includes('node_modules');

/** We use yauzl and sax without their streams, so they need none of Node. */
const withoutNode = {
  name: 'without-node',
  resolveId: (id, importer) => (isInDependency(importer) && isPackageName(id) ? YAUZL_STAND_INS : null),
  transform: (code, id) => (isInYauzl(id) ? `const { Buffer } = require('buffer');${code}` : null),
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
    plugins: [builtInPackages, eagerRequires, withoutNode, forPlatform],
    output: {
      dir: `dist/${condition}`,
      format: 'esm',
      comments: { jsdoc: false },
      entryFileNames: '[name].mjs',
      chunkFileNames: '[name]-[hash].mjs',
    },
  });
}
