import { expect, test } from 'vitest';
import { file, mimetype, zip } from '../../../../containers/src/zip/zip.fixtures.js';
import { blocks, read } from '../../extract.fixtures.js';

const item = (id, href) => `<item id="${id}" href="${href}" media-type="application/xhtml+xml"/>`;
const book = (locked) =>
  zip([
    mimetype('application/epub+zip'),
    file('META-INF/container.xml', '<container><rootfile full-path="o/book.opf"/></container>'),
    file('META-INF/encryption.xml', `<encryption><CipherReference URI="${locked}"/></encryption>`),
    file(
      'o/book.opf',
      `<package><metadata><dc:title>T</dc:title></metadata>${item('a', 'a.xhtml')}${item('b', '../b%20c.xhtml')}<itemref idref="b"/><itemref idref="a"/></package>`,
    ),
    file('o/a.xhtml', '<html><head><title>no</title><script/></head><body>Second</body></html>'),
    file('b c.xhtml', '<html><body>First</body></html>'),
  ]);

test('chapters come in the order of the spine, and a scrambled font is no lock', async () => {
  expect(await read(book('o/font.otf'))).toMatchObject({ text: blocks('First', 'Second'), metadata: { title: 'T' } });
});

test('an encrypted chapter is ERR_ENCRYPTED', async () => {
  await expect(read(book('o/a.xhtml'))).rejects.toMatchObject({ code: 'ERR_ENCRYPTED' });
});
