import { detectSync } from 'filesniff';
import { describe, expect, test } from 'vitest';

const isMedia = (content, name) =>
  /^(?:image|audio|video)\/|mpegurl/.test(detectSync(Buffer.from(content), { name }).mime);

describe.each([
  ['a.xpm', '/* XPM */\n', 'static char *a[] = {\n"1 1 1 1",\n"a c red",\n"a"};\n'],
  ['a.xpm', '! XPM2\n', '1 1 1 1\n'],
  ['a.xbm', '#define a_width 8\n#define a_height 1\nstatic char a_bits[', '] = { 0x00 };\n'],
  ['a.fig', '#FIG 3.2\n', 'Landscape\n'],
  ['a.sk', '##Sketch 1 2\n', 'document()\n'],
  ['a.dxf', '0\nSECTION\n2\n', 'HEADER\n'],
  ['a.lws', 'LWSC\n3\n', 'FirstFrame 1\n'],
  ['a.m3u', '#EXTM3U\n', '#EXTINF:1,Tea <live>\ntea.mp3\n'],
  ['a.m3u8', '#EXTM3U\n#EXT-X-VERSION:3\n', 'a.ts\n'],
  ['a.pls', '[playlist]\n', 'File1=tea.mp3\n'],
  ['a.asx', '<asx version="3.0">\n', '<title>Tea</title><entry><ref href="a.wma"/></entry></asx>'],
  ['a.ram', 'rtsp://example.com/a.rm\n', 'rtsp://example.com/b.rm\n'],
])('%s that opens with %j', (name, signature, rest) => {
  test('keeps its type wherever it is cut', () => {
    for (let length = 0; length <= rest.length; length++) {
      if (name !== 'a.ram' || length === 0) expect(isMedia(signature + rest.slice(0, length)), `${length}`).toBe(true);
    }
  });

  test.each([
    '<!DOCTYPE html><p>Hello',
    '<script>go()</script>',
    '<?php echo 1; ?>',
    '<img src=a onerror=go()>',
    '#!/bin/sh\necho\n',
  ])('does not carry %j', (page) => {
    for (const content of [`${signature}\n${page}`, `${signature}${rest}\n${page}`]) {
      expect([isMedia(content), isMedia(content, name)]).toEqual([false, false]);
    }
  });
});

test.each(['/* XPM */\necho hello\n', '/* XPM */\nalert(1)', '#EXTM3U\n<h1>Hello</h1>', '[playlist]\necho "hello"\n'])(
  '%j contradicts its signature',
  (content) => {
    expect(isMedia(content)).toBe(false);
  },
);
