// Loads the browser build as it is, with no bundler and no polyfill.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { detectSync } from 'filesniff';
import { createPolicy } from 'filesniff/upload';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { loadSampleModules } from '#test/all-samples';
import { hex } from '#test/bytes';
import { launchChromium } from '#test/chromium';
import { DOCX, docx, PNG } from '#test/files';
import { ROOT } from '#test/processes';
import { toBytes } from '#test/samples';
import { SOUND_FILES } from '../../packages/upload/src/structure/sound.fixtures.js';

const CYRILLIC = hex('cff0e8e2e5f22c20eae0ea20e4e5ebe03f20ddf2ee20efeee4f0eee1edfbe920f2e5eaf1f22e');
const samples = (await loadSampleModules()).flatMap((module) => module.samples).map(([, content]) => toBytes(content));
const inputs = [docx(100_000), PNG, CYRILLIC, ...SOUND_FILES, ...samples];

const server = createServer(({ url }, response) => {
  const path = new URL(url, 'http://localhost').pathname;
  if (path.endsWith('.mjs'))
    response.writeHead(200, { 'content-type': 'text/javascript' }).end(readFileSync(join(ROOT, 'dist/browser', path)));
  else response.end(inputs[Number(path.slice(1) || Number.NaN)] ?? '<!doctype html>');
});
let browser: Browser;
let page: Page;

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  browser = await launchChromium();
  page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
});
afterAll(async () => {
  await browser?.close();
  server.close();
});

// As text, as the test runner would rewrite `import`.
const inPage = (body) =>
  page.evaluate(`(async () => { const blob = async (index) => (await fetch('/' + index)).blob(); ${body} })()`);

test('every sample gets the answer that it gets in Node', async () => {
  const answers = await inPage(`
    const { detect } = await import('/index.mjs');
    const answers = [];
    for (let index = 0; index < ${inputs.length}; index++) answers.push(await detect(await blob(index)));
    return answers;`);
  expect(answers).toEqual(inputs.map((bytes) => detectSync(bytes)));
}, 180_000);

test('files, streams, URLs, policies and the file-type layer work, and paths are refused', async () => {
  const answers = await inPage(`
    const { detect, detectFile, detectStream, detectUrl } = await import('/index.mjs');
    const { createPolicy } = await import('/upload.mjs');
    const { fileTypeFromBlob } = await import('/file-type.mjs');
    const { type, stream } = await detectStream((await blob(0)).stream());
    return [
      type.mime,
      (await new Response(stream).arrayBuffer()).byteLength,
      (await detectUrl('/0')).mime,
      (await detect(new File([await blob(1)], 'a.gif'))).mismatches.length,
      (await createPolicy({ allow: ['image/*'] }).check(new File([await blob(1)], 'a.png'))).ok,
      (await fileTypeFromBlob(await blob(0))).ext,
      await detectFile('a').catch(({ code }) => code),
    ];`);
  expect(answers).toEqual([DOCX, inputs[0].length, DOCX, 1, true, 'docx', 'ERR_UNSUPPORTED']);
});

test('structure gets the verdict that it gets in Node', async () => {
  const verdicts = await inPage(`
    const { createPolicy } = await import('/upload.mjs');
    const policy = createPolicy({ verifyStructure: true });
    const verdicts = [];
    for (let index = 0; index < ${SOUND_FILES.length}; index++)
      verdicts.push(await policy.check((await blob(${inputs.indexOf(SOUND_FILES[0])} + index)).stream()));
    return verdicts;`);
  const policy = createPolicy({ verifyStructure: true });
  expect(verdicts).toEqual(await Promise.all(SOUND_FILES.map((file) => policy.check(file))));
  expect(verdicts.filter(({ structureVerified }) => structureVerified).length).toBeGreaterThan(10);
});
