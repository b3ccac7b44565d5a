import { gzipSync } from 'node:zlib';
import { createRegistry } from 'filesniff';
import { describe, expect, it } from 'vitest';
import { bytes, randomBytes, zeros } from '#test/bytes';
import { csv, elf, exe, html, jar, jpeg, pdf, png, zip } from '#test/files';
import { checkerFor } from './policy.fixtures.js';

const check = checkerFor(createRegistry());
const BINARY = 'application/octet-stream';
const README = '<p align="center">\n<img src="logo.png">\n</p>\n\n# Lamp\n\n- install it\n';
const XHTML = '<?xml version="1.0"?>\n<html xmlns="http://www.w3.org/1999/xhtml"><body/></html>';
const MAIL =
  'From ada@example.org Mon Jan  1 10:00:00 2024\nFrom: ada@example.org\nTo: bob@example.org\nSubject: Hi\n\nHi\n';
const STL =
  'solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\nendsolid\n';
const TABLE = 'Date\tItem\tSum\n2024-01-02\tRent\t500\n2024-01-03\tTea\t3\n';
const archive = zip({ 'a.dat': 'a' });

describe('a listed extension or type admits the files that honestly bear it', () => {
  it.each([
    ['.md', README, 'a.md', 'text/markdown'],
    ['text/*', README, 'a.md', 'text/markdown'],
    ['.md', '<!-- generated -->\n\n# Lamp\n', 'a.md', 'text/markdown'],
    ['.md', '<svg xmlns="http://www.w3.org/2000/svg"><path d="M0 0"/></svg>\n\n# Lamp\n', 'a.md', 'text/markdown'],
    ['.md', '<head>\n<title>Lamp</title>\n</head>\n\n# Lamp\n', 'a.md', 'text/markdown'],
    ['.md', '<iframe src="https://example.com/v"></iframe>\n\n# Lamp\n', 'a.md', 'text/markdown'],
    ['.txt', '<!-- generated -->\nPlain words.\n', 'a.txt', 'text/plain'],
    ['.xml', '<label id="1"><to>Ada</to></label>\n', 'a.xml', 'application/xml'],
    ['.xml', '<object id="1"><name>Lamp</name></object>\n', 'a.xml', 'application/xml'],
    [
      '.crt',
      `Certificate:\n    Data:\n${'        aa:bb:cc:dd\n'.repeat(600)}-----BEGIN CERTIFICATE-----\nMIIB\n`,
      'a.crt',
      'application/pkix-cert',
    ],
    ['.ts', 'export const a: number = 1;\n', 'a.ts', 'application/typescript'],
    ['.svelte', '<script>\nlet a = 1;\n</script>\n<p>{a}</p>\n', 'a.svelte', 'text/x-svelte'],
    ['.hbs', '<!DOCTYPE html>\n<title>{{title}}</title>', 'a.hbs', 'text/x-handlebars-template'],
    ['.php', '<!DOCTYPE html>\n<title><?= $title ?></title>', 'a.php', 'application/x-php'],
    ['.html', XHTML, 'a.html', 'application/xhtml+xml'],
    ['text/html', XHTML, 'a.html', 'application/xhtml+xml'],
    ['.eml', MAIL, 'a.eml', /message\/rfc822|application\/mbox/],
    ['message/rfc822', MAIL, 'a.eml', /message\/rfc822|application\/mbox/],
    ['.stl', STL, 'a.stl', /model\/.*stl/],
    ['model/stl', STL, 'a.stl', /model\/.*stl/],
    ['application/postscript', '%!PS-Adobe-3.0 EPSF-3.0\n%%BoundingBox: 0 0 1 1\n', 'a.eps', 'image/x-eps'],
    ['.ts', '#!/usr/bin/env node\nlet a: number;\n', 'a.ts', 'application/typescript'],
    ['.html', '<app-root></app-root>', 'a.html', /text\/html|application\/xml/],
    ['.html', '<!DOCTYPE NETSCAPE-Bookmark-file-1>\n<TITLE>B</TITLE>', 'a.html', 'application/x-mozilla-bookmarks'],
    ['.ac', 'AC_INIT([lamp], [1.0])\n', 'configure.ac', 'application/x-m4'],
    [
      '.txt',
      'Root CA\n=======\n-----BEGIN CERTIFICATE-----\nMIIBszCCAVmgAwIBAgIUAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA\n-----END CERTIFICATE-----\n',
      'a.txt',
      /cert|pem/,
    ],
    ['.jsonl', '{"a":1,"b":2}\n', 'a.jsonl', 'application/x-ndjson'],
    ['.yaml', '{"a":1,"b":2}\n', 'a.yaml', 'application/yaml'],
    ['.cbz', archive, 'a.cbz', 'application/vnd.comicbook+zip'],
    ['application/vnd.comicbook+zip', archive, 'a.cbz', 'application/vnd.comicbook+zip'],
    ['.bam', gzipSync(bytes('BAM\x01', zeros(8))), 'a.bam', /gzip|x-bam/],
    ['.blend', gzipSync(bytes('BLENDER-v252REND', zeros(80))), 'a.blend', /gzip|blender/],
    ['.bson', randomBytes(500), 'a.bson', BINARY],
    ['.cob', randomBytes(500), 'a.cob', BINARY],
    ['.ogex', 'Metric (key = "up") {string {"z"}}\n', 'a.ogex', /text\/plain|opengex/],
  ])('%s, case %#', async (entry, content, name, mime) => {
    const [type, safeName] = (await check([entry], content, name)).split(' ');
    expect(type).toMatch(mime);
    expect(safeName).toBe(name);
  });
});

