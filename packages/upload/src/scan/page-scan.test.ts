import { createRegistry } from 'filesniff';
import { expect, it } from 'vitest';
import { checkerFor } from '../policy.fixtures.js';
import { PIECE_BYTES } from './text-scan.js';

const check = checkerFor(createRegistry());
const XPM =
  '/* XPM */\nstatic char *a[] = {\n"4 1 4 1",\n"< c #000000",\n"b c #ffffff",\n"> c None",\n"? c red",\n"<b>?"};\n';
const PLAYLIST = '#EXTM3U\n#EXTINF:3,Ada <live> on air\nhttp://example.org/a.mp3?on=1\n';

it.each([
  ['image/*', XPM, 'a.xpm'],
  ['audio/*', PLAYLIST, 'a.m3u'],
])('%s admits a text format, unless it carries a page', async (entry, content, name) => {
  expect(await check([entry], content, name)).toContain(name);
  // The page starts out of detection's sight, and across two pieces.
  const padded = content.padEnd(PIECE_BYTES - 3, '\n');
  for (const page of [
    '<HTML>',
    '<?php run();',
    `<x${' '.repeat(70_000)}onfocus\n=run()>`,
    '<svg/onload=a>',
    '<script>',
  ]) {
    expect(await check([entry], padded + page, name)).toBe('active-content');
  }
});
