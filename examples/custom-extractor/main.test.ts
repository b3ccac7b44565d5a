import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { temporaryFolder, writeTree } from '#test/folders';
import { node } from '#test/processes';

const CARD = 'BEGIN:VCARD\r\nVERSION:4.0\r\nFN:Sales |\r\n  desk\r\nEMAIL;TYPE=work:sales@example.org\r\nEND:VCARD\r\n';
const TABLE =
  '# Contacts\n\n| Name | Mail |\n| --- | --- |\n| Sales \\| desk | [sales@example.org](mailto:sales@example.org) |';

test('the extractor runs in a worker, on a file and on one inside another', () => {
  const cwd = writeTree(temporaryFolder(), { card: CARD, packed: gzipSync(CARD) });
  expect(node([join(__dirname, 'main.mjs'), 'card', 'packed'], { cwd })).toBe(`${TABLE}\n${TABLE}`);
});
