import { expect, test } from 'vitest';
import { bytes, le16, le32, utf16le, zeros } from '#test/bytes';
import { compoundFile } from '../../../../containers/src/compound-file/compound-file.fixtures.js';
import { blocks, codesOf, pagesOf, read } from '../../extract.fixtures.js';

const record = (kind, type, ...parts) => bytes(le16(kind), le16(type), le32(bytes(...parts).length), ...parts);
const atom = (type, ...parts) => record(0, type, ...parts);
const container = (type, ...parts) => record(0xf, type, ...parts);
const text = (kind, characters) => bytes(atom(3999, le32(kind)), atom(4000, utf16le(characters)));
const shape = (...content) => container(0xf004, container(0xf00d, ...content));
const reference = (object, id) => atom(1011, le32(object), zeros(8), le32(id));

function presentation(token = 0xe391c05f, isListed = true) {
  const slides = container(4080, reference(2, 256), text(0, 'Title'), text(1, 'One\rTwo'));
  const comment = container(5000, atom(5003, container(12000, record(0x10, 4026, utf16le('Remark')))));
  const objects = [
    container(1006, container(1036, shape(text(4, 'Superseded')))),
    container(1000, slides, record(0x2f, 4080, reference(3, 9))),
    container(
      1006,
      atom(1007, zeros(16), le32(9)),
      container(1036, shape(atom(3998, le32(1))), container(0xf003, shape(text(4, 'Grouped')))),
      comment,
    ),
    container(1008, container(1036, shape(text(2, 'Say this')))),
  ];
  const offsetOf = (index) => bytes(...objects.slice(0, index)).length;
  const directory = atom(6002, le32((3 << 20) | 1), ...[1, 2, 3].map((index) => le32(offsetOf(index))));
  const edit = atom(4085, zeros(12), le32(offsetOf(4)), le32(1));
  return compoundFile({
    'PowerPoint Document': bytes(...objects, directory, edit),
    'Current User': atom(4086, le32(20), le32(token), le32(isListed ? offsetOf(4) + directory.length : 0)),
  });
}

test('the current slides come with their notes and comments', async () => {
  expect(pagesOf(await read(presentation(), { format: 'markdown' }))).toEqual([
    ['1', blocks('## Title', '- One\n- Two', 'Grouped', 'Say this', 'Remark')],
  ]);
});

test('without its directory, all the text is taken, with a warning', async () => {
  const result = await read(presentation(undefined, false));
  expect([result.text.includes('Grouped'), codesOf(result)]).toEqual([true, ['damaged']]);
});

test('an encrypted presentation is ERR_ENCRYPTED', async () => {
  await expect(read(presentation(0xf3d1c4df))).rejects.toMatchObject({ code: 'ERR_ENCRYPTED' });
});
