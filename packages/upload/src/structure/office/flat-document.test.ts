import { types } from 'filesniff';
import { expect, test } from 'vitest';
import { utf16le } from '#test/bytes';
import { checkerFor } from '../check.fixtures.js';

const check = checkerFor(types, 'application/vnd.oasis.opendocument.text-flat-xml');
const library = (modules) =>
  `<office:document><ooo:library-embedded>${modules}</ooo:library-embedded></office:document>`;
const MODULE = '<ooo:module><ooo:source-code>Sub Main</ooo:source-code></ooo:module>';

test.each([
  ['an empty library', library(''), 'unverified'],
  ['a module', library(MODULE), 'active-content'],
  ['a module in UTF-16', utf16le(library(MODULE)), 'active-content'],
])('%s', async (_, file, outcome) => expect(await check(file)).toBe(outcome));
