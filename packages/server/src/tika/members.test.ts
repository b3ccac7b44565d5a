import { expect, it } from 'vitest';
import { membersOf } from './members.js';

const file = (text, embedded = [], more = {}) => ({ text, embedded, warnings: [], ...more });
const named = (name, ...rest) => ({ name, ...file(...rest) });

it.each([
  ['an attachment that the mail quotes', file('hi\n\na\n\nhi', [named('a', 'hi')]), ['hi\n\na', 'hi']],
  ['files with no name', file('one\n\ntwo', [file('one'), file('two')]), ['', 'one', 'two']],
  ['a file with no text', file('a\n\none\n\nb', [named('a', 'one'), named('b', '')]), ['a\n\nb', 'one', '']],
  [
    'a member that could not be opened',
    file('a\n\none\n\nlocked\n\nb\n\ntwo', [named('a', 'one'), named('b', 'two')], { warnings: [{}] }),
    ['a\n\nlocked\n\nb', 'one', 'two'],
  ],
  [
    'a text in the middle of its container',
    file('before\n\ninner\n\nafter\n\na\n\none', [named('a', 'one'), file('inner', [file('inner')])]),
    ['before\n\ninner\n\nafter\n\na', 'one', '', ''],
  ],
  ['a text on the last page', file('one\n\ntwo', [file('two')], { pages: [{ start: 0, end: 8 }] }), ['one\n\ntwo', '']],
])('gives each text once for %s', (_, result, texts) => {
  expect(membersOf(result, undefined).map(({ result: { text } }) => text)).toEqual(texts);
});
