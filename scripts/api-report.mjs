// Records the public API of every entry point in api/, from the declarations.
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { emitDeclarations } from './build/declarations.mjs';
import { sourceOf } from './build/package.mjs';
import { keepInStep } from './checked-in.mjs';
import { packages } from './workspace.mjs';

// The root's declarations are taken before the build joins its workspaces' to them, or each record would repeat core.
mkdirSync('.turbo', { recursive: true });
const scratch = resolve(mkdtempSync('.turbo/api-'));
emitDeclarations(scratch);
const rootDeclarationOf = (name) => join(scratch, relative('.', sourceOf(name)).replace(/\.(m?)ts$/, '.d.$1ts'));
const silent = { default: { logLevel: 'none' } };

const entries = packages.flatMap(({ folder, manifest }) =>
  Object.entries(manifest.exports)
    .filter(([subpath, target]) => typeof target === 'object' && !manifest.internalExports?.includes(subpath))
    .map(([subpath, target]) => ({
      folder: resolve(folder),
      name: (manifest.name + subpath.slice(1)).replace('@filesniff/', '').replaceAll('/', '-'),
      declarations:
        folder === '.' ? rootDeclarationOf(subpath.slice(2) || 'index') : resolve(folder, target.require.types),
    })),
);

const configOf = ({ folder, name, declarations }) =>
  ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: declarations,
      newlineKind: 'lf',
      bundledPackages: ['@filesniff/containers', '@filesniff/detector-mime-info'],
      compiler: {
        overrideTsconfig: {
          compilerOptions: {
            module: 'nodenext',
            target: 'es2023',
            types: ['node'],
            paths: { '@filesniff/server': [join(scratch, 'packages/server/src/index.d.ts')] },
          },
          files: [declarations],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: scratch,
        reportTempFolder: scratch,
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: silent, extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });

for (const { folder } of packages) {
  const own = entries.filter((entry) => entry.folder === resolve(folder));
  const additionalEntryPoints = own.map(({ declarations }) => declarations);
  const compilerState = CompilerState.create(configOf(own[0]), { additionalEntryPoints });
  for (const entry of own) {
    const messageCallback = (message) => Object.assign(message, { handled: true });
    Extractor.invoke(configOf(entry), { compilerState, localBuild: true, messageCallback });
    const report = readFileSync(join(scratch, `${entry.name}.api.md`), 'utf8');
    const declarations = report.slice(report.indexOf('```ts') + 5, report.lastIndexOf('```'));
    const lines = declarations.split('\n').filter((line) => !/^\s*(\/\/|$)/.test(line));
    keepInStep(`api/${entry.name}.txt`, `${lines.join('\n')}\n`);
  }
}
rmSync(scratch, { recursive: true });
