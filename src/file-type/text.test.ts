import { detectSync } from 'filesniff';
import { expect, test } from 'vitest';
import { loadSampleModules } from '#test/all-samples';
import { getRegistry, translate } from './translate.js';

test('its few text formats are told as the text detector tells them', async () => {
  const modules = (await loadSampleModules()).filter(({ owner }) => owner === 'detector-text');
  const named = new Set();
  for (const [mime, content] of modules.flatMap(({ samples }) => samples)) {
    const bytes = Buffer.from(content);
    const result = translate(getRegistry().detectSync(bytes));
    // XML goes by its declaration alone.
    if (result?.ext !== 'xml' && !mime.endsWith('xml')) expect(result, mime).toEqual(translate(detectSync(bytes)));
    named.add(result?.ext);
  }
  expect([...named]).toEqual(expect.arrayContaining(['vcf', 'ics', 'vtt', 'reg', 'pgp', 'stl', 'fbx']));
});
