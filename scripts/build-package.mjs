// Builds the package in the working directory from the `exports` and `bin` of its package.json.
// docs/architecture.md describes what it writes.
import { rmSync } from 'node:fs';
import { buildCommonJs } from './build/common-js.mjs';
import { buildDeclarations } from './build/declarations.mjs';
import { buildModules, shareChunks } from './build/modules.mjs';

rmSync('dist', { recursive: true, force: true });
await buildCommonJs();
await buildModules('module');
await buildModules('browser');
buildDeclarations();
shareChunks();
