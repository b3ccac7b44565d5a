// Type declarations: those that the entries reach, with the names of built-in packages turned into paths.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, posix, relative } from 'node:path';
import { builtInSourceOf, entries, isRoot, toDist } from './package.mjs';

const SPECIFIER = /((?:from|import|declare module) '|import\(["'])([^'"]+)/g;

/** The name by which declarations import a source file, from the top of dist/types. */
const moduleOf = (source) =>
  relative(isRoot ? '.' : 'src', source)
    .replaceAll('\\', '/')
    .replace(/ts$/, 'js');
const declarationOf = (module) => module.replace(/\.(m?)js$/, '.d.$1ts');

export function emitDeclarations(outDir) {
  const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));
  const args = [join(typescript, 'bin/tsc'), '-p', isRoot ? 'tsconfig.root.json' : 'tsconfig.build.json'];
  execFileSync(process.execPath, [...args, '--outDir', outDir], { stdio: 'inherit' });
}

function copyReachable(emitted) {
  const reached = new Set(entries.map(({ source }) => moduleOf(source)));
  for (const module of reached) {
    const folder = posix.dirname(module);
    const follow = (whole, opening, specifier) => {
      const builtIn = builtInSourceOf(specifier);
      if (!builtIn && !specifier.startsWith('.')) return whole;
      const target = builtIn ? moduleOf(builtIn) : posix.join(folder, specifier);
      reached.add(target);
      return opening + posix.relative(folder, target).replace(/^(?!\.\.)/, './');
    };
    const text = readFileSync(join(emitted, declarationOf(module)), 'utf8')
      .replace(SPECIFIER, follow)
      // A project with no @types/node must still compile; to it, Node's types are then `any`.
      .replace(/^import .* from 'node:/gm, '// @ts-ignore\n$&');
    mkdirSync(join('dist/types', folder), { recursive: true });
    writeFileSync(join('dist/types', declarationOf(module)), text);
  }
}

function writeEntry({ name, source }) {
  const from = `from '${toDist(name)}types/${moduleOf(source)}';\n`;
  const hasDefault = /^export default |\bas default\b/m.test(readFileSync(source, 'utf8'));
  const moduleDefault = `import entry ${from}declare const main: typeof entry.default;\nexport default main;\n`;
  writeFileSync(`dist/${name}.d.mts`, `export * ${from}${hasDefault ? moduleDefault : ''}`);
  if (source.endsWith('.mts')) return;
  // Beside a default the values are named, as checkers of packages do not follow `export *`.
  const [, values] = /export const \{(.*)\}/.exec(readFileSync(`dist/${name}.mjs`, 'utf8'));
  writeFileSync(`dist/${name}.d.ts`, `export * ${from}${hasDefault ? `export { default,${values}} ${from}` : ''}`);
}

export function buildDeclarations() {
  const emitted = mkdtempSync(join(tmpdir(), 'filesniff-types-'));
  try {
    emitDeclarations(emitted);
    copyReachable(emitted);
  } finally {
    rmSync(emitted, { recursive: true });
  }
  entries.forEach(writeEntry);
}
