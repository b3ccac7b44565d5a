import { createRegistry, detectSync, types } from 'filesniff';
import { createPolicy } from 'filesniff/upload';
import mimeDb from 'mime-db';
import { expect, test } from 'vitest';
import { loadSampleModules } from '#test/all-samples';
import { utf8 } from '#test/bytes';
import { PNG } from '#test/files';
import { toBytes } from '#test/samples';

const samples = (await loadSampleModules()).flatMap((module) => module.samples);
const sampleOf = (mime) => toBytes(samples.find(([type]) => type === mime)[1]);

test.each([
  ['application/grib', 'application/x-grib'],
  ['font/sfnt', 'font/ttf'],
  ['text/x-script.python', 'text/x-python'],
  ['application/epub', 'application/epub+zip'],
  ['application/x-compressed-tar', 'application/gzip'],
])('%s resolves to %s everywhere', async (name, mime) => {
  expect([types.canonical(name.toUpperCase()), types.get(name).mime, types.isA(mime, name)]).toEqual([
    mime,
    mime,
    true,
  ]);
  expect(detectSync(sampleOf(mime), { declaredType: name })).toMatchObject({ mime, mismatches: [] });
  expect((await createPolicy({ allow: [name] }).check(sampleOf(mime))).ok).toBe(true);
});

test("a user's own type may take such a name", () => {
  const registry = createRegistry();
  expect(registry.types.canonical('text/x-log')).toBe('text/plain');
  registry.addTypes({ mime: 'text/x-log', description: 'Log' });
  expect(registry.types.get('text/x-log').description).toBe('Log');
});

test('no type that mime-db gives for an extension is a mismatch for a sample that bears it', () => {
  const byExtension = new Map();
  for (const [mime, { extensions = [] }] of Object.entries(mimeDb)) {
    for (const extension of extensions) byExtension.set(extension, [...(byExtension.get(extension) ?? []), mime]);
  }
  const flagged = samples.flatMap(([mime, content]) =>
    (types.get(mime)?.extensions ?? []).flatMap((extension) =>
      (byExtension.get(extension) ?? [])
        .filter(
          (declaredType) =>
            detectSync(toBytes(content), { name: `a.${extension}`, declaredType }).mismatches.length > 0,
        )
        .map((declaredType) => `${mime} as ${declaredType}`),
    ),
  );
  expect(flagged).toEqual([]);
});

test('such a type is a mismatch where the name is one', () => {
  const declaredType = 'application/rls-services+xml';
  expect(detectSync(utf8('fn main() {}\n'), { declaredType }).mismatches).toEqual([]);
  expect(detectSync(PNG, { name: 'a.rs', declaredType }).mismatches).toHaveLength(2);
});

test.each([
  ['application/msword2', 'application/msword'],
  ['application/vnd.ms-excel.sheet.4', 'application/vnd.ms-excel'],
  ['application/x-starcalc', 'application/vnd.stardivision.calc'],
  ['application/x-sqlite2', 'application/vnd.sqlite3'],
  ['image/x-portable-pixmap', 'image/x-portable-anymap'],
  ['audio/amr-wb', 'audio/amr', 'a.amr'],
])('%s is admitted as %s', async (mime, family, name) => {
  const verdict = await createPolicy({ allow: [family] }).check(sampleOf(mime), { name, declaredType: family });
  expect(verdict).toMatchObject({ ok: true, type: { mime, mismatches: [] } });
});
