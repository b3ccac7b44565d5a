import { DetectorRegistry } from '@filesniff/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bytes, hex, le32, randomBytes, utf8 } from '#test/bytes';
import { testSamples, toBytes } from '#test/samples';
import { hostile, samples } from './detector.samples.js';
import { xmlPlugin } from './index.js';

const create = (limits = {}) => new DetectorRegistry({ plugins: [xmlPlugin], limits });
const registry = create();
const mimeOf = (content) => registry.detectSync(toBytes(content)).mime;

testSamples(samples);

test.each(hostile)('$name', ({ build, mime, limit }) => {
  const type = registry.detectSync(build());
  expect([type.mime, type.limit]).toEqual([mime, limit]);
});

test.each([
  '<html><body></body></html>',
  '<?xml version="1.0"?><html><body/></html>',
  '<!doctype html><html xmlns="http://www.w3.org/1999/xhtml"></html>',
  '<!DOCTYPE html><svg></svg>',
  '<div><b>a fragment</b></div>',
  '<SAMI><BODY></BODY></SAMI>',
  '<?XML version="1.0"?><scriptlet></scriptlet>',
  '<?php echo 1; ?><page/>',
  '<%@ page language="java" %>',
  '<jsp:useBean id="a"/>',
  '<template><p>{{ a }}</p></template>',
  '<Button size={1}>Svelte</Button>',
  '<Note>Markdown</Note>\n\n# Title\n',
  '<!-- Markdown -->\n# Title\n',
  '<alice> hello\n<bob> hi\n',
  '<one/><two/>',
  '<VirtualHost *:80>\n</VirtualHost>\n',
  '<https://example.org>',
  '     \n',
])('passes on %j', (text) => expect(mimeOf(text)).toBe('application/octet-stream'));

test('reads UTF-32 and EBCDIC, and leaves the charset to others', () => {
  const wide = bytes(...[...'<svg/>'].map((character) => le32(character.charCodeAt(0))));
  for (const content of [
    wide,
    Buffer.from(wide).swap32(),
    bytes(le32(0xfeff), wide),
    hex('4c6fa79493 6f6e 4ca2a587616e'),
  ]) {
    expect(mimeOf(content)).toBe('image/svg+xml');
    expect(registry.detectSync(content).charset).toBeUndefined();
  }
});

test('reads names in the declared encoding', () => {
  const own = create().addRules('xml', { mime: 'x/menu', root: 'café' });
  expect(own.detectSync(bytes('<?xml version="1.0" encoding="ISO-8859-1"?><caf\xe9/>')).mime).toBe('x/menu');
});

test('the root is found wherever the head ends', () => {
  for (let pad = 8100; pad < 8200; pad++) {
    expect(mimeOf(`<!--${'a'.repeat(pad)}--><!DOCTYPE g><g xmlns="http://www.w3.org/2000/svg"/>`)).toBe(
      'image/svg+xml',
    );
  }
});

test('textBytes bounds the search', () => {
  const content = utf8(`<?xml version="1.0"?><!--${'a'.repeat(200)}--><svg/>`);
  expect(create({ textBytes: 100 }).detectSync(content)).toMatchObject({ mime: 'application/xml', limit: 'textBytes' });
});

test('added rules come first and are kinds of XML', () => {
  const own = create().addRules('xml', { mime: 'x/icon', attributes: { class: 'icon*' } });
  expect(own.detectSync(utf8('<svg class="icon big"/>')).mime).toBe('x/icon');
  expect(own.detectSync(utf8('<svg/>')).mime).toBe('image/svg+xml');
  expect(own.types.isA('x/icon', 'text/xml')).toBe(true);
});

test.each([
  { mime: 'x/y' },
  { mime: 'nonsense', root: 'a' },
  { mime: 'x/y', root: 'p:a' },
  { mime: 'x/y', root: [] },
  { mime: 'x/y', root: 'a', namspace: 'urn:a' },
  { mime: 'x/y', namespace: /a/ },
  { mime: 'x/y', attributes: {} },
  { mime: 'x/y', root: 'a', or: [{}] },
  null,
])('refuses the rule %j', (rule) => {
  expect(() => create().addRules('xml', rule)).toThrow(expect.objectContaining({ code: 'ERR_INVALID_RULE' }));
});

test('random bytes behind a tag are not XML', () => {
  for (let seed = 1; seed < 200; seed++)
    expect(mimeOf(bytes('<q1>', randomBytes(9000, seed)))).toBe('application/octet-stream');
});

test('any jumble of markup gets an answer', () => {
  const pieces = fc.constantFrom(
    ...'<?xml|?>|<!--|-->|<!DOCTYPE |<!ENTITY a |[|]|<|>|/|"|\'|=|&a;|&#x110000;|a|xmlns| '.split('|'),
  );
  const answers = ['application/xml', 'application/octet-stream'];
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 30 }), (parts) => answers.includes(mimeOf(`<${parts.join('')}`))),
    { seed: 1, numRuns: 2000 },
  );
});
