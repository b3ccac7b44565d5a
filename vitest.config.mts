import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { eagerRequires } from './scripts/build/eager-requires.mjs';

const root = fileURLToPath(new URL('.', import.meta.url));

// Test files share their modules, which is many times faster, unless they mock one.
const MOCKING = '**/use-tables.test.ts';
// It needs redis-server.
const QUEUE = 'examples/queue/*.test.ts';
const project = (name, settings) => ({ extends: true, test: { name, ...settings } });

export default defineConfig({
  plugins: [eagerRequires],
  resolve: {
    // Unit tests run on the source; tests of the built product start a process of their own.
    alias: [
      { find: /^filesniff$/, replacement: `${root}src/index.ts` },
      { find: /^filesniff\/(.+)$/, replacement: `${root}src/$1` },
      { find: /^@filesniff\/([^/]+)$/, replacement: `${root}packages/$1/src/index.ts` },
      { find: /^@filesniff\/([^/]+)\/(.+)$/, replacement: `${root}packages/$1/src/$2` },
      { find: /^#test\/(.+)$/, replacement: `${root}test/support/$1.ts` },
    ],
  },
  test: {
    projects: [
      project('unit', {
        include: ['{src,examples,packages/*/src}/**/*.test.{ts,mts}', 'test/*.test.ts'],
        exclude: [QUEUE, MOCKING],
        isolate: false,
      }),
      project('mocking', { include: [MOCKING] }),
      // Afterwards, as some versions of npm rebuild dist/ when they pack.
      project('install', { include: ['test/install/*.test.ts'], sequence: { groupOrder: 1 } }),
      project('browser', { include: ['test/browser/*.test.ts'] }),
      project('queue', { include: [QUEUE], testTimeout: 300_000 }),
      project('toolchains', { include: ['test/toolchains/*.test.ts'], testTimeout: 300_000 }),
    ],
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
});
