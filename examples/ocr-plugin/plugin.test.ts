import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { createExtractor } from '@filesniff/extract';
import { createRegistry } from 'filesniff';
import { expect, test } from 'vitest';
import { PNG } from '#test/files';
import { temporaryFolder, writeTree } from '#test/folders';
import { node } from '#test/processes';
import { pdf, shown } from '../../packages/extract/src/formats/pdf/pdf.fixtures.js';
import ocr from './plugin.mjs';

const isInstalled = ['tesseract', 'pdftoppm'].every((command) => !spawnSync(command, ['-v']).error);
const DRAWN = '0 0 9 9 re f';

test.skipIf(process.platform === 'win32')('only pictures, and PDFs without text, go to the commands', async () => {
  const command = join(
    writeTree(temporaryFolder(), { command: '#!/bin/sh\ncat >/dev/null\necho "seen $4"\n' }),
    'command',
  );
  chmodSync(command, 0o755);
  const plugins = [ocr.with({ tesseract: command, pdftoppm: command, languages: 'deu' })];
  const extractor = createExtractor({ registry: createRegistry({ plugins }) });
  expect(await extractor.extract(PNG)).toMatchObject({ text: 'seen deu', extractor: 'ocr-picture' });
  expect(await extractor.extract(pdf([DRAWN, DRAWN]))).toMatchObject({
    text: 'seen deu\n\nseen deu',
    metadata: { pages: 2 },
    warnings: [],
  });
  expect((await extractor.extract(pdf([shown('Own text')]))).text).toBe('Own text');
  expect((await extractor.extract(PNG, { metadataOnly: true })).text).toBe('');
});

test.skipIf(!isInstalled)(
  'tesseract reads a picture and a scan',
  () => {
    const render = (...args) =>
      execFileSync('pdftoppm', [...args, '-r', '72', '-W', '400', '-H', '150', '-'], {
        input: pdf([shown('Hello world', 700, 40)]),
      });
    const pixels = render('-gray')
      .subarray(-400 * 150)
      .toString('hex');
    const scan = pdf([`q 200 0 0 75 50 600 cm BI /W 400 /H 150 /BPC 8 /CS /G /F /AHx ID ${pixels}> EI Q`]);
    const cwd = writeTree(temporaryFolder(), { picture: render('-png'), scan });
    expect(node([join(__dirname, 'main.mjs'), 'picture', 'scan'], { cwd })).toBe('Hello world\nHello world');
  },
  180_000,
);
