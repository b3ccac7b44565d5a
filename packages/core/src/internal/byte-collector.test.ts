import { expect, test } from 'vitest';
import { ByteCollector } from './byte-collector.js';

test('one-byte chunks are copied into one buffer that stays within what is expected', () => {
  const collector = new ByteCollector(1000);
  const reused = new Uint8Array(1);
  for (let at = 0; at < 1000; at++) collector.add(reused.fill(at));
  expect(collector.bytes).toEqual(Uint8Array.from({ length: 1000 }, (_, at) => at));
  expect(collector.bytes.buffer.byteLength).toBe(1000);
});

test('past what is expected it still grows by doubling, and earlier views hold', () => {
  const collector = new ByteCollector(4);
  collector.add(Uint8Array.of(1, 2, 3, 4));
  const earlier = collector.bytes;
  collector.add(Uint8Array.of(5));
  expect([[...earlier], collector.length, collector.bytes.buffer.byteLength]).toEqual([[1, 2, 3, 4], 5, 8]);
});
