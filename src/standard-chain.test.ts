import { createRegistry, definePlugin, detectSync, setDefaultRegistry, types } from 'filesniff';
import { afterEach, expect, test } from 'vitest';
import { bytes, utf8 } from '#test/bytes';
import { PNG, SENTENCE, zip } from '#test/files';

const idsOf = (registry) =>
  registry
    .list()
    .map(({ id }) => id)
    .join(' ');
afterEach(() => setDefaultRegistry(undefined));

test('the standard chain follows what is given, unless it is left out', () => {
  const detectors = ['a', 'b'].map((id) => ({ id, detect: () => undefined }));
  detectors.push({ id: 'refiner', refines: ['text/plain'], detect: () => undefined });
  expect(idsOf(createRegistry({ detectors }))).toBe('a b magic zip ole xml charset text extension refiner');
  expect(idsOf(createRegistry({ detectors, standard: false }))).toBe('a b refiner');
});

test('a signature is added in one call, to that registry alone', () => {
  const registry = createRegistry().addRules('magic', {
    mime: 'x/acme',
    extensions: ['acme'],
    signature: '41 43 4d 45',
  });
  expect(registry.detectSync(utf8('ACME text'), { name: 'a.acme' })).toMatchObject({
    mime: 'x/acme',
    extension: 'acme',
    mismatches: [],
  });
  expect(registry.detectSync(SENTENCE, { name: 'a.acme' }).mismatches).toHaveLength(1);
  expect(createRegistry().detectSync(utf8('ACME text')).mime).toBe('text/plain');
  expect(types.get('x/acme')).toBeUndefined();
});

test('a configured registry can be made the default', () => {
  setDefaultRegistry(createRegistry({ strategy: 'name-only' }).addTypes({ mime: 'x/acme', extensions: ['acme'] }));
  expect(detectSync(PNG, { name: 'a.acme' }).mime).toBe('x/acme');
  expect(types.byExtension('acme')).toEqual(['x/acme']);
  setDefaultRegistry(undefined);
  expect(detectSync(PNG, { name: 'a.acme' }).mime).toBe('image/png');
});

test('a plugin gives rules to the built-in detectors', () => {
  const rules = {
    magic: [{ mime: 'x/by-signature', signature: { bytes: '"END"', offset: -3 } }],
    zip: [{ mime: 'x/by-member', members: ['acme.toml'] }],
    xml: [{ mime: 'x/by-root', root: 'order', namespace: 'urn:acme' }],
    extension: [{ mime: 'text/x-by-name', extensions: ['byname'] }],
  };
  const registry = createRegistry({ plugins: [definePlugin({ id: 'rules', rules })] });
  expect(registry.detectSync(bytes([0, 1], 'END')).mime).toBe('x/by-signature');
  expect(registry.detectSync(zip({ 'acme.toml': '' })).mime).toBe('x/by-member');
  expect(registry.detectSync(utf8('<order xmlns="urn:acme"/>')).mime).toBe('x/by-root');
  expect(registry.detectSync(SENTENCE, { name: 'a.byname' }).mime).toBe('text/x-by-name');
});

test.each([
  ['magic', { signature: '41 42', extension: 'ab' }, 'extension'],
  ['magic', { signature: { bytes: '41', and: { bytes: '42', ofset: 4 } } }, 'ofset'],
  ['zip', { members: ['a'], extension: 'ab' }, 'extension'],
  ['zip', { or: [{ members: ['a'], contain: {} }] }, 'contain'],
  ['ole', { streams: ['a'], extension: 'ab' }, 'extension'],
  ['xml', { root: 'a', extension: 'ab' }, 'extension'],
  ['text', { opens: 'AB', extension: 'ab' }, 'extension'],
  ['extension', { extension: 'ab' }, 'extension'],
])('a rule for %s with an unknown field is refused', (id, rule, field) => {
  expect(() => createRegistry().addRules(id, { mime: 'x/acme', ...rule })).toThrow(
    expect.objectContaining({ code: 'ERR_INVALID_RULE', message: expect.stringContaining(`unknown field "${field}"`) }),
  );
});
