import { expect, test } from 'vitest';
import { SOURCES } from './languages.samples.js';
import { recognise } from './recognise.js';

const MODULE = `import { load } from './store';

export const total = async (id) => {
  const items = await load(id);
  return items.reduce((sum, item) => sum + item.price, 0);
};
`;

test.each([
  ['javascript', MODULE, 'typescript', `import type { Item } from './item';\n${MODULE}`],
  ['css', SOURCES['page.css'], 'scss', `@use 'theme';\n${SOURCES['page.css']}`],
  ['c', SOURCES['stack.c'], 'cpp', `#include <cstdio>\nusing namespace std;\n${SOURCES['stack.c']}`],
])('%s stays itself, until one mark of its superset', (base, plain, superset, marked) => {
  expect([recognise(plain).label, recognise(marked).label]).toEqual([base, superset]);
});
