import { expect, test } from 'vitest';
import { Budget } from '../budget.js';
import { blocks } from '../extract.fixtures.js';
import { DEFAULT_EXTRACTION_LIMITS } from '../limits.js';
import { Writer } from './writer.js';

function written(format, write) {
  const budget = new Budget(DEFAULT_EXTRACTION_LIMITS, undefined);
  const writer = new Writer(format, budget);
  write(writer);
  budget.release();
  return writer.finish();
}

function everything(writer) {
  writer.heading('Title\nand more', 9);
  writer.listItem('skipped levels', { level: 3 });
  writer.listItem('one', { level: 5, marker: '1.' });
  writer.listItem('lettered', { marker: 'b)' });
  writer.row(['a']);
  writer.row(['', '']);
  writer.row(['b\nc', '', [{ text: 'd', href: 'https://example.org/(x y)' }]]);
  writer.endTable();
  writer.row(['e']);
  writer.preformatted('  ```\r\n  code');
  writer.paragraph('so\xadft\0 \ud800');
}

test('text has no markup', () => {
  expect(written('text', everything)).toBe(
    blocks(
      'Title\nand more',
      'skipped levels\n  1. one\nb) lettered',
      'a\nb c\t\td',
      'e',
      '  ```\n  code',
      'soft \ufffd',
    ),
  );
});

test('Markdown keeps headings, lists, tables, links and code', () => {
  expect(written('markdown', everything)).toBe(
    blocks(
      '###### Title and more',
      '- skipped levels\n    1. one\n- b) lettered',
      '| a |  |  |\n| --- | --- | --- |\n| b c |  | [d](https://example.org/\\(x%20y\\)) |',
      '| e |\n| --- |',
      '````\n  ```\n  code\n````',
      'soft \ufffd',
    ),
  );
});

test.each([
  ['# a\n    > b\n===\n- c\n+\n12. d\n3) e', '\\# a\n\\> b\n\\===\n\\- c\n\\+\n12\\. d\n3\\) e'],
  ['<script> *a* _b_ `c` ~d~ a|b \\', '\\<script> \\*a\\* \\_b\\_ \\`c\\` \\~d\\~ a\\|b \\\\'],
  ['![x](http://a) &lt; &#60;', '!\\[x\\](http://a) \\&lt; \\&#60;'],
  ['snake_case, R&D, 1.5, -3', 'snake_case, R&D, 1.5, -3'],
  [['&', 'lt;!', { text: ']x', href: 'http://a' }], '\\&lt;\\![\\]x](http://a)'],
])('%j stays text in Markdown', (text, expected) => {
  expect(written('markdown', (writer) => writer.paragraph(text))).toBe(expected);
});

test.each([
  'javascript:alert(1)',
  ' JaVa\tScript:x',
  '\x01javascript:x',
  'data:text/html,x',
  'file:///etc/passwd',
  'vbscript:x',
  '#top',
])('a link to %j is only its text', (href) =>
  expect(written('markdown', (writer) => writer.paragraph([{ text: 'here', href }]))).toBe('here'),
);
