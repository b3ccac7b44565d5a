import { expect, test } from 'vitest';
import { encode } from '../encode.fixtures.js';
import { guessCharset } from './guess.js';

const guessOf = (word, charset) => guessCharset(encode(`A test file with letters: ${word}\n`, charset)).charset;

test.each(['äöü', 'öäüÖÄÜ', 'äöüÄÖÜß', 'ä ö ü', 'ÆØÅæøå', 'åäö', 'áéíóú', 'àèìòù', 'éèêë'])('%s is western', (list) => {
  expect(guessOf(list, 'windows-1252')).toBe('windows-1252');
});

test.each(['пиво', 'полка'])('%s stays Russian, though its bytes are French letters', (word) => {
  expect(guessOf(word, 'windows-1251')).toBe('windows-1251');
});
