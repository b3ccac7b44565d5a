import { createRegistry } from 'filesniff';
import { expect, it } from 'vitest';
import { bytes, utf8, utf16le, zeros } from '#test/bytes';
import { elf, exe, html, svg } from '#test/files';
import { checkerFor } from './policy.fixtures.js';

/** Stands for a detector that is sure of a mark somewhere in the file. */
const sureOf = (mime) => checkerFor(createRegistry({ detectors: [{ id: 'sure', detect: () => ({ mime }) }] }));

it.each([
  ['a shell script', '#!/bin/sh\nls\n'],
  ['a script with a bare interpreter', '#!python\n'],
  ['PHP', '\n <?php run();'],
  ['an encoded script', '#@~^GAAAAA=='],
  ['a server page', '<% run() %>'],
  ['a batch file', '@echo off\r\n'],
  ['a page', html()],
  ['a page in UTF-16', utf16le(`\uFEFF${html()}`)],
  ['a page behind a mark and comments', utf8(`\uFEFF<!-- a --><!--> ${html()}`)],
  ['a fragment', '<img src=x onerror=run()>'],
  ['XML with XHTML', '<?xml version="1.0"?><doc><x xmlns="http://www.w3.org/1999/xhtml"/></doc>'],
  ['SVG', svg()],
  ['a Linux program', elf()],
  ['a Windows program', exe()],
])('what opens as %s is active, whatever mark follows', async (_, opening) => {
  for (const mime of ['application/pdf', 'application/dicom', 'image/x-pict', 'audio/x-mod']) {
    expect(await sureOf(mime)([mime], bytes(opening, zeros(600)))).toBe('active-content');
  }
});

it('code right behind a signature is active', async () => {
  expect(await sureOf('image/gif')(['image/*'], bytes('GIF89a<?php run();'))).toBe('active-content');
});

it.each(['#!SILK_V3', '#!AMR-WB\n', '#!iLBC30\n', '<stata_dta><header>'])('the signature %j is not', async (mark) => {
  expect(await sureOf('audio/amr')(['audio/*'], bytes(mark, zeros(60)))).toBe('audio/amr file.amr');
});
