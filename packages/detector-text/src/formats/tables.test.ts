import { expect, test } from 'vitest';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './tables.samples.js';

testSamples(samples);

test.each([
  ['a greeting', 'Hello, world\nGoodbye, moon\n'],
  ['a letter', 'Dear Ann,\nThanks for the book, it was good.\nYours,\nBo\n'],
  ['statements', 'a = 1;\nb = 2;\nc = 3;\n'],
  ['calls', 'draw(1,2)\ndraw(3,4)\ndraw(5,6)\n'],
  ['macro calls', 'ENTRY(One,one)\nENTRY(Two,two)\n'],
  ['indented lines', '\tone\n\ttwo\n\tthree\n'],
  ['a Markdown table', 'a | b\n--- | ---\n1 | 2\n'],
  ['numbers in a program', 'A = 1\nB = 2\nTABLE = (\n1,2,3,\n4,5,6,\n7,8,9,\n1,2,3,\n'],
  [
    'a log',
    '2024-01-01 12:00:00,123 INFO start\n2024-01-01 12:00:01,456 INFO step\n2024-01-01 12:00:02,789 INFO end\n',
  ],
  [
    'wrapped Chinese prose',
    '春天来了，花都开了，鸟也回来\n了。河水涨了，船也多了，人们\n出门踏青，看山看水，很是热闹。\n',
  ],
  [
    'contents with links',
    'Manual\n\nStarting the editor\t|start|\nEditing\t\t\t|edit|\nSaving files\t\t|save|\nLeaving\t\t\t\t|quit|\n',
  ],
  ['one column', 'name\nAnn\nBo\n'],
])('%s is plain text', (_, content) => {
  expect(mimeOf(content)).toBe('text/plain');
});
