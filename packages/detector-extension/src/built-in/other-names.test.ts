import { types } from 'filesniff';
import { expect, test } from 'vitest';
import { otherNames } from './other-names.js';

test('every other name leads to its type', () => {
  const astray = otherNames().flatMap(({ mime, aliases }) =>
    aliases.filter((alias) => types.get(alias)?.mime !== mime),
  );
  expect(astray).toEqual([]);
});
