import { detectSync } from 'filesniff';
import { expect, test } from 'vitest';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './markup.samples.js';

testSamples(samples);

test.each([
  ['prose about tags', 'Start the page with <html> and end it with </html>.\n'],
  ['a heart', '<3 you all\n'],
  ['an address', '<ann@example.com> wrote this\n'],
])('%s is plain text', (_, content) => {
  expect(mimeOf(content)).toBe('text/plain');
});

test.each([
  ['a.md', '<h1>Lamp</h1>\n\nLoad it with a `<script>` tag.\n', 'text/markdown'],
  ['a.md', '<h1>Lamp</h1>\n\nLoad it:\n\n    <script src="a.js"></script>\n', 'text/markdown'],
  ['a.md', '<p><iframe src="a"></iframe></p>\n\n## Use\n', 'text/markdown'],
  ['a.php', '<div><script src="a.js"></script><?php echo 1; ?></div>', 'application/x-php'],
  ['a.csv', '<b>Item</b>,Sum\nTea,3\n', 'text/csv'],
  ['a.csv', '<!-- Exported today -->\nItem,Sum\nTea,3\n', 'text/csv'],
])('%s holding %j is %s', (name, content, mime) => {
  expect(detectSync(Buffer.from(content), { name })).toMatchObject({ mime, mismatches: [] });
});

test.each([
  ['<script>\nlet a = 1\n</script>\n<p>{a}</p>\n', 'guess'],
  ['<script setup>\n</script>\n', 'guess'],
  ['<div>\n\n    <script>go()</script>\n\n</div>', 'likely'],
  ['<!doctype html><p>', 'certain'],
])('%j is HTML with the confidence %s', (content, confidence) => {
  expect(detectSync(Buffer.from(content))).toMatchObject({ mime: 'text/html', confidence });
});
