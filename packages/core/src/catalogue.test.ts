import { expect, test, vi } from 'vitest';
import { TypeCatalogue } from './catalogue.js';

function catalogueOf(...layers) {
  const catalogue = new TypeCatalogue();
  for (const layer of layers) catalogue.add(layer);
  return catalogue;
}

test('aliases, letter case and parameters all find the type', () => {
  const types = catalogueOf([{ mime: 'Image/Foo', aliases: ['image/X-Foo'], extensions: ['.FOO'] }]);
  expect(types.get('IMAGE/x-foo; a=b')).toMatchObject({ mime: 'image/foo', extensions: ['foo'] });
  expect(types.byExtension('.Foo')).toEqual(['image/foo']);
});

test('parents are implied by the top-level type and the suffix', () => {
  const types = catalogueOf([{ mime: 'x/child', parent: 'x/thing+xml' }]);
  expect(types.ancestors('x/child')).toEqual([
    'x/thing+xml',
    'application/xml',
    'text/plain',
    'application/octet-stream',
  ]);
  expect(types.isA('text/x-new', 'text/plain')).toBe(true);
  expect(types.isA('text/plain', 'x/child')).toBe(false);
});

test('a cycle of parents ends', () => {
  const types = catalogueOf([
    { mime: 'x/a', parent: 'x/b' },
    { mime: 'x/b', parent: 'x/a' },
  ]);
  expect(types.ancestors('x/a')).toEqual(['x/b', 'application/octet-stream']);
});

test('later definitions merge over earlier ones', () => {
  const types = catalogueOf(
    [{ mime: 'x/a', description: 'A', extensions: ['a', 'z'], content: 'always' }],
    [
      { mime: 'x/b', extensions: ['a'] },
      { mime: 'x/c', extensions: ['c', 'a'] },
      { mime: 'x/a', content: 'sometimes' },
    ],
  );
  expect(types.get('x/a')).toMatchObject({ description: 'A', extensions: ['a', 'z'], content: 'always' });
  expect(types.byExtension('a')).toEqual(['x/b', 'x/a', 'x/c']);
});

test('a deferred table loads only when an answer is lacking, and ranks last', () => {
  const types = catalogueOf([{ mime: 'x/a', description: 'Ours', extensions: ['a'], aliases: ['x/old'] }]);
  const load = vi.fn(() => [
    { mime: 'x/b', extensions: ['a'] },
    { mime: 'x/old', description: 'Theirs', extensions: ['old'] },
  ]);
  types.defer(load);
  expect(types.ancestors('x/a')).toEqual(['application/octet-stream']);
  expect(load).not.toHaveBeenCalled();
  expect(types.byExtension('a')).toEqual(['x/a', 'x/b']);
  expect(types.byExtension('old')).toEqual(['x/a']);
  expect(types.list({ topLevel: 'x' }).map(({ mime, description }) => [mime, description])).toEqual([
    ['x/a', 'Ours'],
    ['x/b', undefined],
  ]);
});

test('lists the types that content can confirm', () => {
  const types = catalogueOf([{ mime: 'x/a', content: 'sometimes' }, { mime: 'x/b' }]);
  expect(types.list({ byContent: true }).map(({ mime }) => mime)).toEqual(['text/plain', 'x/a']);
});

test.each([{ mime: 'nonsense' }, { mime: 'x/a', extensions: 'a' }])('%j is refused', (definition) => {
  expect(() => catalogueOf([definition])).toThrow(expect.objectContaining({ code: 'ERR_INVALID_ARGUMENT' }));
});
