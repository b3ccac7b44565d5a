import { types } from 'filesniff';
import { expect, test } from 'vitest';
import { utf16le } from '#test/bytes';
import { checkerFor } from '../check.fixtures.js';
import { DOCX, DOCX_MEMBERS, ODT, ODT_MEMBERS, relationships, soundZip } from './zip.fixtures.js';

const [TYPES, RELATIONSHIPS, MAIN] = DOCX_MEMBERS;
const EPUB = 'application/epub+zip';
const CONTAINER = { name: 'META-INF/container.xml', content: "<container><rootfile full-path='b/a.opf'/></container>" };
const pointingAt = (target) => ({ name: '_rels/.rels', content: relationships(target) });
const odtWith = (...names) => [...ODT_MEMBERS, ...names.map((name) => ({ name }))];
const LOCKED = { name: 'META-INF/manifest.xml', content: '<m:file-entry><m:encryption-data m:checksum="a">' };

test.each([
  ['a document', DOCX, DOCX_MEMBERS, 'verified'],
  [
    'its main part under another name',
    DOCX,
    [{ name: 'Word\\a b.xml' }, pointingAt('/word/a%20b.xml'), TYPES],
    'verified',
  ],
  [
    'relationships in UTF-16',
    DOCX,
    [TYPES, { name: 'a' }, { ...RELATIONSHIPS, content: utf16le(`\ufeff${relationships('a')}`) }],
    'verified',
  ],
  ['no relationships', DOCX, [TYPES, MAIN], 'verified'],
  ['no main part', DOCX, [TYPES, RELATIONSHIPS, { name: 'word/styles.xml' }], 'missing-part'],
  ['no content types', DOCX, [RELATIONSHIPS, MAIN], 'missing-part'],
  ['two lists of them', DOCX, [...DOCX_MEMBERS, TYPES], 'damaged'],
  ['a part in bzip2', DOCX, [...DOCX_MEMBERS, { method: 12 }], 'damaged'],
  ['macros under the plain type', DOCX, [...DOCX_MEMBERS, { name: 'word/vbaProject.bin' }], 'active-content'],
  ['an OpenDocument text', ODT, ODT_MEMBERS, 'verified'],
  ['empty libraries', ODT, odtWith('Basic/', 'Basic/script-lc.xml', 'Basic/Standard/script-lb.xml'), 'verified'],
  ['a Basic module', ODT, odtWith('Basic/Standard/Module1.xml'), 'active-content'],
  ['one in an embedded object', ODT, odtWith('Object 1/Basic/Standard/script.xml'), 'active-content'],
  ['a Python macro', ODT, odtWith('Scripts/python/a.py'), 'active-content'],
  ['no content', ODT, ODT_MEMBERS.slice(0, 1), 'missing-part'],
  ['encrypted parts', ODT, [...ODT_MEMBERS, LOCKED], 'encrypted'],
  ['an encrypted package', ODT, [ODT_MEMBERS[0], { name: 'encrypted-package' }], 'encrypted'],
  ['a book', EPUB, [CONTAINER, { name: 'b/a.opf' }], 'verified'],
  ['a book without its package', EPUB, [CONTAINER], 'missing-part'],
  ['such names in a plain zip', 'application/zip', [{ name: 'Scripts/a.py' }, { name: 'vbaProject.bin' }], 'verified'],
])('%s', async (_, mime, members, outcome) => expect(await checkerFor(types, mime)(soundZip(members))).toBe(outcome));

test('a type that was admitted as active may hold macros', async () => {
  const check = checkerFor(types, 'application/vnd.ms-word.document.macroenabled.12');
  expect(await check(soundZip([...DOCX_MEMBERS, { name: 'word/vbaProject.bin' }]), { mayRunCode: true })).toBe(
    'verified',
  );
});
