import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { DetectorRegistry } from '@filesniff/core';
import { build } from 'rolldown';
import { expect, test } from 'vitest';
import { ROOT } from '#test/processes';
import { samples as compressed } from './compression/detect-compressed.samples.js';
import { zipPlugin } from './index.js';
import { samples as formats } from './rules/index.samples.js';
import { samples as layouts } from './zip/detect-zip.samples.js';

const built = (name: string) => JSON.stringify(join(ROOT, 'dist/browser', name));
const ENTRY = `
  import { DetectorRegistry } from ${built('core.mjs')};
  import { zipPlugin } from ${built('detectors/zip.mjs')};
  const registry = new DetectorRegistry({ plugins: [zipPlugin] });
  globalThis.detect = (bytes) => JSON.stringify(registry.detectSync(Uint8Array.from(bytes)));`;

const entry = {
  name: 'entry',
  resolveId: (id: string) => (id === 'entry' ? id : null),
  load: (id: string) => (id === 'entry' ? ENTRY : null),
};

test('the browser build gives the same answers with nothing of Node in scope', async () => {
  const { output } = await build({
    input: 'entry',
    platform: 'browser',
    plugins: [entry],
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
