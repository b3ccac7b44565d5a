// Parsing code is most of a short process's time, and JSON parses several times faster. So each module that a
// package lists under `lazyModules` is built on its own, and the main bundle gets a stand-in: the module's data as
// JSON, and in place of each function a stub that loads the real module when it is first called.
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';

const RUNTIME_ID = '\0lazy-runtime';

// On loading, the real values replace those of the stand-ins, so that from then on the two are alike.
const RUNTIME = `
export function standIn(json, require) {
  const [exported, functionPaths] = JSON.parse(json);
  let real;
  const load = () => {
    if (real) return real;
    real = require();
    for (const name in exported) {
      if (typeof exported[name] === 'object' && !Array.isArray(exported[name])) Object.assign(exported[name], real[name]);
    }
    return real;
  };
  const ownerOf = (root, path) => path.slice(0, -1).reduce((owner, key) => owner[key], root);
  for (const path of functionPaths) {
    let target;
    ownerOf(exported, path)[path.at(-1)] = function () {
      target ??= ownerOf(load(), path)[path.at(-1)];
      return target.apply(this, arguments);
    };
  }
  return exported;
}`;

/** A detector's `types` may be its rules, of which the catalogue reads only these. */
const CATALOGUE_FIELDS =
  'mime description extensions aliases parent content container alsoNamed alsoDeclared fits'.split(' ');

const isPlain = (value) => Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;

/** The plain data of a value. The paths of its functions go into `functionPaths`. */
function dataOf(value, path, functionPaths) {
  if (value === null || value === undefined || ['string', 'boolean'].includes(typeof value)) return value;
  if (Number.isFinite(value)) return value;
  if (typeof value === 'object' && isPlain(value)) {
    const isCatalogued = path.length === 3 && path[1] === 'types';
    const kept = Object.entries(value).filter(([key]) => !isCatalogued || CATALOGUE_FIELDS.includes(key));
    const entries = kept.map(([key, member]) => [key, dataOf(member, [...path, key], functionPaths)]);
    return Array.isArray(value) ? entries.map(([, member]) => member) : Object.fromEntries(entries);
  }
  if (typeof value !== 'function') throw new Error(`${path.join('.')} is neither plain data nor a function`);
  functionPaths.push(path);
  return null;
}

/** ASCII source takes half the memory, and scans faster. */
const toAscii = (code) =>
  code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** The modules that the patterns name, less tests and the indexes that only list other modules. */
export function findLazyModules(patterns = []) {
  const matchers = patterns.map(
    (pattern) => new RegExp(`^${pattern.replaceAll('.', '\\.').replaceAll('*', '[\\w-]+')}$`),
  );
  return readdirSync('src', { recursive: true })
    .map((path) => `src/${path.replaceAll('\\', '/')}`)
    .filter((path) => !path.endsWith('/index.ts') && matchers.some((matcher) => matcher.test(path)));
}

export const lazyNameOf = (source) => `lazy/${source.replace(/^src\/|\.ts$/g, '').replaceAll('/', '-')}`;

/** A rolldown plugin. The real modules must have been built, and the stand-ins must land in the top of dist/. */
export function lazyStandIns(sources) {
  const names = new Map(sources.map((source) => [resolve(source), lazyNameOf(source)]));
  return {
    name: 'lazy-stand-ins',
    resolveId: (id) => (id === RUNTIME_ID ? id : id.startsWith('./lazy/') ? { id, external: true } : null),
    load(id) {
      if (id === RUNTIME_ID) return RUNTIME;
      if (!names.has(id)) return null;
      const built = createRequire(import.meta.url)(resolve('dist', `${names.get(id)}.js`));
      // Any other export would load the module at once; importing one from the main bundle fails the build.
      const real = Object.fromEntries(
        Object.entries(built).filter(([, value]) => typeof value === 'function' || isPlain(value)),
      );
      const functionPaths = [];
      const json = toAscii(JSON.stringify([dataOf(real, [], functionPaths), functionPaths]));
      return `import { standIn } from ${JSON.stringify(RUNTIME_ID)};
        export const { ${Object.keys(real).join(', ')} } = standIn(${JSON.stringify(json)}, () => require('./${names.get(id)}.js'));`;
    },
  };
}
