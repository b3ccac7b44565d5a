import { detectSync } from 'filesniff';
import { expect, test } from 'vitest';

const article = `<Note kind="tip">Read this.</Note>\n\n# Title\n\n${'Some words.\n'.repeat(1000)}`;

test.each([
  ['a.xml', 'application/xml', '<table name="orders"><row id="1"/></table>\n'],
  ['a.xml', 'application/xml', '<form id="survey"><question>Age</question></form>'],
  ['a.xml', 'application/xml', `<orders>${'<order id="1"/>\n'.repeat(1000)}</orders>`],
  ['a.md', 'text/markdown', article],
])('%s with an opening that could be other markup is %s', (name, mime, content) => {
  expect(detectSync(Buffer.from(content), { name })).toMatchObject({ mime, mismatches: [] });
});
