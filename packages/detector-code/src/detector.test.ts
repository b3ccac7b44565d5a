import { assertConforms } from '@filesniff/core/testing';
import { createRegistry, detectName, detectSync, standardPlugins } from 'filesniff';
import { describe, expect, test } from 'vitest';
import { utf8, utf16le } from '#test/bytes';
import { codePlugin } from './index.js';
import { LANGUAGES } from './languages.js';
import { NOT_SOURCES, SOURCES } from './languages.samples.js';

const registry = createRegistry({ plugins: [codePlugin] });
const detect = (text, options) => registry.detectSync(utf8(text), options);
const typeOf = (name) => (name === 'wave.m' ? 'text/x-matlab' : detectName(name).mime);
const sources = Object.entries(SOURCES);
const PYTHON = SOURCES['basket.py'];
const SCALA_LIKE_JAVA = SOURCES['Basket.scala'].replace('package shop', 'package shop;\n\nimport java.util.Date;');

describe('by content', () => {
  test.each(sources)('gives %s the type of its name', (name, text) => {
    expect(detect(text).mime).toBe(typeOf(name));
  });

  test('has a sample of every language', () => {
    expect(new Set(sources.map(([name]) => typeOf(name)))).toEqual(
      new Set([...LANGUAGES.values()].map(({ mime }) => mime)),
    );
  });

  test('answers with a guess, and keeps the charset', () => {
    expect(detect(PYTHON)).toMatchObject({
      extension: 'py',
      basis: 'content',
      confidence: 'guess',
      detector: 'code',
      charset: 'utf-8',
    });
  });

  test.each(Object.entries(NOT_SOURCES))('leaves %s as it is', (_, text) => {
    expect(detect(text)).toEqual(detectSync(utf8(text)));
  });

  test.each(['x = 1\n', 'end\n', '# a remark\n', '\n\n\n'])('passes on %j, which says too little', (text) => {
    expect(detect(text).mime).toBe('text/plain');
  });

  test.each([
    ['CRLF', (text) => utf8(text.replaceAll('\n', '\r\n'))],
    ['CR', (text) => utf8(text.replaceAll('\n', '\r'))],
    ['a byte-order mark', (text) => utf8(`\ufeff${text}`)],
    ['UTF-16', (text) => utf16le(`\ufeff${text}`)],
    ['no last line break', (text) => utf8(text.trimEnd())],
  ])('reads files with %s', (_, save) => {
    expect(sources.filter(([name, text]) => registry.detectSync(save(text)).mime !== typeOf(name))).toEqual([]);
  });

  const terms = 'This program is free software, and comes with no warranty of any kind.\n';
  test.each([
    ['basket.py', (lines) => `# ${terms}`.repeat(lines)],
    ['stack.c', (lines) => `/*\n${terms.repeat(lines)}*/\n`],
    ['basket.rs', (lines) => `// ${terms}`.repeat(lines)],
    ['basket.ml', (lines) => `(*\n${terms.repeat(lines)}*)\n`],
    ['sales.sql', (lines) => `-- ${terms}`.repeat(lines)],
  ])('looks past a licence in %s, also one longer than the head', (name, licence) => {
    for (const lines of [20, 500]) expect(detect(licence(lines) + SOURCES[name]).mime).toBe(typeOf(name));
  });

  test('reads no further than textBytes', () => {
    const text = `# ${terms}`.repeat(500) + PYTHON;
    const limited = createRegistry({ plugins: [codePlugin], limits: { textBytes: 16_384 } });
    expect(limited.detectSync(utf8(text)).mime).toBe('text/plain');
  });

  test('overrules a look-alike', () => {
    expect(detect(SCALA_LIKE_JAVA).mime).toBe('text/x-scala');
  });

  test('never overrules what a browser would take for HTML', () => {
    expect(detect(`<p align="center">Basket</p>\n\n${SOURCES['guide.md']}`).mime).toBe('text/html');
  });

  test('refines an unknown #! line, but not a known one', () => {
    expect(detect(`#!/opt/shop/bin/run\n${PYTHON}`).mime).toBe('text/x-python');
    expect(detect(`#!/usr/bin/ruby\n${PYTHON}`).mime).toBe('application/x-ruby');
  });
});

describe('with claims', () => {
  test.each(sources)('the true name of %s is no mismatch', (name, text) => {
    expect(detect(text, { name })).toMatchObject({ mime: typeOf(name), mismatches: [] });
  });

  test('a name that fits wins over the model, as it would without it', () => {
    const names = [...Object.keys(SOURCES), 'a.h', 'a.hpp', 'a.jsx', 'a.less', 'a.scm', 'a.vue', 'a.gradle'];
    const faults = sources.flatMap(([source, text]) =>
      names.flatMap((name) => {
        const [usual, given] = [detectSync(utf8(text), { name }), detect(text, { name })];
        const isKept =
          usual.basis !== 'name' || given.mime === usual.mime || (source === 'wave.m' && name.endsWith('.m'));
        return isKept && given.mismatches.length <= usual.mismatches.length ? [] : [`${source} as ${name}`];
      }),
    );
    expect(faults).toEqual([]);
  });

  test('a name that fits wins over an overruled finding too', () => {
    expect(detect(SCALA_LIKE_JAVA, { name: 'Basket.java' })).toMatchObject({ mime: 'text/x-java', mismatches: [] });
  });

  test.each([
    ['basket.py', 'paste.txt', 'text/x-python'],
    ['guide.md', 'guide.txt', 'text/plain'],
    ['sales.sql', 'queries.LOG', 'text/plain'],
    ['basket.py', 'basket.py.orig', 'text/x-python'],
  ])('%s named %s is %s', (source, name, mime) => {
    expect(detect(SOURCES[source], { name })).toMatchObject({ mime, mismatches: [] });
  });

  test('a declared type that fits wins', () => {
    expect(detect(PYTHON, { declaredType: 'text/x-ruby' })).toMatchObject({
      mime: 'application/x-ruby',
      mismatches: [],
    });
  });

  test('a name that lies is still a mismatch', () => {
    expect(detect(PYTHON, { name: 'a.png' })).toMatchObject({
      mime: 'text/x-python',
      mismatches: [{ claimed: 'image/png' }],
    });
  });
});

test('changes nothing of what names stand for, or of how types descend', () => {
  const { types } = createRegistry();
  for (const { mime, alsoNamed } of LANGUAGES.values()) {
    expect(registry.types.byExtension(alsoNamed[0])).toEqual(types.byExtension(alsoNamed[0]));
    expect(registry.types.ancestors(mime)).toEqual(types.ancestors(mime));
    expect(registry.types.get(mime).description).toBe(types.get(mime).description);
  }
});

test('keeps the detector contract', () => {
  const samples = ['basket.py', 'stack.c', 'guide.md'].map((name) => ({
    bytes: utf8(SOURCES[name]),
    mime: typeOf(name),
  }));
  return assertConforms(codePlugin, [...samples, { bytes: utf8(NOT_SOURCES['a letter']) }], {
    plugins: standardPlugins,
  });
});
