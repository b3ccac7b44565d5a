import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const root = fileURLToPath(new URL('.', import.meta.url));

export default defineConfig({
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
    include: ['{src,test,bench,examples}/**/*.test.{ts,mts}', 'packages/*/src/**/*.test.{ts,mts}'],
    testTimeout: 60_000,
    hookTimeout: 300_000,
  },
});
