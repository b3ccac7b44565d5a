import { createPolicy } from 'filesniff/upload';
import { expect, it } from 'vitest';
import { MIB, png } from '#test/files';

it('one-byte chunks of a long stream are passed on in a few batches, and none is lost', async () => {
  const content = png(4 * MIB + 10_000);
  async function* slowly() {
    yield content.subarray(0, 4 * MIB + 1);
    for (let at = 4 * MIB + 1; at < content.length; at++) yield content.subarray(at, at + 1);
  }
  const { stream, verdict } = await createPolicy().guard(slowly());
  const passed = [];
  for await (const chunk of stream) passed.push(chunk);
  expect(passed).toHaveLength(4);
  expect(Buffer.concat(passed).equals(content)).toBe(true);
  expect((await verdict).size).toBe(content.length);
});