describe('and no others', () => {
  it.each([
    ['.txt', '{\\rtf1 hello}', 'a.txt', 'type-not-allowed'],
    ['.md', '<svg xmlns="http://www.w3.org/2000/svg"><path d="M0 0"/></svg>\n', 'a.md', 'active-content'],
    ['.md', '<svg xmlns="http://www.w3.org/2000/svg" onload="run()"></svg>\n\n# Lamp\n', 'a.md', 'active-content'],
    ['.md', '<head><script>run()</script></head>\n\n# Lamp\n', 'a.md', 'active-content'],
    ['text/*', '<svg xmlns="http://www.w3.org/2000/svg"></svg>\n\n# Lamp\n', 'a.md', 'active-content'],
    ['.csv', '<svg xmlns="http://www.w3.org/2000/svg"></svg>\na,b\n1,2\n', 'a.csv', 'name-mismatch'],
    ['.txt', '<!-- generated -->\nWords <script>run()</script>\n', 'a.txt', 'active-content'],
    ['.md', html(), 'a.md', 'active-content'],
    ['.md', '#!/bin/sh\n# Lamp\n', 'a.md', 'active-content'],
    ['text/*', `${README}<img src=x onerror=run()>`, 'a.md', 'active-content'],
    ['text/*', '<script>\nrun();\n</script>\n', 'a.svelte', 'active-content'],
    ['.svelte', '<?php run();\n', 'a.svelte', 'active-content'],
    ['.html', `<?xml version="1.0"?><a>${XHTML.slice(22)}</a>`, 'a.html', 'active-content'],
    ['.bin', elf(), 'a.bin', 'active-content'],
    ['.bson', exe(), 'a.bson', 'active-content'],
    ['.bson', png(), 'a.bson', 'type-not-allowed'],
    ['.bson', randomBytes(500), 'a.dat', 'type-not-allowed'],
    ['.log', randomBytes(500), 'a.log', 'type-not-allowed'],
    ['.cbz', jar(), 'a.cbz', 'active-content'],
    ['.cbz', randomBytes(500), 'a.cbz', 'name-mismatch'],
    ['.docx', archive, 'a.docx', 'name-mismatch'],
    ['.xls', csv(), 'a.csv', 'type-not-allowed'],
    ['application/vnd.ms-excel', csv(), 'a.csv', 'type-not-allowed'],
  ])('%s, case %#', async (entry, content, name, code) => {
    expect(await check([entry], content, name)).toBe(code);
  });

  it.each(['mp3', 'mp4', 'tga', 'pdf', 'csv', 'json', 'doc', 'ico', 'stl'])(
    '.%s admits no unidentified data',
    async (extension) => {
      expect(await check([`.${extension}`], randomBytes(500), `a.${extension}`)).toMatch(/^(?:name|type)-[\w-]+$/);
    },
  );

  it('a guess admits no binary type', async () => {
    const guesser = { id: 'guesser', detect: () => ({ mime: 'audio/mpeg', confidence: 'guess' }) };
    const guessing = checkerFor(createRegistry({ detectors: [guesser] }));
    for (const entry of ['audio/*', 'audio/mpeg', '.mp3']) {
      expect(await guessing([entry], randomBytes(500), 'a.mp3')).toBe('type-unconfirmed');
    }
    expect(await guessing({}, randomBytes(500), 'a.mp3')).toBe(`${BINARY} a.mp3.bin`);
  });
});

describe("with onNameMismatch: 'rename'", () => {
  it.each([
    [['image/*'], jpeg(), 'IMG_1.heic', 'image/jpeg IMG_1.jpg'],
    [['image/*'], png(), 'a.v2.jpg', 'image/png a.v2.png'],
    [['image/*'], png(), 'a.php', 'image/png a.png'],
    [['image/*'], png(), 'a.php.png', 'image/png a_php.png'],
    [['image/*'], png(), 'a.asp;.php.jpg', 'image/png a_asp;_php.png'],
    [['image/*'], png(), '.htaccess', 'image/png htaccess.png'],
    [['.xls', '.tsv'], TABLE, 'a.xls', 'text/tab-separated-values a.tsv'],
    [['.xls', '.html'], '<table><tr><td>5</td></tr></table>', 'a.xls', 'text/html a.html'],
    [['.xls'], TABLE, 'a.xls', 'type-not-allowed'],
    [['image/*'], pdf(), 'a.png', 'type-not-allowed'],
    [['image/*'], randomBytes(500), 'a.png', 'type-not-allowed'],
    [['image/*'], html(), 'a.png', 'active-content'],
    [['image/*'], png(), 'a\0.png', 'nul-in-name'],
  ])('%j, case %#', async (allow, content, name, outcome) => {
    expect(await check({ allow, onNameMismatch: 'rename' }, content, name)).toBe(outcome);
  });
});

it('admits a note that holds a certificate as plain text, and no page', async () => {
  const note = `Our root\n\n-----BEGIN CERTIFICATE-----\n${'MIIB'.repeat(16)}\n-----END CERTIFICATE-----\n`;
  expect(await check(['text/plain'], note, 'a.txt')).toBe('application/pkix-cert a.txt');
  expect(await check(['text/plain'], html(), 'a.txt')).toBe('active-content');
});

it.each([
  ['pls', '[playlist]\nFile1=a.mp3\n'],
  ['ram', 'rtsp://example.org/a.rm\n'],
  ['hdr', '#?RADIANCE\n'],
])('a listed .%s carries no page', async (extension, opening) => {
  const content = `${opening}<html><script>run()</script></html>\n`;
  expect(await check([`.${extension}`], content, `a.${extension}`)).toMatch(/^(?:active-content|name-mismatch)$/);
});
