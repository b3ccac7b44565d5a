import fc from 'fast-check';
import { createRegistry } from 'filesniff';
import { expect, test } from 'vitest';
import { mimeOf, testSamples } from '#test/samples';
import { compoundFile, numbered, streams } from '../../containers/src/compound-file/compound-file.fixtures.js';
import { hostile, samples } from './compound-file.samples.js';

const registry = createRegistry();

testSamples(samples);

test.each(hostile)('$name', ({ build, mime, limit }) => {
  const type = registry.detectSync(build());
  expect([type.mime, type.limit]).toEqual([mime, limit]);
});

test('a directory is found through the second sector of the DIFAT', () => {
  expect(mimeOf(compoundFile({ ...numbered(9), Workbook: 'x' }, { gap: 31_000 }))).toBe('application/vnd.ms-excel');
});

test('a prefix that ends before the directory may still be what its name says', () => {
  const prefix = compoundFile(streams('WordDocument'), { gap: 40 }).subarray(0, 4096);
  expect(registry.detectSync(prefix, { name: 'a.doc' })).toMatchObject({
    mime: 'application/x-ole-storage',
    confidence: 'likely',
    mismatches: [],
  });
});

test('a damaged compound file is still one', () => {
  const intact = compoundFile({ ...numbered(6), FileHeader: 'HWP Document File' });
  const edits = fc.array(fc.tuple(fc.integer({ min: 44, max: intact.length - 1 }), fc.constantFrom(0, 1, 2, 5, 0xff)), {
    maxLength: 60,
    size: 'max',
  });
  const property = fc.property(edits, (changes) => {
    const content = Buffer.from(intact);
    for (const [at, byte] of changes) content[at] = byte;
    expect(registry.types.isA(mimeOf(content), 'application/x-ole-storage')).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
