import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { createRegistry } from 'filesniff';
import { describe, expect, it } from 'vitest';
import { bytes, randomBytes, utf8, utf16le, zeros } from '#test/bytes';
import { apk, csv, DOCX, docm, docx, elf, exe, html, inChunks, jar, jpeg, pdf, png, svg, zip } from '#test/files';
import { temporaryFolder, writeTree } from '#test/folders';
import { createPolicy } from './policy.js';

const standard = createRegistry();
const folder = temporaryFolder();
const prose = utf8('Dear Ada,\nthe engine works.\n');
const plainZip = zip({ 'a.txt': 'hello' });

async function outcome(options, content, name?, declaredType?) {
  const policy = createPolicy({ registry: standard, ...(Array.isArray(options) ? { allow: options } : options) });
  const verdict = await policy.check(typeof content === 'string' ? utf8(content) : content, { name, declaredType });
  return verdict.ok ? 'ok' : verdict.reason.code;
}

describe('lists', () => {
  it.each([['image/jpeg'], ['image/jpg'], ['IMAGE/JPEG; q=1'], ['image/*'], ['*/*'], ['.jpg'], [' .JPEG ']])(
    'take %s',
    async (entry) => expect(await outcome([entry], jpeg(), 'a.jpg')).toBe('ok'),
  );

  it('take the string of an accept attribute', async () => {
    expect(await outcome({ allow: '.pdf, image/*' }, pdf())).toBe('ok');
    expect(await outcome({ allow: '.pdf, image/*' }, prose)).toBe('type-not-allowed');
  });

  it('admit the harmless subtypes of a parent', async () => {
    expect(await outcome(['application/zip'], docx(), 'a.docx')).toBe('ok');
    expect(await outcome(['text/*'], '{"a": [1, 2]}', 'a.json')).toBe('ok');
    expect(await outcome(['.docx'], plainZip)).toBe('type-not-allowed');
  });

  it('take application/octet-stream for unknown data only', async () => {
    expect(await outcome(['application/octet-stream'], randomBytes(500))).toBe('ok');
    expect(await outcome(['application/octet-stream'], png())).toBe('type-not-allowed');
    expect(await outcome({ deny: ['application/octet-stream'] }, png())).toBe('ok');
  });

  it('let deny win, subtypes included', async () => {
    expect(await outcome({ allow: ['image/*'], deny: ['.png'] }, png())).toBe('type-denied');
    expect(await outcome({ allow: [DOCX], deny: ['application/zip'] }, docx())).toBe('type-denied');
    expect(await outcome({ allow: ['image/svg+xml'], deny: ['image/*'] }, svg())).toBe('type-denied');
    expect(await outcome({ deny: ['text/markdown'] }, prose, 'a.md')).toBe('type-denied');
  });

  it('deny a lesser extension of text by name alone', async () => {
    expect(await outcome({ deny: ['.log'] }, prose, 'a.LOG')).toBe('type-denied');
    expect(await outcome({ deny: ['.log'] }, prose, 'a.txt')).toBe('ok');
  });
});

describe('active content', () => {
  const activeTexts = [
    ['HTML', html()],
    ['HTML in UTF-16', utf16le(`\uFEFF${html()}`)],
    ['SVG', svg()],
    ['XHTML', '<?xml version="1.0"?><html xmlns="http://www.w3.org/1999/xhtml"/>'],
    ['XSLT', '<?xml version="1.0"?><x:stylesheet xmlns:x="http://www.w3.org/1999/XSL/Transform" version="1.0"/>'],
    [
      'XML that holds XHTML',
      `<?xml version="1.0"?><a>${'<b/>'.repeat(99_999)}<script xmlns="http://www.w3.org/1999/xhtml"/></a>`,
    ],
    ['a shell script', '#!/bin/sh\nls\n'],
    ['a script of any interpreter', '#! /opt/bin/frobnicate -x\nrun\n'],
    ['a script with a byte-order mark', '\uFEFF#!/opt/frobnicate\r\nrun\r\n'],
    ['a script that is also a table', '#!/opt/frobnicate,a,b\n1,2,3\n4,5,6\n7,8,9\n'],
    ['PHP', '<?php echo 1;\n'],
  ];

  it.each(activeTexts)('%s is admitted by no parent or wildcard, under any name', async (_, content) => {
    for (const allow of [['text/plain'], ['text/*'], ['application/xml'], ['.xml', '.txt'], ['*/*']]) {
      if (allow[0] !== 'application/xml') expect(await outcome(allow, content)).toBe('active-content');
      for (const name of [undefined, 'a.txt', 'a.csv', 'a.md', 'a.xml']) {
        expect(await outcome([...allow, '.csv', '.md'], content, name, 'text/plain')).not.toBe('ok');
      }
    }
  });

  it.each([
    ['application/zip', 'a JAR', jar()],
    ['application/zip', 'an APK', apk()],
    ['application/zip', 'macros', docm()],
    [DOCX, 'macros', docm()],
    ['image/*', 'SVG', svg()],
    ['application/*', 'an ELF program', elf()],
    ['*/*', 'a Windows program', exe()],
    ['*/*', 'a script with a binary payload', bytes('#!/opt/frobnicate\n', randomBytes(900))],
  ])('%s does not admit %s', async (entry, _, content) => {
    expect(await outcome([entry], content)).toBe('active-content');
  });

  it.each(['a.py', 'a.js', 'a.bat', 'a.ps1', 'a.phtml', 'a.html', 'a.php.', 'a.php::$DATA', '.htaccess'])(
    'text named %s is not plain text',
    async (name) => expect(await outcome(['text/plain'], prose, name)).toMatch(/active-content|name-mismatch/),
  );

  it.each([
    ['image/svg+xml', svg(), 'a.svg'],
    ['.html', html(), 'a.htm'],
    ['.jar', jar(), 'a.jar'],
    ['.docm', docm(), 'a.docm'],
    ['.py', '#!/usr/bin/env python3\nprint(1)\n', 'a.py'],
    ['.py', 'x = 1\n', 'a.py'],
    ['.sh', '#!/bin/sh\nls\n', 'a.sh'],
    ['.exe', exe(), 'a.exe'],
  ])('%s admits it by name', async (entry, content, name) => {
    expect(await outcome([entry], content, name)).toBe('ok');
  });

  it('is not made of what merely starts alike', async () => {
    expect(await outcome(['audio/*'], bytes('#!AMR\n', 0x3c, zeros(31), 0x3c, zeros(31)), 'a.amr')).toBe('ok');
    expect(await outcome(['text/plain'], '#![allow(unused)]\nfn main() {}\n')).toBe('ok');
  });
});

