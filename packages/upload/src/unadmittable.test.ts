import { createRegistry } from 'filesniff';
import { afterEach, expect, it, vi } from 'vitest';
import { createPolicy } from './policy.js';

const registry = createRegistry();
const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
afterEach(() => warn.mockClear());

it('a list that can admit nothing is an error, which names the remedy', () => {
  expect(() => createPolicy({ registry, allow: ['application/bson'] })).toThrow(/can never be admitted.*list "\.bson"/);
});

it('a list that admits something else is a warning', () => {
  createPolicy({ registry, allow: ['image/png', 'application/bson'] });
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('"application/bson" in "allow"'));
});

it.each([
  [['application/bson', '.bson']],
  [['application/vnd.comicbook-rar']],
  [['text/markdown']],
  [['model/stl']],
  [['application/octet-stream']],
])('%j is neither', (allow) => {
  createPolicy({ registry, allow });
  expect(warn).not.toHaveBeenCalled();
});
