import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { DetectorRegistry } from '@filesniff/core';
import { build } from 'rolldown';
import { expect, test } from 'vitest';
import { samples as compressed } from '../compression/detect-compressed.samples.js';
import { zipPlugin } from '../index.js';
import { samples as formats } from '../rules/index.samples.js';
import { samples as layouts } from '../zip/detect-zip.samples.js';

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
const BUNDLE = pathOf('../../dist/browser/index.mjs');
const ENTRY = `
  import { DetectorRegistry } from '@filesniff/core';
  import { zipPlugin } from ${JSON.stringify(BUNDLE)};
  const registry = new DetectorRegistry({ plugins: [zipPlugin] });
  globalThis.detect = (bytes) => JSON.stringify(registry.detectSync(Uint8Array.from(bytes)));`;

// The built bundle, with core's source as a browser gets it.
const sources = {
  name: 'sources',
  resolveId(id: string) {
    if (id === '@filesniff/core') return pathOf('../../../core/src/index.ts');
    return id === 'entry' ? id : null;
  },
  load(id: string) {
    if (id === 'entry') return ENTRY;
    return /(file-source|node-tap)\.ts$/.test(id) ? readFileSync(id.replace(/\.ts$/, '.browser.ts'), 'utf8') : null;
  },
};

test('the browser bundle gives the same answers with nothing of Node in scope', async () => {
  const { output } = await build({
    input: 'entry',
    platform: 'browser',
    plugins: [sources],
    write: false,
    output: { format: 'iife' },
  });
  expect(output[0].imports).toEqual([]);
  const scope: Record<string, unknown> = { TextDecoder, TextEncoder };
  runInNewContext(output[0].code, scope);
  const detect = scope.detect as (bytes: unknown) => string;
  const registry = new DetectorRegistry({ plugins: [zipPlugin] });
  for (const [, content] of [...formats, ...layouts, ...compressed]) {
    expect(JSON.parse(detect(content))).toEqual(registry.detectSync(content as Uint8Array));
  }
});
