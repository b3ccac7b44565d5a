import { expect, it } from 'vitest';
import { preferredType } from './accept.js';

it.each([
  [undefined, 'text/xml'],
  ['*/*', 'text/xml'],
  ['image/png', 'text/xml'],
  ['Text/Plain; charset=UTF-8', 'text/plain'],
  ['text/plain;q=0.5, application/json;q=0.6', 'application/json'],
  ['text/xml;q=0, text/*', 'text/plain'],
  ['*/*, application/json', 'application/json'],
  ['text/html, *; q=.2, */*; q=.2', 'text/xml'],
  [';,;q=,text/plain;q=x', 'text/xml'],
])('Accept: %s prefers %s', (accept, type) => {
  expect(preferredType(accept, ['text/xml', 'application/json', 'text/plain'])).toBe(type);
});
