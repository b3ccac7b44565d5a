import fc from 'fast-check';
import { createPolicy } from 'filesniff/upload';
import { expect, it } from 'vitest';
import { randomBytes, utf8 } from '#test/bytes';
import { docx, jpeg, png } from '#test/files';
import { extensionsOf } from './names.js';

const policy = createPolicy();

it.each([
  ['photo.jpeg', jpeg(), 'photo.jpeg'],
  ['Photo.JPG', jpeg(), 'Photo.jpg'],
  ['photo', jpeg(), 'photo.jpg'],
  ['Grüße v1.2.png', png(), 'Grüße v1.2.png'],
  ['../../etc/a.png', png(), 'a.png'],
  ['C:\\Users\\ada\\a.png', png(), 'a.png'],
  ['node.js.png', png(), 'node_js.png'],
  ['Brochure.MSI laptops.png', png(), 'Brochure.MSI laptops.png'],
  ['words.txt', utf8('a,b\nc,d\ne,f\n'), 'words.txt'],
  ['report.zip', docx(), 'report.zip.docx'],
  ['notes', utf8('Hello there.\n'), 'notes.txt'],
  ['dump', randomBytes(300), 'dump.bin'],
  [undefined, png(), 'file.png'],
])('%j is stored as %3$s', async (name, content, safeName) => {
  expect(await policy.check(content, { name })).toMatchObject({ safeName });
});

it('gives any name a safe form with the right extension', async () => {
  const pieces = fc.constantFrom(
    '.',
    '..',
    '/',
    '\\',
    ' ',
    'php',
    'p',
    'hp',
    'CON',
    'png',
    ':',
    '\u202e',
    '\n',
    '<',
    'é'.repeat(130),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(pieces, { maxLength: 8 }), async (parts) => {
      const { ok, safeName } = await policy.check(png(), { name: parts.join('') });
      if (!ok) return;
      expect(safeName).toMatch(/^[^./\\:<\n\u202e][^/\\:<\n\u202e]*\.png$/);
      expect(safeName).not.toMatch(/^CON\./);
      expect(extensionsOf(safeName)).not.toContain('php');
      expect(Buffer.byteLength(safeName)).toBeLessThanOrEqual(255);
    }),
    { seed: 5, numRuns: 2000 },
  );
});
