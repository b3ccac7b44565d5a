import { hasBinaryBytes } from '@filesniff/core';
import { expect, test } from 'vitest';
import { survey } from './scan.js';

test('every byte is seen for what it is, wherever it stands in a word', () => {
  const line = 'Rain is expected later today.\r\n\tTake a coat';
  for (let byte = 0; byte < 256; byte++) {
    for (let at = line.length - 8; at < line.length; at++) {
      const bytes = Buffer.from(line).fill(byte, at, at + 1);
      const controls = Number(hasBinaryBytes(bytes));
      expect(survey(bytes)).toEqual({ isAscii: byte < 0x80, hasEscape: byte === 0x1b, controls });
    }
  }
});
