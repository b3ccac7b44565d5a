import { expect, test } from 'vitest';
import { DEFAULT_EXTRACTION_LIMITS } from '../../limits.js';
import { parseXml } from './parse.js';

const input = { limits: DEFAULT_EXTRACTION_LIMITS, checkpoint() {} };
const XML = `<?xml version="1.0"?><!DOCTYPE a [<!ENTITY e SYSTEM "file:///x>"><!-- ' -->]>
<p:a xmlns:id="n" r:id = 'x>y' id="1&amp;2" valid="no"><!-- <b> -->é &lt;&#x1F600;&e;<![CDATA[<&amp;>]]><b/><?pi >?></p:a>`;

test('a document reads the same wherever its chunks are cut, and no entity is loaded', async () => {
  const bytes = Buffer.from(XML);
  for (let cut = 0; cut < bytes.length; cut++) {
    const root = await parseXml([bytes.subarray(0, cut), bytes.subarray(cut)], input);
    expect([root.name, root.text, root.elements.length]).toEqual(['a', 'é <😀&e;<&amp;>', 1]);
    expect([root.attribute('id', true), root.attribute('id', false), root.attribute('lid')]).toEqual([
      'x>y',
      '1&2',
      undefined,
    ]);
  }
});

test.each([
  Buffer.from('\ufeff<a>é€</a>', 'utf16le'),
  Buffer.from('<a>é€</a>', 'utf16le').swap16(),
  Buffer.from('<?xml version="1.0" encoding="windows-1252"?><a>\xe9\x80</a>', 'latin1'),
])('its charset is read from its start', async (bytes) => expect((await parseXml([bytes], input)).text).toBe('é€'));
