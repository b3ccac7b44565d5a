import { expect, test } from 'vitest';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './source.samples.js';

testSamples(samples);

test.each([
  ['a heading in capitals', 'FROM THE EDITOR\nWelcome back.\n'],
  ['prose about a package', 'package arrived\nIt was left at the door.\n'],
  ['C', '#include <stdio.h>\nint main(void) { return 0; }\n'],
])('%s is plain text', (_, content) => {
  expect(mimeOf(content)).toBe('text/plain');
});
