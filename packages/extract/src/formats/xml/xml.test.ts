import { expect, test } from 'vitest';
import { blocks, codesOf, read } from '../../extract.fixtures.js';

const xml = (content) => read(`<?xml version="1.0"?>${content}`);

test('each element is a paragraph, but one amid text is part of it', async () => {
  const result = await xml(
    '<r><dc:title xmlns:dc="d">T</dc:title><n>1</n><n>2</n><para>un<emphasis>believ</emphasis>able\n  <x>y</x></para></r>',
  );
  expect([result.text, result.metadata]).toEqual([blocks('T', '1', '2', 'unbelievable y'), { title: 'T' }]);
});

test("a feed's HTML is read as HTML", async () => {
  const { text } = await xml(
    '<rss version="2.0"><channel><description>&lt;p&gt;a &amp;amp; b&lt;/p&gt;</description></channel></rss>',
  );
  expect(text).toBe('a & b');
});

test('an SVG gives its size and text, without scripts or styles', async () => {
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" width="1in" viewBox="0 0 9 50"><style>a{}</style><script>x</script><text>Hi</text></svg>';
  expect(await xml(svg)).toMatchObject({ text: 'Hi', metadata: { width: 96, height: 50 } });
});

test('XML that breaks off gives what there is', async () => {
  const result = await xml('<a><b>kept</b><c>cut');
  expect([result.text, codesOf(result)]).toEqual([blocks('kept', 'cut'), ['damaged']]);
});
