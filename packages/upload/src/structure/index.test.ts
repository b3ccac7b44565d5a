import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createRegistry } from 'filesniff';
import { afterAll, expect, test } from 'vitest';
import { bytes, layout, le16, randomBytes } from '#test/bytes';
import { inChunks } from '#test/files';
import { compoundFile } from '../../../containers/src/compound-file/compound-file.fixtures.js';
import { createPolicy } from '../policy.js';
import { PHP, PLAIN_SCRIPT } from './check.fixtures.js';
import { COSTLY_UPLOADS } from './costly.fixtures.js';
import {
  gif,
  heif,
  jpeg,
  MP4_TYPE,
  mp4,
  PNG_DATA,
  png,
  pngChunk,
  pngHeader,
  pngOf,
  webp,
} from './media/media.fixtures.js';
import { pdf, stream } from './pdf/pdf.fixtures.js';
import { DOCX, DOCX_MEMBERS, ODT_MEMBERS, soundZip } from './zip/zip.fixtures.js';

const folder = mkdtempSync(join(tmpdir(), 'filesniff-structure-'));
afterAll(() => rmSync(folder, { recursive: true }));

// So that a stream of 1 MB is one whose middle is let go.
const registry = createRegistry({ limits: { streamBytes: 300_000 } });
const policyWith = (options = {}) => createPolicy({ registry, verifyStructure: true, ...options });
const outcomeOf = ({ ok, reason, structureVerified }) => (ok ? structureVerified : reason.code);

const LONG = randomBytes(1_100_000);
const longPng = (size = 1) => pngOf(pngHeader(size, size), PNG_DATA, pngChunk('prVt', LONG));
const longDocx = (...more) => soundZip([...DOCX_MEMBERS, { content: LONG }, ...more], { descriptor: 'signed' });
const WORD = layout(5000, { 0: le16(0xa5ec) });
const LOCKED = compoundFile({ EncryptionInfo: 'x', EncryptedPackage: 'x' });

/** A compound file with its tables in the middle. */
const longDoc = (streams) => bytes(compoundFile({ Data: LONG, WordDocument: WORD, ...streams }), LONG);

test.each([
  ['PNG', png(), true],
  ['JPEG', jpeg(), true],
  ['GIF', gif(), true],
  ['WebP', webp(), true],
  ['HEIF', heif(), true],
  ['AVIF', heif({ brand: 'avif' }), true],
  ['MP4', mp4(), true],
  ['PDF', pdf(), true],
  ['docx', soundZip(DOCX_MEMBERS), true],
  ['a script that makes a WebP pass for any RIFF file', bytes(webp(), PHP), 'foreign-data'],
  ['a script behind an empty zip', bytes(soundZip([]), PHP), 'foreign-data'],
  ['a script behind a type box', bytes(MP4_TYPE, PHP), 'missing-part'],
  ['text', bytes('Some words.\n'), false],
  ['an OpenDocument macro', soundZip([...ODT_MEMBERS, { name: 'Basic/A/B.xml' }]), 'active-content'],
  ['an encrypted document', LOCKED, 'encrypted'],
  ['a long PNG', longPng(), true],
  ['a long pixel bomb', longPng(99_999), 'too-many-pixels'],
  ['a long PNG and a script', bytes(longPng(), PHP), 'foreign-data'],
  ['a long motion photo', bytes(jpeg(), mp4(LONG)), true],
  ['a long video, cut short', mp4(LONG).subarray(0, 900_000), 'truncated'],
  ['a long PDF', pdf([stream(LONG)]), true],
  ['a long PDF behind a script', bytes(PLAIN_SCRIPT, pdf([stream(LONG)])), 'foreign-data'],
  ['a long docx', longDocx(), true],
  ['a long docx with an encrypted part', longDocx({ name: 'b', flags: 1 }), 'encrypted'],
  ['a long .doc', longDoc({}), false],
  ['a long .doc with macros', longDoc({ Macros: { VBA: { dir: 'x' } } }), 'active-content'],
])('%s has one verdict as bytes, a Blob, a file and a stream', async (_, file, outcome) => {
  const policy = policyWith();
  const verdict = await policy.check(file);
  expect(outcomeOf(verdict)).toBe(outcome);
  const path = join(folder, 'file');
  writeFileSync(path, file);
  expect(await policy.check(new Blob([file]))).toEqual(verdict);
  expect(await policy.checkFile(path)).toEqual(verdict);
  for (const size of [file.length < 9999 ? 1 : 4097, 70_001])
    expect(await policy.check(inChunks(file, size))).toEqual(verdict);
});

test('without the option, structure is neither checked nor spoken of', async () => {
  const verdict = await policyWith({ verifyStructure: false, maxPixels: 1 }).check(bytes(png(9, 9), PHP));
  expect(Object.keys(verdict)).toEqual(['ok', 'type', 'safeName', 'size']);
});

test('guard stops a stream as soon as its fault is certain, unless its size might be the reason', async () => {
  const file = longPng(99_999);
  await expect(policyWith().guard(inChunks(file, 500_000))).rejects.toMatchObject({ code: 'too-many-pixels' });
  expect(outcomeOf(await policyWith({ maxBytes: 1e6 }).check(inChunks(file)))).toBe('too-large');
});

test('a stream is not passed if the part that may hold macros was let go', async () => {
  const file = compoundFile({ 'PowerPoint Document': LONG, 'Current User': 'x' });
  expect(outcomeOf(await policyWith().check(file))).toBe(false);
  expect(await policyWith().check(inChunks(file))).toMatchObject({
    reason: { code: 'limit-reached' },
    type: { limit: 'streamBytes' },
  });
});

test.each(['.docx', DOCX])('an encrypted document under %s passes only with allowEncrypted', async (entry) => {
  const check = async (options, name) =>
    outcomeOf(await policyWith({ allow: [entry], ...options }).check(LOCKED, { name }));
  expect(await check({}, 'a.docx')).toBe('encrypted');
  expect(await check({ allowEncrypted: true }, 'a.docx')).toBe(false);
  expect(await check({ allowEncrypted: true }, 'a.xlsx')).toBe('type-not-allowed');
});

test.each(COSTLY_UPLOADS)('$name', async ({ build, outcome }) => {
  const verdict = await policyWith({ maxUnpackedBytes: 5e7 }).check(build(100_000));
  expect(verdict.reason?.code ?? 'accepted').toBe(outcome);
});
