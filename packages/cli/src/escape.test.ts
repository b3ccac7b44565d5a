import { expect, test } from 'vitest';
import { bytes, utf8 } from '#test/bytes';
import { csvLine, escapeStrayBytes, jsonLine, printable, printableText } from './escape.js';

const HOSTILE = 'é\x1b[2J\n\u009b\u202e';

test('controls and direction marks are escaped, and letters are not', () => {
  expect(printable(HOSTILE)).toBe('é\\033[2J\\012\\302\\233\\342\\200\\256');
  expect(jsonLine(HOSTILE)).toBe('"é\\u001b[2J\\n\\u009b\\u202e"\n');
  expect(escapeStrayBytes(bytes(utf8('é😀'), 0xe9, '.a'))).toBe('é😀\\351.a');
});

test('a document keeps its lines, tabs and marks, and its overrides only if asked', () => {
  expect(printableText(`\t\u200f\r${HOSTILE}`, { keepsDirection: false })).toBe(
    '\t\u200f\\015é\\033[2J\n\\302\\233\\342\\200\\256',
  );
  expect(printableText(HOSTILE, { keepsDirection: true })).toBe('é\\033[2J\n\\302\\233\u202e');
});

test.each([
  ['=1+1', "'=1+1"],
  [' @SUM(A1)', "' @SUM(A1)"],
  ['-2,"x"', `"'-2,""x"""`],
  ['a;=1', `"a;'=1"`],
  ['\t=1', '\\011=1'],
  ['a-b', 'a-b'],
])('the cell %j stays text', (cell, field) => expect(csvLine([cell])).toBe(`${field}\r\n`));
