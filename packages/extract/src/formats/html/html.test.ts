import { expect, test } from 'vitest';
import { blocks, markdownOf, read } from '../../extract.fixtures.js';

test.each([
  ['blocks and spaces', '<h2>A  <i>b</i></h2>c<div>d<br> e&nbsp;f</div>', blocks('## A b', 'c', 'd\ne\xa0f')],
  [
    'what is not shown',
    '<script>a</script><style>b</style><p hidden>c<p style="display: none">d<template>e</template><p>f',
    'f',
  ],
  ['lists', '<ol start=3><li>a<ul><li><p>b</ul><li>c</ol>', '3. a\n    - b\n4. c'],
  [
    'links',
    '<base href="https://example.org/a/"><a href=b>c </a><a href="javascript:x">d</a>',
    '[c](https://example.org/a/b) d',
  ],
  [
    'a table of data',
    '<table><tr><th colspan=2>a<th>b<tr><td><p>c<p>d<td>e</table>',
    '| a |  | b |\n| --- | --- | --- |\n| c d | e |',
  ],
  [
    'a table for layout',
    '<table><tr><td>a<td><h1>b</h1><table><tr><td>c</table></table>',
    blocks('a', '# b', '| c |\n| --- |'),
  ],
  ['code', '<pre>a\n  <b>b</b></pre>', '```\na\n  b\n```'],
  [
    'frames and fields',
    '<iframe srcdoc="<p>a">b</iframe><input value=c><input type=password value=d>',
    blocks('a', 'c'),
  ],
])('%s', async (_, body, expected) => expect(await markdownOf(`<!doctype html>${body}`)).toBe(expected));

test('the head gives metadata, not text', async () => {
  const head = '<title> A\nb </title><meta name=Author content=C><meta name=keywords content="d, e">';
  expect(await read(`<!doctype html>${head}<body>f<svg><title>g</title></svg>`)).toMatchObject({
    text: 'f',
    metadata: { title: 'A b', author: 'C', keywords: ['d', 'e'] },
  });
});
