import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { randomBytes } from '#test/bytes';
import { collectBytes } from './content.js';
import { inflateChunks as inBrowser } from './inflate-chunks.browser.js';
import { inflateChunks as inNode } from './inflate-chunks.js';

const content = Buffer.from(randomBytes(300_000));
const packed = gzipSync(content);

async function* partsOf(bytes, failure?) {
  for (let at = 0; at < bytes.length; at += 10_000) yield bytes.subarray(at, at + 10_000);
  if (failure) throw failure;
}

describe.each([
  ['Node', inNode],
  ['a browser', inBrowser],
])('in %s', (_, inflateChunks) => {
  test('all of the content comes out', async () => {
    expect(content.equals(await collectBytes(inflateChunks(partsOf(packed), 'gzip')))).toBe(true);
  });

  test("a cut fails, and so does the input's own error", async () => {
    const cut = packed.subarray(0, 50_000);
    await expect(collectBytes(inflateChunks(partsOf(cut), 'gzip'))).rejects.toThrow();
    await expect(collectBytes(inflateChunks(partsOf(cut, new Error('gone')), 'gzip'))).rejects.toThrow('gone');
  });

  test('leaving early closes the input', async () => {
    const input = partsOf(packed);
    for await (const _chunk of inflateChunks(input, 'gzip')) break;
    expect((await input.next()).done).toBe(true);
  });
});
