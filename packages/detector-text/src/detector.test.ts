import { DetectorRegistry } from '@filesniff/core';
import fc from 'fast-check';
import { createRegistry } from 'filesniff';
import { describe, expect, test } from 'vitest';
import { formats } from './formats/index.js';
import { textDetector } from './index.js';

const modules = Object.values(import.meta.glob('./formats/*.samples.ts', { eager: true }));
const samples = modules.flatMap((module) => module.samples);
const standard = createRegistry();
const alone = (options = {}, detector = textDetector) => new DetectorRegistry(options).register(detector);
const detect = (content, options) => standard.detectSync(Buffer.from(content), options);

test('every type has a sample', () => {
  const sampled = new Set(samples.map(([mime]) => mime));
  const toldByName = /vnd\.intu\./;
  expect(
    textDetector.types.filter(({ mime, content }) => content && !sampled.has(mime) && !toldByName.test(mime)),
  ).toEqual([]);
});

test('every type is text, unless its name also covers a binary form', () => {
  const { types } = alone();
  const others = formats.map(({ mime }) => mime).filter((mime) => !types.isA(mime, 'text/plain'));
  expect(
    others.filter(
      (mime) =>
        !/\/(?:pgp-|pkix-|pkcs|x-x509-|x-godot-resource|vnd\.dxf|x\.autodesk|x-point-cloud|x-pn-real)/.test(mime),
    ),
  ).toEqual([]);
});

