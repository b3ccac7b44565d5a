import fc from 'fast-check';
import { createRegistry } from 'filesniff';
import { expect, test } from 'vitest';
import { bytes, randomBytes } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import {
  DOCX,
  docxMembers,
  endRecords,
  jarMembers,
  mimetype,
  zip,
  zipParts,
} from '../../../containers/src/zip/zip.fixtures.js';
import { hostile, samples } from './detect-zip.samples.js';

const registry = createRegistry();
const picture = { name: 'word/media/a.png', content: randomBytes(200_000), stored: true };

async function* streamOf(content: Uint8Array) {
  for (let at = 0; at < content.length; at += 5000) yield content.subarray(at, at + 5000);
}

testSamples(samples);

test.each(hostile)('$name', ({ build, mime, limit }) => {
  const type = registry.detectSync(build());
  expect([type.mime, type.limit]).toEqual([mime, limit]);
});

test.each([{}, { descriptors: true }, { zip64: true }, { descriptors: true, zip64: true }])(
  'local headers stand in for a missing directory: %o',
  (options) => {
    const { locals } = zipParts([picture, mimetype('application/epub+zip'), 'a'], options);
    expect(registry.detectSync(locals)).toMatchObject({ mime: 'application/epub+zip', confidence: 'likely' });
  },
);

test('a prefix without the content types goes by its parts', () => {
  expect(mimeOf(zipParts(['_rels/.rels', 'word/document.xml']).locals)).toBe(DOCX);
});

test.each([false, true])('a stored JAR does not make a cut-off zip one (descriptors: %s)', (descriptors) => {
  const { locals } = zipParts([{ name: 'a.jar', content: zip(jarMembers), stored: true }, 'b'], { descriptors });
  expect(mimeOf(locals)).toBe('application/zip');
});

test('a script stays a script with a plain zip behind it', () => {
  expect(mimeOf(bytes('#!/bin/sh\nexit\n', zip(['a.txt'])))).not.toBe('application/zip');
});

test('a stream too long to hold back has a limit only if it has not stated its type', async () => {
  const small = createRegistry({ limits: { streamBytes: 50_000 } });
  const stated = (await small.detectStream(streamOf(zip([...docxMembers, picture])))).type;
  expect([stated.mime, stated.confidence, stated.limit]).toEqual([DOCX, 'likely', undefined]);
  const hidden = (await small.detectStream(streamOf(zip([picture, ...docxMembers])))).type;
  expect([hidden.mime, hidden.limit]).toEqual(['application/zip', 'streamBytes']);
});

test('a directory that is cut short sets the limit, even under a stated type', () => {
  const type = createRegistry({ limits: { entries: 4 } }).detectSync(zip([...docxMembers, 'a', 'word/vbaProject.bin']));
  expect(type).toMatchObject({ mime: DOCX, confidence: 'likely', limit: 'entries' });
});

test('a 5 GB zip costs a few small reads', () => {
  const start = 5 * 2 ** 30;
  const head = zipParts(['film.mp4']).locals;
  const { locals, directory } = zipParts(docxMembers, { start, zip64: true });
  const tail = bytes(locals, directory, endRecords(3, directory.length, start + locals.length, true));
  let bytesRead = 0;
  const read = (offset: number, length: number) => {
    bytesRead += length;
    const part = Buffer.alloc(length);
    if (offset < head.length) head.copy(part, 0, offset);
    if (offset + length > start) tail.copy(part, Math.max(0, start - offset), Math.max(0, offset - start));
    return part;
  };
  expect(registry.detectSync({ head, size: start + tail.length, read })).toMatchObject({
    mime: DOCX,
    confidence: 'certain',
  });
  expect(bytesRead).toBeLessThan(64 * 1024);
});

test('a damaged zip is still a zip', () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, 0x50, 0x80, 0xff)), { maxLength: 8 });
  const property = fc.property(fc.boolean(), edits, (zip64, changes) => {
    const content = zip(docxMembers, { zip64 });
    for (const [at, byte] of changes) content[30 + (at % (content.length - 30))] = byte;
    expect(registry.types.isA(mimeOf(content), 'application/zip')).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
