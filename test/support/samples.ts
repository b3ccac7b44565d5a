import { createRegistry } from 'filesniff';
import { expect, test } from 'vitest';
import type { Sample } from './sample.js';

const registry = createRegistry();

export const toBytes = (content: Sample[1]) => (typeof content === 'string' ? Buffer.from(content) : content);

/** The type that the standard chain gives by content. */
export const mimeOf = (content: Sample[1]) => registry.detectSync(toBytes(content)).mime;

export const detect = (content: Uint8Array, name?: string) => registry.detectSync(content, { name });

/** One test for each sample, against the whole standard chain, so that a clash with another rule shows too. */
export function testSamples(samples: readonly Sample[]) {
  for (const [mime, content, note] of samples) {
    test(note ? `${mime}: ${note}` : mime, () => {
      expect(mimeOf(content)).toBe(mime);
    });
  }
}
