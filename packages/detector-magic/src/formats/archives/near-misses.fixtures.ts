import { expect, test } from 'vitest';
import type { Sample } from '#test/sample';
import { mimeOf } from '#test/samples';

/** One test for each input that resembles a type and must not get it. */
export function testNearMisses(nearMisses: readonly Sample[]) {
  for (const [mime, content, note] of nearMisses) {
    test(`not ${mime}: ${note}`, () => {
      expect(mimeOf(content)).not.toBe(mime);
    });
  }
}
