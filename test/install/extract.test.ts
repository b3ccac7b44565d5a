// The extraction package as a user gets it: packed, and installed beside filesniff in an empty folder.
import { lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { temporaryFolder, writeTree } from '#test/folders';
import { node } from '#test/processes';
import { npmInstall, pack } from '#test/tarballs';
import { docx, paragraph } from '../../packages/extract/src/formats/ooxml/ooxml.fixtures.js';
import { pdf, shown } from '../../packages/extract/src/formats/pdf/pdf.fixtures.js';

const SENTENCE = 'The committee will meet again next week to discuss the budget.';
const tarballs = temporaryFolder();
let cwd: string;

beforeAll(() => {
  cwd = writeTree(tarballs, {
    'package.json': { name: 'application', private: true },
    'a.pdf': pdf([shown(SENTENCE)]),
    'a.docx': docx(paragraph(SENTENCE)),
  });
  npmInstall(cwd, pack('.', tarballs), pack('packages/extract', tarballs));
});

test('extracts a PDF, in this process and in a worker', () => {
  const code = `import { createExtractor, extractFile } from '@filesniff/extract';
    for (const { text, language } of [await extractFile('a.pdf'), await createExtractor({ isolate: true }).extractFile('a.pdf')])
      console.log(language.code, text);`;
  expect(node(['--input-type=module', '-e', code], { cwd })).toBe(`en ${SENTENCE}\nen ${SENTENCE}`);
});

test('loads each library only when its format turns up', () => {
  const code = `const { extractFile } = require('@filesniff/extract');
    const libraries = Object.keys(require('@filesniff/extract/package.json').dependencies);
    const loaded = () => libraries.filter((name) => Object.keys(require.cache).some((path) => path.replaceAll('\\\\', '/').includes('/' + name + '/')));
    extractFile('a.docx', { language: false }).then(async () => {
      console.log(JSON.stringify(loaded()));
      await extractFile('a.pdf');
      console.log(JSON.stringify(loaded()));
    });`;
  expect(node(['-e', code], { cwd }).split('\n')).toEqual(['[]', '["@embedpdf/pdfium","cld3-asm"]']);
});

test('takes under 50 MB with filesniff and every dependency', () => {
  const modules = join(cwd, 'node_modules');
  const sizes = readdirSync(modules, { recursive: true }).map((path) => lstatSync(join(modules, path)).size);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(50e6);
});
