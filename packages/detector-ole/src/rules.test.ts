import { createRegistry } from 'filesniff';
import { expect, test } from 'vitest';
import { mimeOf, testSamples } from '#test/samples';
import { compoundFile, streams } from '../../containers/src/compound-file/compound-file.fixtures.js';
import { samples } from './rules.samples.js';

const registry = createRegistry();

testSamples(samples);

test.each([
  ['a document that is only embedded', { Attachment: streams('WordDocument') }],
  ['a name that only starts alike', streams('Workbooks')],
  ['other bytes in a well-known stream', { FileHeader: 'Something else', CONTENTS: '%PDF-1.4' }],
])('%s tells nothing', (_, root) => {
  expect(mimeOf(compoundFile(root))).toBe('application/x-ole-storage');
});

test.each([
  [{ name: 'a.xlsx' }, 0],
  [{ name: 'a.DOCX' }, 0],
  [{ name: 'a.pptx' }, 0],
  [{ declaredType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet' }, 0],
  [{ name: 'a.pdf' }, 1],
])('a password-protected document with the claim %o has %i mismatches', (claims, count) => {
  const type = registry.detectSync(compoundFile(streams('EncryptionInfo', 'EncryptedPackage')), claims);
  expect([type.mime, type.mismatches.length]).toEqual(['application/x-tika-ooxml-protected', count]);
});

test.each(['a.doc', 'a.docx'])('the name %s does not make a compound file a document', (name) => {
  const type = registry.detectSync(compoundFile(streams('Data')), { name });
  expect([type.mime, type.mismatches.length]).toEqual(['application/x-ole-storage', 1]);
});

test('text may be named like an Outlook message', () => {
  expect(registry.detectSync(Buffer.from('Some words.\n'), { name: 'it.msg' }).mismatches).toEqual([]);
});
