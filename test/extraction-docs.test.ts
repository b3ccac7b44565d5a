import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { node, ROOT } from '#test/processes';

const snippets = ['docs/extraction.md', 'packages/extract/README.md'].flatMap((path) =>
  [...readFileSync(join(ROOT, path), 'utf8').matchAll(/^```ts\n(.*?)^```$/gms)].map(([, code], index) => [
    path,
    index + 1,
    code,
  ]),
);

test.each(snippets)('%s, snippet %d, prints what it says', (_, __, code) => {
  const promised = [...code.matchAll(/^console\.log\(.*\); \/\/ (.*)$/gm)].map(([, line]) => line);
  // The only types in them.
  const script = code.replace(', type Extractor', '').replace(': Extractor', '');
  expect(node(['--input-type=module', '-e', script], { cwd: ROOT }).split('\n')).toEqual(promised);
});
