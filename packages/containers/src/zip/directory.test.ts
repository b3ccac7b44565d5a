import { expect, test } from 'vitest';
import { bytes } from '#test/bytes';
import { readZipDirectory } from './directory.js';
import { zip } from './zip.fixtures.js';

function read(content: Uint8Array, maxEntries = 100_000) {
  const reading = readZipDirectory(content.length, maxEntries);
  let step = reading.next();
  while (!step.done) step = reading.next(content.subarray(step.value.offset, step.value.offset + step.value.length));
  return step.value;
}

test('names are UTF-8 where they can be, else code page 437', () => {
  const directory = read(zip([{ name: 'größe.txt' }, { name: bytes('gr\x94\xe1e.csv') }]));
  expect(directory?.entries.map(({ name }) => name)).toEqual(['größe.txt', 'größe.csv']);
});

test('offsets count prepended bytes', () => {
  expect(read(bytes('stub', zip(['a'])))?.entries).toEqual([
    { name: 'a', method: 0, isEncrypted: false, compressedSize: 1, size: 1, offset: 4, crc32: 0 },
  ]);
});

test('a count that has wrapped around hides nothing', () => {
  const content = zip(Array.from({ length: 66_000 }, (_, index) => `${index}`));
  expect(read(content)?.entries.at(-1)?.name).toBe('65999');
  expect(read(content, 10)).toMatchObject({ entries: { length: 10 }, cutShortBy: 'entries' });
});

test('there is no directory in other bytes', () => {
  expect(read(bytes('PK\x03\x04 and nothing more'))).toBeUndefined();
});
