// Bundles what a page may import, as a user's bundler would, and fails if one has outgrown its size.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** An export, its entry, and the most that it may take, minified and gzipped. */
const BUNDLES = [
  ['{ detect }', 'filesniff', 300_000],
  ['{ detect, detectSync }', 'filesniff/lite', 30_000],
  ['*', 'filesniff/file-type', 130_000],
  ['{ MediaType }', 'filesniff', 5000],
];

for (const [names, entry, maxBytes] of BUNDLES) {
  const stdin = { contents: `export ${names} from '${entry}';`, resolveDir: process.cwd() };
  // Without the checkout's tsconfig.json, the names lead to the built package.
  const options = { bundle: true, minify: true, format: 'esm', platform: 'browser', write: false, tsconfigRaw: '{}' };
  const { length } = gzipSync(buildSync({ stdin, ...options }).outputFiles[0].contents);
  const verdict = length > maxBytes ? `over its ${maxBytes / 1000} kB` : 'within its size';
  console.log(`${names} from '${entry}': ${(length / 1000).toFixed(1)} kB, ${verdict}`);
  if (length > maxBytes) process.exitCode = 1;
}
