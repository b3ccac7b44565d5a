import { gzipSync } from 'node:zlib';
import { DetectorRegistry } from '@filesniff/core';
import { assertConforms } from '@filesniff/core/testing';
import { expect, test } from 'vitest';
import { DOCX, docxMembers, file, jarMembers, zip } from '../../containers/src/zip/zip.fixtures.js';
import { zipDetector, zipPlugin } from './index.js';

const alone = () => new DetectorRegistry({ plugins: [zipPlugin] });

test('it keeps the contract, alone with core', async () => {
  await assertConforms(zipDetector, [
    { bytes: zip(['a.txt']), mime: 'application/zip' },
    { bytes: zip(docxMembers, { descriptors: true }), mime: DOCX },
    { bytes: zip(jarMembers, { zip64: true }), mime: 'application/java-archive' },
    { bytes: gzipSync(zip(docxMembers)), mime: 'application/gzip' },
    { bytes: Buffer.from('PK are initials') },
  ]);
});

test('an added rule goes ahead of the others, in its own registry only', () => {
  const registry = alone().addRules('zip', {
    mime: 'application/x-survey',
    extensions: ['survey'],
    contains: { 'données/*.json': '"Été"' },
  });
  const survey = zip([...jarMembers, file('données/a.json', '{"Été":1}')]);
  expect(registry.detectSync(survey)).toMatchObject({ mime: 'application/x-survey', extension: 'survey' });
  expect(registry.types.isA('application/x-survey', 'application/zip')).toBe(true);
  expect(alone().detectSync(survey).mime).toBe('application/java-archive');
});

test('a rule for a known type leaves its parent as it is', () => {
  const registry = alone().addRules('zip', { mime: 'application/vnd.android.package-archive', members: ['a.dex'] });
  expect(registry.types.isA(registry.detectSync(zip(['a.dex'])).mime, 'application/java-archive')).toBe(true);
});

test.each([
  null,
  { members: ['a'] },
  { mime: 'a/b' },
  { mime: 'a/b', partial: true },
  { mime: 'a/b', members: 'a' },
  { mime: 'a/b', members: [] },
  { mime: 'a/b', members: ['*/*.a'] },
  { mime: 'a/b', mimetype: 1 },
  { mime: 'a/b', contains: { a: /b/ } },
  { mime: 'a/b', or: [{}] },
  { mime: 'a/b', or: {} },
])('the rule %j is refused at once', (rule) => {
  expect(() => alone().addRules('zip', rule)).toThrow(expect.objectContaining({ code: 'ERR_INVALID_RULE' }));
});
