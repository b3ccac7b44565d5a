import { expect, test } from 'vitest';
import { fileNameOf } from './file-name.js';

test.each([
  ['/a.b/c.png', 'c.png'],
  ['C:\\a.b\\c.png', 'c.png'],
  ['a.png/', ''],
  ['what? #1 100%25.png', 'what? #1 100%25.png'],
  ['https://example.com/a%20b%2Epng?x=c/d.gif#e.jpg', 'a b.png'],
  ['https://example.com/100%.png', '100%.png'],
  ['https://example.zip', ''],
  ['https://example.zip?a/b.png', ''],
  ['file:/a.png#top', 'a.png'],
  ['zip:file:///a.zip!/b.txt', 'b.txt'],
  ['data:text/plain,a.png', ''],
  ['data: 2024.csv', 'data: 2024.csv'],
  ['a.php\0.png', ''],
  ['https://example.com/a.php%00.png', ''],
])('the name in %j is %j', (path, name) => {
  expect(fileNameOf(path)).toBe(name);
});

test('only the end of a huge name is kept', () => {
  expect(fileNameOf(`${'a'.repeat(1e6)}.png`)).toBe(`${'a'.repeat(1020)}.png`);
});
