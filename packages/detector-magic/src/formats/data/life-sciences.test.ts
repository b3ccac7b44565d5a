import { expect, test } from 'vitest';
import { layout, le32 } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import { testNearMisses } from '../archives/near-misses.fixtures.js';
import { samples } from './life-sciences.samples.js';

testSamples(samples);

test('a program with a DICOM mark behind its header stays a program', () => {
  expect(mimeOf(layout(512, { 0: 'MZ', 60: le32(256), 128: 'DICM', 256: 'PE' }))).toBe(
    'application/vnd.microsoft.portable-executable',
  );
});

testNearMisses([['application/x-edf', '0       1       2\n'.repeat(20), 'columns of numbers']]);
