import { createRegistry } from 'filesniff';
import { expect, it } from 'vitest';
import { resolveRules } from './options.js';

const registry = createRegistry();

it.each([
  [{ allow: ['image/pgn'] }, /"image\/pgn" in "allow".*no such type/],
  [{ deny: ['imgae/*'] }, /"imgae\/\*" in "deny"/],
  [{ deny: ['.pdff'] }, /no such extension/],
  [{ allow: ['pdf'] }, /an extension \(\.png\)/],
  [{ allow: ['image/png, image/gif'] }, /expected a type/],
  [{ allow: ['*/png'] }, /no such type/],
  [{ allow: [/png/] }, /expected a string/],
  [{ allow: null }, /expected a list/],
  [{ allow: [] }, /is empty/],
  [{ allow: undefined }, /is empty/],
  [{ allowed: ['.png'] }, /Unknown option "allowed"/],
  [{ maxBytes: '5mb' }, /whole number/],
  [{ maxBytes: Number.NaN }, /whole number/],
  [{ verifyText: 'no' }, /true or false/],
  [{ verifyStructure: 'yes' }, /true or false/],
  [{ verifyStructure: true, allowEncrypted: 1 }, /true or false/],
  [{ verifyStructure: true, maxPixels: 0 }, /"maxPixels" must be a whole number/],
  [{ verifyStructure: true, maxUnpackedBytes: '1gb' }, /"maxUnpackedBytes" must be a whole number/],
  [{ maxPixels: 100 }, /"maxPixels" needs "verifyStructure: true"/],
  [{ onNameMismatch: 'keep' }, /'refuse' or 'rename'/],
  [{ registry: undefined }, /DetectorRegistry/],
])('%j is an error at start-up', (options, message) => {
  expect(() => resolveRules({ registry, ...options })).toThrow(message);
});
