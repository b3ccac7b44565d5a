import { expect, test } from 'vitest';
import { bytes, randomBytes } from '#test/bytes';
import { hasForeignMark } from './marks.js';
import { soundZip } from './zip/zip.fixtures.js';

const holdsMark = (content) => hasForeignMark(content, 0, content.length);

test.each([
  '<?PHP echo 1;',
  '<?=`$_GET[0]`?>',
  '<% eval(request("a")) %>',
  '<%@ Page Language="C#" %>',
  '<SCRIPT>alert(1)',
  '<iframe src=a>',
  '<html lang=en>',
  '<body onload=a()>',
  '<!DOCTYPE html>\n<p>a',
  '<svg/onload=a()>',
  '#!/bin/sh',
  soundZip([{}]).toString('latin1'),
  'Rar!\x1a\x07\x01\0',
  '7z\xbc\xaf\x27\x1c\0\x04',
  '\x7fELF\x02\x01\x01',
  'This program cannot be run in DOS mode',
  '%PDF-1.7',
])('%j is found at any distance behind a false start', (mark) => {
  for (let gap = 0; gap < 140; gap++) expect(holdsMark(bytes('<?', Buffer.alloc(gap), mark))).toBe(true);
});

test('noise, grey pixels and XMP have none', () => {
  expect(holdsMark(randomBytes(2_000_000))).toBe(false);
  expect(holdsMark(randomBytes(100_000).map((byte) => 0x3c + (byte & 3)))).toBe(false);
  expect(holdsMark(bytes('<?xpacket begin=""?><x:xmpmeta><?xpacket end="w"?>'))).toBe(false);
});
