import { createPolicy } from 'filesniff/upload';
import { expect, test } from 'vitest';
import { business } from './business.js';
import { samples } from './business.samples.js';
import { testVocabularies } from './vocabularies.fixtures.js';

testVocabularies(business, samples);

test.each([
  [true, '<?xml version="1.0"?><OFX><NAME>Tea & cake</NAME></OFX>'],
  [false, '<OFX><script xmlns="http://www.w3.org/1999/xhtml">go()</script></OFX>'],
  [false, '<?OFX VERSION="211"?><a><script xmlns="http://www.w3.org/1999/xhtml">go()</script>'],
])('under the name of XML, a policy answers %s to %s', async (ok, content) => {
  const verdict = await createPolicy({ allow: ['.xml', '.ofx'] }).check(Buffer.from(content), { name: 'a.xml' });
  expect(verdict.ok).toBe(ok);
});
