import { DetectorRegistry } from '@filesniff/core';
import { assertConforms } from '@filesniff/core/testing';
import { expect, test } from 'vitest';
import { compoundFile, streams } from '../../containers/src/compound-file/compound-file.fixtures.js';
import { oleDetector, olePlugin } from './index.js';

const alone = () => new DetectorRegistry({ plugins: [olePlugin] });

test('it keeps the contract, alone with core', async () => {
  await assertConforms(oleDetector, [
    { bytes: compoundFile(streams('Data')), mime: 'application/x-ole-storage' },
    { bytes: compoundFile(streams('WordDocument'), { gap: 30 }), mime: 'application/msword' },
    { bytes: compoundFile({ FileHeader: 'HWP Document File' }, { version: 4 }), mime: 'application/x-hwp-v5' },
  ]);
});

test('an added rule goes ahead of the others, in its own registry only', () => {
  const classId = '01234567-89ab-cdef-0123-456789abcdef';
  const registry = alone().addRules('ole', {
    mime: 'application/x-ledger',
    classId: `{${classId}}`,
    streams: ['ledger*'],
  });
  const ledger = compoundFile(streams('Workbook', 'Ledger 2'), { classId });
  expect(registry.detectSync(ledger).mime).toBe('application/x-ledger');
  expect(registry.detectSync(compoundFile(streams('Ledger 2'))).mime).toBe('application/x-ole-storage');
  expect(alone().detectSync(ledger).mime).toBe('application/vnd.ms-excel');
});

test.each([
  null,
  { streams: ['a'] },
  { mime: 'a/b' },
  { mime: 'a/b', classId: '0002' },
  { mime: 'a/b', streams: 'a' },
  { mime: 'a/b', streams: ['a'.repeat(32)] },
  { mime: 'a/b', contains: { a: '€' } },
  { mime: 'a/b', or: [null] },
])('the rule %j is refused at once', (rule) => {
  expect(() => alone().addRules('ole', rule)).toThrow(expect.objectContaining({ code: 'ERR_INVALID_RULE' }));
});
