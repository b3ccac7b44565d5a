import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { createRegistry } from 'filesniff';
import { afterEach, expect, test } from 'vitest';
import { ROOT } from '#test/processes';
import { contentTypes, DOCX, DOCX_MAIN, zip } from '../../../containers/src/zip/zip.fixtures.js';
import { pdf, shown } from '../formats/pdf/pdf.fixtures.js';
import { createExtractor, extract } from '../index.js';
import { obedient } from './misbehaving.fixtures.mjs';

const open = [];
afterEach(() => Promise.all(open.splice(0).map((extractor) => extractor.close())));

function isolated({ isolate = {}, ...options } = {}) {
  const extractor = createExtractor({ extractors: [obedient], isolate: { workers: 1, ...isolate }, ...options });
  open.push(extractor);
  const order = (text, more = {}) => extractor.extract(Buffer.from(text), { language: false, ...more });
  return { extractor, order };
}

test('a worker gives what this process gives, and serves the next file too', async () => {
  const { extractor, order } = isolated();
  const file = pdf([shown('The quick brown fox jumps over the lazy dog')], { info: '/Title (Fox)' });
  expect(await extractor.extract(file)).toEqual(await extract(file));
  const [first, second] = await Promise.all([order('pid'), order('pid')]);
  expect(first.text).toBe(second.text);
  expect(first.text).not.toBe(String(process.pid));
  await expect(extractor.extract(Buffer.from('%PDF-1.7\nnothing'))).rejects.toMatchObject({
    name: 'FilesniffError',
    code: 'ERR_DAMAGED',
    mime: 'application/pdf',
  });
});

test.each([
  ['spin', { timeMs: 1500 }, { limit: 'timeMs', text: '' }],
  ['wait', { timeMs: 1500 }, { limit: 'timeMs' }],
  ['hoard buffers', { memoryBytes: 200 << 20 }, { limit: 'memoryBytes' }],
  ['hoard objects', { memoryBytes: 200 << 20 }, { limit: 'memoryBytes' }],
])('an extractor told to %s ends at its limit, and the next file is served', async (text, limits, expected) => {
  const { order } = isolated({ limits });
  const [stopped, next] = await Promise.all([order(text), order('next')]);
  expect(stopped).toMatchObject({ ...expected, type: { mime: 'text/plain' }, warnings: [{ code: 'limit' }] });
  expect(next.text).toBe('next');
});

test.each([
  ['exit', /exit code 3/],
  ['throw', /as told/],
])('an extractor told to %s costs one file', async (text, message) => {
  const { order } = isolated();
  await expect(order(text)).rejects.toMatchObject({
    code: 'ERR_EXTRACTOR_FAILED',
    message: expect.stringMatching(message),
  });
  expect((await order('next')).text).toBe('next');
});

test('an abort ends running and waiting work', async () => {
  const { extractor, order } = isolated();
  await order('warm');
  const signal = AbortSignal.timeout(100);
  const outcomes = await Promise.allSettled([order('spin', { signal }), order('spin', { signal })]);
  expect(outcomes.map(({ reason }) => reason.name)).toEqual(['TimeoutError', 'TimeoutError']);
  expect(extractor.pending).toBe(0);
  expect((await order('next')).text).toBe('next');
});

test('a full queue refuses, and closing fails what is left', async () => {
  const { extractor, order } = isolated({ isolate: { queue: 1 } });
  const taken = Promise.allSettled([order('spin'), order('spin')]);
  await expect(order('one too many')).rejects.toMatchObject({ code: 'ERR_BUSY' });
  expect(extractor.pending).toBe(2);
  await extractor.close();
  expect((await taken).map(({ reason }) => reason.code)).toEqual(['ERR_CLOSED', 'ERR_CLOSED']);
  await expect(order('late')).rejects.toMatchObject({ code: 'ERR_CLOSED' });
});

test("the caller's registry detects embedded files", async () => {
  const detect = ({ head }) => (head[0] === 0x41 ? { mime: 'application/x-acme' } : undefined);
  const { order } = isolated({ registry: createRegistry({ detectors: [{ id: 'acme', detect }] }) });
  expect((await order('embed')).embedded[0].type.mime).toBe('application/x-acme');
});

test('an embedded file is told by its end too, which the worker sends when asked', async () => {
  const { extractor } = isolated({ extractors: [] });
  const padded = zip([
    { name: 'padding', content: Buffer.alloc(400_000), stored: true },
    contentTypes(DOCX_MAIN),
    'word/document.xml',
  ]);
  expect((await extractor.extract(gzipSync(padded))).embedded[0].type.mime).toBe(DOCX);
});

test('an extractor that a worker could not load is refused with the reason', async () => {
  expect(() => isolated({ extractors: [{ ...obedient, module: undefined }] })).toThrow(/module: import\.meta\.url/);
  await expect(isolated({ extractors: [{ ...obedient, id: 'other' }] }).order('x')).rejects.toMatchObject({
    code: 'ERR_PLUGIN',
  });
  expect(() => createExtractor({ isolate: { size: 2 } })).toThrow(/isolate\.size/);
});

test("a plugin's options reach the worker, and an idle pool lets the process end", () => {
  const folder = join(ROOT, '.pool-test');
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, 'plugin.mjs'),
    `import { defineExtractorPlugin } from '@filesniff/extract';
    export default defineExtractorPlugin({ id: 'greeter', module: import.meta.url, options: { word: 'hello' },
      setup: ({ word }) => ({ extractors: [{ id: 'greet', types: ['text/plain'], extract: (_, sink) => sink.paragraph(word) }] }) });`,
  );
  const script = `import { createRegistry } from 'filesniff'; import { createExtractor } from '@filesniff/extract';
    import plugin from './plugin.mjs';
    const registry = createRegistry({ plugins: [plugin.with({ word: 'ahoy' })] });
    console.log((await createExtractor({ registry, isolate: true }).extractFile('plugin.mjs', { name: 'a.txt' })).text);`;
  try {
    const options = { cwd: folder, encoding: 'utf8', timeout: 25_000 };
    expect(execFileSync(process.execPath, ['--input-type=module', '-e', script], options)).toBe('ahoy\n');
  } finally {
    rmSync(folder, { recursive: true });
  }
});
