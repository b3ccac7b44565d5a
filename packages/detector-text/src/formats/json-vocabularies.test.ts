import { expect, test } from 'vitest';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './json-vocabularies.samples.js';

testSamples(samples);

test.each([
  ['a geometry inside a record', '{"place": {"type": "Point", "coordinates": [1, 2]}}'],
  ['a file that follows a schema', '{"$schema": "https://json.schemastore.org/tsconfig"}'],
  ['a log', '{"log": {"version": "1"}}'],
])('%s is only JSON', (_, content) => {
  expect(mimeOf(content)).toBe('application/json');
});
