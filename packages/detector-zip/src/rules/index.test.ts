import { createRegistry } from 'filesniff';
import { expect, test } from 'vitest';
import { mimeOf, testSamples } from '#test/samples';
import {
  contentTypes,
  DOCM,
  DOCX,
  DOCX_MAIN,
  docxMembers,
  file,
  jarMembers,
  mimetype,
  override,
  XLSX,
  zip,
} from '../../../containers/src/zip/zip.fixtures.js';
import { samples } from './index.samples.js';

testSamples(samples);

test.each([
  ['folders named like those of Office', ['xl/shirt.jpg', 'word/document.xml', 'ppt/presentation.xml']],
  ['an unpacked document in a folder', [{ ...contentTypes(DOCX_MAIN), name: 'a/[Content_Types].xml' }]],
  ['a project with compiled classes', ['src/App.java', 'bin/App.class']],
  ['the source of an Android app', [file('AndroidManifest.xml', '<manifest/>'), 'src/App.java']],
  ['a book among other files', ['book.fb2', 'setup.exe']],
  ['a zip of archives', ['app.jar', 'app.apk']],
  ['a web app manifest', [file('manifest.json', '{"name":"a"}'), 'index.html']],
  ['a stated type that is no zip', [mimetype('image/png')]],
  ['a stated type that is unknown', [mimetype('application/x-mine+zip')]],
  ['a stated type with more behind it', [mimetype('application/epub+zipper')]],
  ['a content type in a comment', [contentTypes(`<!-- ${DOCX_MAIN} -->`)]],
])('%s is a plain zip', (_, members) => {
  expect(mimeOf(zip(members))).toBe('application/zip');
});

const VBA = 'application/vnd.ms-office.vbaProject';
const XLSX_MAIN = override(`${XLSX}.main+xml`);

test.each([
  ['a project under its usual name', [...docxMembers, 'word/VBAPROJECT.BIN']],
  ['a project under another name', [contentTypes(DOCX_MAIN, override(VBA, '/word/a.png')), 'word/a.png']],
  ['a project by its extension', [contentTypes(`<Default Extension="JPG" ContentType="${VBA}"/>`, DOCX_MAIN), 'a.jpg']],
  ['character references', [contentTypes(DOCX_MAIN, override(VBA.replace('vba', '&#x76;&#66;a')))]],
  ['a false comment', [contentTypes(DOCX_MAIN, '<?a <!-- ?>', override(VBA), '<?a --> ?>')]],
  ['a second list', [contentTypes(DOCX_MAIN, override(VBA)), ...docxMembers]],
  ['a stated type', [mimetype('application/epub+zip'), ...docxMembers, 'word/vbaProject.bin']],
])('macros are found behind %s', (_, members) => {
  expect(mimeOf(zip(members))).toBe(DOCM);
});

test('an Excel 4 macro sheet counts as macros', () => {
  const workbook = zip([contentTypes(XLSX_MAIN, override('application/vnd.ms-excel.macrosheet+xml'))]);
  expect(mimeOf(workbook)).toBe('application/vnd.ms-excel.sheet.macroenabled.12');
});

test.each([VBA, 'application/vnd.ms-excel.sheet.binary.macroEnabled.main'])(
  'an unused default of %s is ignored',
  (type) => {
    const printer = override('application/x-printer', '/xl/printer.bin');
    const list = contentTypes(`<Default Extension="bin" ContentType="${type}"/>`, XLSX_MAIN, printer);
    expect(mimeOf(zip([list, 'main.xml', 'xl/printer.bin']))).toBe(XLSX);
  },
);

test.each([
  ['application/java-archive', jarMembers],
  ['application/java-archive', ['META-INF/MANIFEST.MF', { name: 'App.class/', content: 'code' }]],
  ['application/java-archive', [file('META-INF/MANIFEST.MF', 'Main-Class: App\nClass-Path: other.jar\n')]],
  ['application/vnd.android.package-archive', ['AndroidManifest.xml', 'classes.dex']],
])('%s is not hidden by a decoy (%#)', (mime, members) => {
  expect(mimeOf(zip([mimetype('application/vnd.oasis.opendocument.text'), ...members]))).toBe(mime);
  expect(mimeOf(zip([...docxMembers, ...members]))).toBe(mime);
});

test('a document packed by the jar tool is still a document', () => {
  expect(mimeOf(zip(['META-INF/MANIFEST.MF', ...docxMembers]))).toBe(DOCX);
});

test.each([
  ['a.zip', docxMembers, DOCX, 0],
  ['a.docx', ['a.txt'], 'application/zip', 1],
  ['a.docx', [...docxMembers, 'word/vbaProject.bin'], DOCM, 1],
  ['a.msix', ['AppxManifest.xml', 'AppxBlockMap.xml'], 'application/msix', 0],
  ['a.msix', ['a.txt'], 'application/zip', 1],
  ['a.stw', [mimetype('application/vnd.sun.xml.writer')], 'application/vnd.sun.xml.writer.template', 0],
  ['a.kwd', ['a.txt'], 'application/zip', 0],
  ['a.cbz', ['1.jpg'], 'application/vnd.comicbook+zip', 0],
])('the name %s (%#)', (name, members, mime, mismatches) => {
  const type = createRegistry().detectSync(zip(members), { name });
  expect([type.mime, type.mismatches.length]).toEqual([mime, mismatches]);
});