describe('claims', () => {
  it('admit no binary type', async () => {
    expect(await outcome(['image/png'], randomBytes(500), undefined, 'image/png')).toBe('type-not-allowed');
    const registry = createRegistry().addTypes({ mime: 'application/x-blob', extensions: ['blobby'] });
    const options = { registry, allow: ['application/x-blob'] };
    expect(await outcome(options, randomBytes(500), undefined, 'application/x-blob')).toBe('type-unconfirmed');
  });

  it('do not bring text under a wildcard', async () => {
    const registry = createRegistry().addTypes({ mime: 'image/x-art', parent: 'text/plain' });
    expect(await outcome({ registry, allow: ['image/*'] }, prose, undefined, 'image/x-art')).toBe('type-unconfirmed');
  });

  it.each([
    ['a.jpg', 'name-mismatch'],
    ['a.php\0.png', 'nul-in-name'],
    ['a.php.png', 'hidden-extension'],
    ['a.PHP5.tmp.png', 'hidden-extension'],
    ['a.asp;.png', 'hidden-extension'],
    ['a.php%00.png', 'hidden-extension'],
    ['a.exe   .png', 'hidden-extension'],
    ['a.ｐｈｐ.png', 'hidden-extension'],
    ['Brochure.MSI laptops.png', 'ok'],
    ['Invoice acme.com.py 2024.png', 'ok'],
    ['example.com.png', 'ok'],
    ['node.js.png', 'ok'],
    ['php.png', 'ok'],
    ['C:\\site.php.old\\a.png', 'ok'],
  ])('the name %j of a PNG gives %s', async (name, code) => {
    expect(await outcome(['image/*'], png(), name)).toBe(code);
  });

  it.each([
    ['a CSV from Windows', ['text/csv'], csv(), 'a.csv', 'application/vnd.ms-excel'],
    ['a one-column CSV', ['text/csv'], 'email\nada@example.com\nbob@example.com\n', 'a.csv', 'text/csv'],
    ['a one-column CSV from Windows', ['.csv'], 'id\r\n1\r\n2\r\n', 'A.CSV', 'application/vnd.ms-excel'],
    ['a CSV with semicolons in UTF-16', ['.csv'], utf16le('\uFEFFa;b\r\n1,5;2\r\n3;4\r\n'), 'a.csv', ''],
    ['a CSV with tabs', ['.csv'], 'a\tb\tc\n1\t2\t3\n4\t5\t6\n', 'a.csv', ''],
    ['a CSV with tabs, by type', ['text/csv'], 'a\tb\tc\n1\t2\t3\n4\t5\t6\n', 'a.csv', ''],
    ['a compound extension', ['.tar.gz'], gzipSync(zeros(1024)), 'a.gz', ''],
    ['a word list with commas', ['text/plain'], 'apple,pear\nplum,fig\nkiwi,lime\n', 'words.txt', 'text/plain'],
    ['a zip from Windows', ['application/zip'], plainZip, 'a.zip', 'application/x-zip-compressed'],
    ['no declared type', ['.pdf'], pdf(), 'a.pdf', ''],
    ['a generic declared type', ['.pdf'], pdf(), 'a.pdf', 'application/octet-stream'],
    ['a long JSON file', ['.json'], JSON.stringify(Array(200_000).fill('word')), 'a.json', 'application/json'],
    ['plain XML', ['.xml'], '<?xml version="1.0"?><a>see http://www.w3.org/2000/svg</a>', 'a.xml', 'text/xml'],
  ])('%s passes', async (_, allow, content, name, declaredType) => {
    expect(await outcome({ allow, verifyText: true }, content, name, declaredType)).toBe('ok');
  });
});

