// What the package in the working directory asks to have built, and where its sources are.
import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
/** The root package holds the code of its workspaces, so that an install asks no registry for them. */
export const isRoot = manifest.workspaces !== undefined;

function sourceIn(folder, name) {
  const candidates = [`${name}.ts`, `${name}.mts`, `${name}/index.ts`, `${name}/index.mts`];
  const source = candidates.map((candidate) => join(folder, 'src', candidate)).find(existsSync);
  if (!source) throw new Error(`No source in ${join(folder, 'src')} for the entry "${name}"`);
  return source;
}

export const sourceOf = (name) => sourceIn(process.cwd(), name);

/** The source behind the name of a package that is built into this one. */
export function builtInSourceOf(specifier) {
  const [, own, workspace, subpath = 'index'] = /^(filesniff|@filesniff\/([^/]+))(?:\/(.+))?$/.exec(specifier) ?? [];
  if (!isRoot || !own || workspace === 'extract' || subpath.endsWith('.json')) return undefined;
  return sourceIn(workspace ? join(ROOT, 'packages', workspace) : ROOT, subpath);
}

export const isPackageName = (id) => /^(?:node:|@?\w[^:]*$)/.test(id);

export const entries = Object.entries(manifest.exports)
  .filter(([, conditions]) => typeof conditions === 'object')
  .map(([subpath, conditions]) => {
    const name = subpath === '.' ? 'index' : subpath.slice(2);
    return { name, source: sourceOf(name), conditions };
  });

/** Files that are run, not imported: commands, and the scripts of `workers`. */
export const programs = [...Object.values(manifest.bin ?? {}), ...(manifest.workers ?? [])].map((path) => {
  const name = basename(path, '.js');
  return { name, source: sourceOf(name) };
});

export const inputOf = (list) => Object.fromEntries(list.map(({ name, source }) => [name, source]));

/** A rolldown plugin. */
export const builtInPackages = {
  name: 'built-in-packages',
  resolveId: (id) => builtInSourceOf(id) ?? null,
};

/** From the folder of an entry to dist/. */
export const toDist = (name) => '../'.repeat(name.split('/').length - 1) || './';