test('every #! line gives a kind of script', () => {
  const scripts = samples.filter(([, content]) => /^#![^[]/.test(content));
  expect(scripts.length).toBeGreaterThan(20);
  expect(scripts.filter(([mime]) => !standard.types.isA(mime, 'text/x-script'))).toEqual([]);
});

describe('a file gives the same type when saved', () => {
  const registry = alone();
  const texts = samples.filter(([, content]) => !content.includes('\0') && !content.includes('\x1e'));
  test.each([
    ['with a byte-order mark', (text) => Buffer.from(`\ufeff${text}`)],
    ['in UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['with CRLF', (text) => Buffer.from(text.replace(/\r?\n/g, '\r\n'))],
    ['with CR', (text) => Buffer.from(text.replace(/\r?\n/g, '\r'))],
    ['without its last line break', (text) => Buffer.from(text.trimEnd())],
  ])('%s', (_, save) => {
    expect(texts.filter(([mime, text]) => registry.detectSync(save(text)).mime !== mime)).toEqual([]);
  });
});

test.each(modules.flatMap((module) => module.hostile ?? []))('$name', ({ build, mime, limit }) => {
  const type = standard.detectSync(build());
  expect([type.mime, type.limit]).toEqual([mime, limit]);
});

test.each('!DOCTYPE HTML|HTML|HEAD|SCRIPT|IFRAME|H1|DIV|FONT|TABLE|A|STYLE|TITLE|B|BODY|BR|P|!--'.split('|'))(
  'what a browser sniffs by <%s is HTML',
  (tag) => {
    for (const text of [`<${tag}>`, `\n\f\t <${tag.toLowerCase()} x`, `<${tag}>\0\x01`]) {
      expect(detect(text).mime).toBe('text/html');
    }
  },
);

describe('claims', () => {
  test.each([
    ['a.csv', 'name\nAnn\nBo\n', 'text/csv'],
    ['a.csv', 'a\tb\n1\t2\n', 'text/tab-separated-values'],
    ['tsconfig.json', '{\n  // Checks\n  "strict": true\n}', 'application/json'],
    ['a.json', '"word"', 'application/json'],
    ['a.json', '{"a": 1}\n{"a": 2}\n', 'application/x-ndjson'],
    ['a.html', '{% block body %}Hello{% endblock %}', 'text/html'],
    ['a.py', '[a]\nb = 1\n', 'text/x-python'],
    ['a.md', 'title: a\ntags:\n  - b\n', 'text/markdown'],
    ['a.md', '<p align="center">Hello</p>\n\n# Title\n', 'text/markdown'],
    ['a.md', '<p>Hello</p><script>go()</script>', 'text/html'],
    ['a.jse', '#@~^AQAAAA==aAAAAAA==^#~@', 'text/jscript.encode'],
    ['a.pem', '-----BEGIN CERTIFICATE-----\nAAAA\n', 'application/pkix-cert'],
  ])('%s holding %j is %s', (name, content, mime) => {
    expect(detect(content, { name })).toMatchObject({ mime, mismatches: [] });
  });

  test.each([
    ['a.csv', '<b>Hello</b>', 'text/html'],
    ['a.json', 'One sentence.', 'text/plain'],
    ['a.geojson', 'One sentence.', 'text/plain'],
    ['a.json', 'a,b\n1,2\n', 'text/csv'],
    ['a.ics', 'One sentence.', 'text/plain'],
  ])('%s holding %j is %s, and a mismatch', (name, content, mime) => {
    expect(detect(content, { name })).toMatchObject({ mime, mismatches: [{ source: 'name' }] });
  });

  test('a table may be declared as an Excel file', () => {
    const type = detect('a,b\n1,2\n', { declaredType: 'application/vnd.ms-excel' });
    expect(type).toMatchObject({ mime: 'text/csv', mismatches: [] });
  });
});

describe('with no charset detector', () => {
  test('it reports the charset', () => {
    expect(alone().detectSync(Buffer.from('Grüße'))).toMatchObject({ mime: 'text/plain', charset: 'utf-8' });
    const table = Buffer.from('\ufeffa,b\n1,2\n', 'utf16le');
    expect(alone().detectSync(table)).toMatchObject({ mime: 'text/csv', charset: 'utf-16le' });
  });

  test('it passes on binary data', () => {
    expect(alone().detectSync(Uint8Array.of(0xff, 0xfe, 1, 0, 2, 0)).mime).toBe('application/octet-stream');
  });
});

test('it reads no further than textBytes', () => {
  const text = Buffer.from(`${'# licence\n'.repeat(3000)}[Desktop Entry]\n`);
  expect(alone().detectSync(text).mime).toBe('application/x-desktop');
  const type = alone({ limits: { textBytes: 16_000 } }).detectSync(text);
  expect(type).toMatchObject({ mime: 'text/plain', limit: 'textBytes' });
});

describe('added rules', () => {
  test('come before the built-in ones', () => {
    const rule = { mime: 'application/x-recipe', opens: '[recipe]', comments: [';'], contains: /^serves=/gm };
    const registry = alone({}, textDetector.withRules([rule]));
    const text = Buffer.from('; Soup\n[Recipe]\nserves=2\n');
    expect([registry.detectSync(text).mime, registry.detectSync(text).mime]).toEqual([rule.mime, rule.mime]);
    expect(registry.types.isA(rule.mime, 'text/plain')).toBe(true);
    expect(alone().detectSync(text).mime).toBe('text/x-ini');
  });

  test.each([{}, { opens: '' }, { opens: 3 }, { pattern: 'a' }, { check: true }])('%j is refused', (rule) => {
    expect(() => textDetector.withRules([{ mime: 'text/x-a', ...rule }])).toThrow(/The rule for text\/x-a/);
  });
});

test('a cut or damaged sample is still text', () => {
  const registry = alone();
  const texts = samples
    .map(([, text]) => text)
    .filter((text) => text.length < 500 && !text.includes('\0') && text[0] !== '\x1e');
  fc.assert(
    fc.property(fc.constantFrom(...texts), fc.nat(80), fc.string({ minLength: 1 }), (text, length, tail) => {
      expect(registry.detectSync(Buffer.from(text.slice(0, length) + tail)).charset).toBe('utf-8');
    }),
    { seed: 1, numRuns: 1000 },
  );
});
