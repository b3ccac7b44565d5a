import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { randomBytes } from '#test/bytes';
import { md5 } from './md5.js';

test.each([0, 1, 55, 56, 64, 200])('agrees with Node at %i bytes', (length) => {
  const message = randomBytes(length);
  expect(Buffer.from(md5(message))).toEqual(createHash('md5').update(message).digest());
});
