import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { file, zip } from '../../containers/src/zip/zip.fixtures.js';
import { blocks, codesOf, pagesOf, read } from './extract.fixtures.js';
import { createExtractor } from './index.js';

const run = (extract, { limits, ...options } = {}) =>
  createExtractor({ extractors: [{ id: 'own', types: ['application/json'], extract }], limits }).extract(
    Buffer.from('{"a":1}'),
    {
      language: false,
      ...options,
    },
  );

test('embedded text follows the pages, unless it is inline or turned off', async () => {
  const extract = async (_, sink) => {
    sink.page();
    await sink.embed(Buffer.from('attached'), { name: 'a.txt' });
    await sink.embed(Buffer.from('in place'), { inline: true });
    sink.page('ii');
    sink.page();
    sink.paragraph('last');
  };
  const result = await run(extract);
  expect(result.text).toBe(blocks('in place', 'last', 'a.txt', 'attached'));
  expect(pagesOf(result)).toEqual([
    ['1', 'in place'],
    ['ii', ''],
    ['3', 'last'],
  ]);
  expect(result.embedded).toMatchObject([{ name: 'a.txt', text: 'attached' }, { text: 'in place' }]);
  expect(await run(extract, { embedded: false })).toMatchObject({ text: 'last', embedded: [] });
});

test('metadata alone drops text, keeps the first value of each fact, and is plain data', async () => {
  const result = await run(
    (input, sink) => {
      sink.paragraph('text');
      sink.metadata({
        title: ' ',
        author: 'A\0',
        keywords: [' a', ''],
        pages: Number.NaN,
        extra: { wanted: input.wantsText },
      });
      sink.metadata({ title: 'T', author: 'B', extra: { when: new Date(0), bytes: Buffer.of(1) } });
    },
    { metadataOnly: true },
  );
  expect(result.text).toBe('');
  expect(result.metadata).toStrictEqual({
    title: 'T',
    author: 'A',
    keywords: ['a'],
    extra: { wanted: false, when: '1970-01-01T00:00:00.000Z' },
  });
});

test('a failure is an error before any text, and a warning after some', async () => {
  const failing = (text) => (_, sink) => {
    sink.paragraph(text);
    throw new Error('no more');
  };
  await expect(run(failing(''))).rejects.toMatchObject({
    code: 'ERR_EXTRACTOR_FAILED',
    extractor: 'own',
    mime: 'application/json',
  });
  expect(await run(failing('some'))).toMatchObject({
    text: 'some',
    warnings: [{ code: 'damaged', message: 'no more' }],
  });
});

test('one bad attachment does not lose the rest', async () => {
  const result = await read(
    zip([file('bad.pdf', '%PDF-1.4\nnothing'), { name: 'locked', content: 'x', flags: 1 }, file('good.txt', 'kept')]),
  );
  expect(result.text).toBe(blocks('bad.pdf', 'locked', 'good.txt', 'kept'));
  expect(codesOf(result)).toEqual(['embedded-failed', 'encrypted']);
});

test.each([
  ['waits for ever', () => new Promise(() => {})],
  [
    'writes nothing for ever',
    (_, sink) => {
      for (;;) sink.paragraph('');
    },
  ],
])('an extractor that %s ends at the time limit with what it had', async (_, hang) => {
  const extract = (input, sink) => {
    sink.paragraph('so far');
    return hang(input, sink);
  };
  expect(await run(extract, { limits: { timeMs: 300 } })).toMatchObject({ text: 'so far', limit: 'timeMs' });
});

test('an abort rejects with its reason, and reaches the extractor', async () => {
  const controller = new AbortController();
  let heard: AbortSignal;
  const extract = ({ signal }) => {
    heard = signal;
    controller.abort(new Error('enough'));
    return new Promise(() => {});
  };
  await expect(run(extract, { signal: controller.signal })).rejects.toThrow('enough');
  expect(heard.aborted).toBe(true);
});

const BOMB = Buffer.alloc(8 << 20, 'a ');
const nested = (depth) => (depth === 0 ? Buffer.from('core') : zip([file(`level${depth}`, nested(depth - 1))]));

test.each([
  ['a gzip bomb', gzipSync(BOMB), { unpackedBytes: 1 << 20 }],
  ['a zip bomb', zip([file('a', BOMB)]), { unpackedBytes: 1 << 20 }],
  ['a zip bomb that hides its size', zip([{ name: 'a', content: BOMB, size: 9 }]), { unpackedBytes: 1 << 20 }],
  ['a deeply nested archive', nested(40), { depth: 8 }],
  ['an archive of many files', zip(['a', 'b', 'c', 'd']), { embeddedFiles: 2 }],
  ['deep XML', Buffer.from(`<?xml version="1.0"?>${'<a>'.repeat(99)}`), { nesting: 50 }],
  ['long text in an archive', zip([file('a', BOMB), file('b', BOMB)]), { outputChars: 100 }],
])('%s ends at its limit, and the next file is served', async (_, bytes, limits) => {
  const extractor = createExtractor({ limits });
  const result = await extractor.extract(bytes, { language: false });
  expect(result).toMatchObject({ limit: Object.keys(limits)[0], warnings: [{ code: 'limit' }] });
  expect(result.text.length).toBeLessThanOrEqual(100);
  expect((await extractor.extract(nested(1), { language: false })).text).toBe(blocks('level1', 'core'));
});

test('the output limit does not split a character', async () => {
  expect((await run((_, sink) => sink.paragraph('a😀😀'), { limits: { outputChars: 4 } })).text).toBe('a😀');
});