describe('size and limits', () => {
  it('allows just maxBytes', async () => {
    expect(await outcome({ maxBytes: png().length }, png())).toBe('ok');
    const { reason } = await createPolicy({ registry: standard, maxBytes: 1024 }).check(png(1024));
    expect(reason).toEqual({ code: 'too-large', status: 413, message: 'The file is larger than 1 KiB.' });
  });

  it('refuses an empty file, unless told not to', async () => {
    expect(await outcome(['.txt'], '', 'a.txt')).toBe('empty');
    expect(await outcome({ allow: ['.txt'], allowEmpty: true }, '', 'a.txt')).toBe('ok');
    expect(await outcome({ allow: ['.png'], allowEmpty: true }, '', 'a.png')).toBe('name-mismatch');
  });

  it('refuses a name that is too long to normalise, whatever the folders', async () => {
    expect(await outcome(['image/*'], png(), `a${'\u0323\u0301'.repeat(40_000)}.png`)).toBe('name-too-long');
    expect(await outcome(['image/*'], png(), `${'folder/'.repeat(40_000)}a.png`)).toBe('ok');
  });

  it('admits a bzip2 file that is too large to look into', async () => {
    expect(await outcome(['.bz2'], bytes('BZh91AY&SY', randomBytes(70_000)), 'a.bz2')).toBe('ok');
  });

  it('refuses an answer that a limit cut short', async () => {
    const registry = createRegistry({ limits: { entries: 1 } });
    expect(await outcome({ registry, allow: ['application/zip'] }, jar(), 'a.zip')).toBe('limit-reached');
  });
});

describe('the registry', () => {
  it.each(['first-match', 'name-only', 'content-only'])('cannot weaken it by the strategy %s', async (strategy) => {
    const registry = createRegistry({ strategy });
    expect(await outcome({ registry, allow: ['application/zip'] }, jar(), 'a.zip')).toBe('active-content');
    expect(await outcome({ registry, allow: ['image/png'] }, html(), 'a.png')).toBe('name-mismatch');
  });

  it('cannot weaken it by lacking the text detectors', async () => {
    const registry = createRegistry().unregister('text').unregister('xml');
    for (const content of [html(), svg(), '#!/bin/sh\n', '<?php 1']) {
      expect(await outcome({ registry, allow: ['text/plain'] }, content)).toBe('active-content');
    }
  });

  it('cannot weaken it by skipping a detector that fails', async () => {
    const broken = { id: 'zip', refines: ['application/zip'], detect: () => JSON.parse('') };
    const registry = createRegistry({ onDetectorError: 'skip' }).replace('zip', broken);
    await expect(outcome({ registry }, jar())).rejects.toMatchObject({ code: 'ERR_DETECTOR_FAILED' });
  });
});

describe('inputs', () => {
  const policy = createPolicy({ registry: standard, verifyText: true, maxBytes: 400 });

  it('of every kind get the same verdict', async () => {
    const starts = fc.constantFrom(png(), csv(), html(), zeros(0));
    const names = fc.constantFrom('a.png', 'a.csv', 'a');
    await fc.assert(
      fc.asyncProperty(starts, fc.uint8Array({ maxLength: 300 }), names, async (start, rest, name) => {
        const content = bytes(start, rest);
        const expected = await policy.check(content, { name });
        const others = [
          new Uint8Array(content).buffer,
          inChunks(content, 1),
          Readable.from([content]),
          new Blob([content]).stream(),
        ];
        for (const input of others) expect(await policy.check(input, { name })).toEqual(expected);
        expect(await policy.check(new File([content], name))).toEqual(expected);
        expect(await policy.checkFile(join(writeTree(folder, { [name]: content }), name))).toEqual(expected);
      }),
      { seed: 5, numRuns: 40 },
    );
  });

  it('may be a stored file under another name', async () => {
    const path = pathToFileURL(join(writeTree(folder, { upload: png() }), 'upload'));
    expect(await policy.checkFile(path, { name: 'cat.png' })).toMatchObject({ ok: true, safeName: 'cat.png' });
  });

  it('that are wrong give a clear error', async () => {
    await expect(policy.check('a.png')).rejects.toThrow(/checkFile/);
    await expect(policy.check(png(), { name: ['a'] })).rejects.toThrow(/must be strings/);
    await expect(policy.check(Readable.from(['text']))).rejects.toThrow(/stream of bytes/);
    await expect(policy.checkFile(folder)).rejects.toMatchObject({ code: 'ERR_IO' });
  });
});
