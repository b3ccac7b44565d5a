// The build that Node runs. It is CommonJS, so that `import` and `require` share one default registry, Jest needs no
// flags, and a synchronous call can load code on first need.
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { build } from 'rolldown';
import {
  builtInPackages,
  builtInSourceOf,
  entries,
  inputOf,
  isPackageName,
  isRoot,
  programs,
  ROOT,
  sourceOf,
  toDist,
} from './package.mjs';

const isModuleOnly = ({ source }) => source.endsWith('.mts');
const isExternal = (id) => isPackageName(id) && !builtInSourceOf(id);

/** `filesniff/lite` takes only a part of each of these, which must not split them into more files for the others. */
const READERS = [
  { name: 'deflate', test: /containers.src.compression.(?:deflate|gzip|output)\.ts/ },
  {
    name: 'zip-directory',
    test: /containers.src.zip.(?:directory|end-record|entry|names|record-parser|local-headers)\.ts/,
  },
  { name: 'compound-file', test: /containers.src.compound-file.(?:compound-file|sectors)\.ts/ },
];

/** A `require('./x.js')` in the source stays one: its module becomes a file of its own. */
function lazyFiles() {
  const fileNames = new Map();
  return {
    name: 'lazy-files',
    async resolveId(id, importer, { kind }) {
      if (kind !== 'require-call' || !id.startsWith('.')) return null;
      const { id: source } = await this.resolve(id, importer);
      if (!fileNames.has(source)) {
        const path = relative(ROOT, source).replace(/^packages.|src.|(.index)?\.ts$/g, '');
        fileNames.set(source, `chunks/${path.replace(/\W/g, '-')}.js`);
        this.emitFile({
          type: 'chunk',
          id: source,
          fileName: fileNames.get(source),
          preserveSignature: 'allow-extension',
        });
      }
      return { id: `dist:${fileNames.get(source)}`, external: true };
    },
    renderChunk: (code, { fileName }) => code.replaceAll('require("dist:', `require("${toDist(fileName)}`),
  };
}

/** Each file costs a short process half a millisecond, so all that the main entry loads at once goes into one. */
function mainChunk() {
  const atStart = new Set([sourceOf('index')]);
  const plugin = {
    name: 'main-chunk',
    buildEnd() {
      for (const id of atStart) for (const imported of this.getModuleInfo(id)?.importedIds ?? []) atStart.add(imported);
    },
  };
  return { plugin, group: { name: 'main', test: (id) => id !== sourceOf('index') && atStart.has(id) } };
}

/** Source that is all ASCII takes half the memory, and scans faster. */
const asciiOnly = {
  name: 'ascii-only',
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle))
      chunk.code = chunk.code.replace(
        /[\u0080-\uffff]/g,
        (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
      );
  },
};

function writeWrapper({ name }, exports) {
  const names = exports.filter((exported) => !exported.startsWith('*') && exported !== 'default');
  const lines = [
    `import entry from './${basename(name)}.js';`,
    `export const { ${names.join(', ')} } = entry;`,
    ...(exports.includes('default') ? ['export default entry.default;'] : []),
    ...exports.filter((exported) => exported.startsWith('*')).map((star) => `export * from '${star.slice(1)}';`),
  ];
  writeFileSync(`dist/${name}.mjs`, `${lines.join('\n')}\n`);
}

/** An entry written as `.mts` is compiled alone. The modules beside it are CommonJS like the rest. */
async function buildModuleOnly({ name, source }) {
  await build({
    input: source,
    platform: 'node',
    external: () => true,
    makeAbsoluteExternalsRelative: false,
    tsconfig: 'tsconfig.build.json',
    output: { file: `dist/${name}.mjs`, format: 'esm', paths: (id) => id.replace(/^\.\//, `./${name}/`) },
  });
}

/** The CommonJS modules that such an entry imports. */
const partsOf = ({ name, source }) =>
  [...readFileSync(source, 'utf8').matchAll(/from '\.\/([\w-]+)\.js'/g)].map(([, part]) => ({
    name: `${name}/${part}`,
    source: join(dirname(source), `${part}.ts`),
  }));

export async function buildCommonJs() {
  const common = entries.filter((entry) => !isModuleOnly(entry));
  const moduleOnly = entries.filter(isModuleOnly);
  const main = mainChunk();
  const { output } = await build({
    input: inputOf([...common, ...programs, ...moduleOnly.flatMap(partsOf)]),
    plugins: [lazyFiles(), builtInPackages, ...(isRoot ? [main.plugin, asciiOnly] : [])],
    platform: 'node',
    external: isExternal,
    preserveEntrySignatures: 'strict',
    tsconfig: 'tsconfig.build.json',
    output: {
      dir: 'dist',
      format: 'cjs',
      exports: 'named',
      strict: true,
      comments: false,
      codeSplitting: {
        groups: isRoot ? [main.group, { name: 'filename', test: /packages.filename/ }, ...READERS] : [],
      },
      chunkFileNames: 'chunks/[name]-[hash].js',
    },
  });
  for (const entry of common)
    writeWrapper(entry, output.find(({ fileName }) => fileName === `${entry.name}.js`).exports);
  for (const entry of moduleOnly) await buildModuleOnly(entry);
  for (const { name } of programs) chmodSync(`dist/${name}.js`, 0o755);
}
