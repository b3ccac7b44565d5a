import { expect, test } from 'vitest';
import { ExtractionReport } from './report.js';

test('nothing in a name, a fact or the text can steer a terminal', () => {
  const extraction = {
    type: { mime: 'text/html' },
    metadata: { title: 'a\x1b]0;b\x07\nc', keywords: ['x', 'y'], extra: { '\x9b': { depth: 1 } } },
    text: 'one\x1b[2J\n\u202etwo',
  };
  const report = new ExtractionReport({ text: true, metadata: true }, true, true);
  expect(report.success('\x1b[H', extraction).split('\n')).toEqual([
    '==> \\033[H <==',
    'type: text/html',
    'title: a\\033]0;b\\007\\012c',
    'keywords: x, y',
    'extra.\\302\\233: {"depth":1}',
    '',
    'one\\033[2J',
    '\\342\\200\\256two',
    '',
  ]);
});
