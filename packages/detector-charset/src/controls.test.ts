import { expect, test } from 'vitest';
import { ControlTally } from './controls.js';

function isText(text) {
  const tally = new ControlTally(text.length);
  const isAccepted = [...text].every((character, at) => character >= ' ' || tally.accepts(character.charCodeAt(0), at));
  return isAccepted && tally.acceptsEnd(text.length);
}

const LINE = 'Rain is expected later today.\n';

test.each([
  ['separators throughout', '1\x1dAnn\x1fOslo\x1e'.repeat(5000)],
  ['a NUL on each line', `${LINE}\0`.repeat(1000)],
  ['padding after a frame', `\x01${LINE}\x03\0\0\0\0`],
  ['a stray now and then', `${LINE.repeat(5)}\x19`.repeat(1000)],
  ['colour codes, SI and a NUL', '\x1b[32mok\x1b[0m\x0f\0 done\n'],
  ['the styles of IRC', `\x02bold\x02 \x0304red \x1funder\x0f \x16reverse \x1ditalic \x11mono\n`],
  ['an opening hole', '\0'.repeat(300) + LINE],
])('%s is text', (_, text) => expect(isText(text)).toBe(true));

test.each([
  ['a number in the text', `${LINE}\x01\0\0\0${LINE}`],
  ['a number before the last word', `${LINE}\x01\0\0\0end`],
  ['UTF-16', 'a\0b\0c\0'],
  ['an opening NUL', `\0${LINE}`],
  ['a signature that opens with ESC', `\x1bLua\0${LINE}`],
  ['only zeros', '\0'.repeat(300)],
  ['many strays', LINE.repeat(100) + 'a\x12'.repeat(200)],
  ['every kind of separator', `${LINE}\x01\x02\x03\x04\x05\x06\x0e\x0f`.repeat(100)],
])('%s is not', (_, text) => expect(isText(text)).toBe(false));
