import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { createRegistry, definePlugin } from 'filesniff';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { bytes, randomBytes, utf8 } from '#test/bytes';
import { temporaryFolder, writeTree } from '#test/folders';
import { tablesPlugin, useTables } from './index.js';

vi.mock('./files.js', async (importOriginal) => {
  const files = await importOriginal();
  const readIfPresent = (path) => (path === '/etc/mime.types' ? 'x/system a b c d e' : files.readIfPresent(path));
  return { ...files, readIfPresent };
});

const folder = temporaryFolder();
const TEXT = utf8('Hello there.\n');
const PDF = bytes('%PDF-1.7\n%', [0xe2, 0xe3, 0xcf, 0xd3], '\n1 0 obj\n<<>>\nendobj\n');
const withTables = (options) => createRegistry({ plugins: [tablesPlugin.with(options)] });
const failure = (code, message) => expect.objectContaining({ code, message: expect.stringContaining(message) });

function useHome(files) {
  const home = writeTree(folder, files);
  vi.stubEnv('HOME', home);
  vi.stubEnv('USERPROFILE', home);
  return home;
}
afterEach(() => vi.unstubAllEnvs());

describe('layers', () => {
  test('each outranks those below it', () => {
    useHome({
      '.mime.types': 'x/user a b c d',
      'first.types': 'x/first a b c',
      'second.types': 'x/earlier-line c\nx/second a b c',
      'saved.json': { version: 1, entries: [{ mime: 'x/saved', extensions: ['a', 'b'] }] },
    });
    const plugin = definePlugin({ id: 'p', rules: { extension: [{ mime: 'x/plugin', extensions: ['e', 'f'] }] } });
    const tables = tablesPlugin.with({
      entries: [{ mime: 'x/code', extensions: ['a'] }],
      overrides: '~/saved.json',
      files: ['~/first.types', '~/second.types'],
      user: true,
      system: true,
    });
    const registry = createRegistry({ plugins: [plugin, tables] });
    expect([...'abcdefh'].map((extension) => registry.detectName(`n.${extension}`).mime).join(' ')).toBe(
      'x/code x/saved x/second x/user x/system x/plugin text/x-chdr',
    );
  });

  test('user and system files are read only when asked for, and may be absent', () => {
    useHome({ '.mime.types': 'x/user c' });
    expect(withTables({}).detectName('n.c').mime).toBe('text/x-csrc');
    useHome({});
    expect(withTables({ user: true }).detectName('n.c').mime).toBe('text/x-csrc');
  });

  test.each([
    [{ files: ['~/absent'] }, 'ERR_IO', 'absent'],
    [{ files: ['~/'] }, 'ERR_IO', 'not a regular file'],
    [{ files: ['~/bad'] }, 'ERR_CONFIG', 'bad: line 2'],
    [{ files: ['~/huge'] }, 'ERR_CONFIG', 'at most'],
    [{ files: 'a' }, 'ERR_CONFIG', '"files" must be a list of paths'],
    [{ sytem: true }, 'ERR_CONFIG', '"sytem" is unknown'],
    [{ entries: [{ mime: 'a/b', extension: 'c' }] }, 'ERR_CONFIG', 'entries[0]: expected only'],
    [{ entries: [null] }, 'ERR_CONFIG', 'entries[0]: expected a media type'],
  ])('%j is refused', (options, code, message) => {
    useHome({ bad: 'a/b c\nnonsense', huge: '#'.repeat(2 ** 21) });
    expect(() => useTables(createRegistry(), options)).toThrow(failure(code, message));
  });
});

describe('a mapped name', () => {
  const registry = withTables({
    entries: [
      { mime: 'application/x-acme', extensions: ['acme', 'dat'], patterns: ['*CIND'] },
      { mime: 'text/x-note', extensions: ['txt'], description: 'Note' },
      { mime: 'application/x-ledger', extensions: ['ledger'], parent: 'application/json' },
      { mime: 'application/pdf', extensions: ['invoice'] },
      { mime: 'image/x-scan', extensions: ['scan'] },
      { mime: 'application/x-gzip', extensions: ['tgz'] },
      { mime: 'video/mp2t', extensions: ['ts'] },
    ],
  });

  test.each([
    ['a.ACME', TEXT, 'application/x-acme', 'name', 0],
    ['a.dat', randomBytes(512), 'application/x-acme', 'name', 0],
    ['dir/01cind', TEXT, 'application/x-acme', 'name', 0],
    ['a.txt', TEXT, 'text/x-note', 'name', 0],
    ['a.ledger', utf8('{"a": 1}'), 'application/x-ledger', 'name', 0],
    ['a.invoice', PDF, 'application/pdf', 'content', 0],
    ['a.invoice', TEXT, 'text/plain', 'content', 1],
    ['a.acme', PDF, 'application/pdf', 'content', 1],
    ['a.scan', TEXT, 'text/plain', 'content', 0],
    ['a.ts', TEXT, 'application/typescript', 'name', 0],
  ])('case %#: %s', (name, content, mime, basis, mismatches) => {
    const type = registry.detectSync(content, { name });
    expect([type.mime, type.basis, type.mismatches.length]).toEqual([mime, basis, mismatches]);
  });

  test('describes a new type, and leaves a known one as it was', () => {
    expect(registry.detectName('a.acme')).toMatchObject({ extension: 'acme', description: 'ACME file' });
    expect(registry.detectName('a.txt').description).toBe('Note');
    expect(registry.detectName('a.invoice')).toMatchObject({ mime: 'application/pdf', extension: 'pdf' });
    expect(registry.detectName('a.tgz')).toMatchObject({ mime: 'application/gzip', inner: { extension: 'tar' } });
    expect(registry.detectSync(gzipSync(TEXT), { name: 'a.acme.gz' }).inner?.mime).toBe('application/x-acme');
  });

  test.each([
    ['most-specific', 'application/x-acme'],
    ['first-match', 'application/x-acme'],
    ['content-only', 'text/plain'],
  ])('text under %s is %s', (strategy, mime) => {
    expect(registry.detectSync(TEXT, { name: 'a.acme', strategy }).mime).toBe(mime);
  });
});

describe('overrides', () => {
  test('take effect at once, and can be replaced and removed', () => {
    const registry = createRegistry();
    const tables = useTables(registry);
    const typeOf = () => registry.detectSync(TEXT, { name: 'a.c' }).mime;
    tables.setOverride({ mime: 'application/x-one', extensions: ['c', 'one'] });
    expect(typeOf()).toBe('application/x-one');
    tables.setOverride({ mime: 'text/x-two', patterns: ['*.C'] });
    expect(typeOf()).toBe('text/x-two');
    tables.removeOverride({ extensions: ['.c'] });
    expect(typeOf()).toBe('text/x-csrc');
    expect(tables.listOverrides()).toEqual([{ mime: 'application/x-one', extensions: ['one'] }]);
    expect(() => tables.save()).toThrow(failure('ERR_CONFIG', 'give the option "overrides"'));
    expect(() => tables.setOverride({ mime: 'a/b' })).toThrow(failure('ERR_CONFIG', 'extensions or patterns'));
    expect(() => tables.removeOverride('c')).toThrow(failure('ERR_CONFIG', 'extensions or patterns'));
  });

  test('are saved with those that others saved meanwhile', () => {
    const home = useHome({});
    const options = { overrides: '~/new/saved.json' };
    const [first, second] = [useTables(createRegistry(), options), useTables(createRegistry(), options)];
    const entries = ['one', 'two'].map((name) => ({ mime: `x/${name}`, extensions: [name] }));
    first.setOverride(entries[0]);
    second.setOverride(entries[1]);
    first.save();
    second.save();
    expect(readdirSync(join(home, 'new'))).toEqual(['saved.json']);
    expect(JSON.parse(readFileSync(join(home, 'new/saved.json'), 'utf8'))).toEqual({ version: 1, entries });
    expect(withTables(options).detectSync(TEXT, { name: 'a.one' }).mime).toBe('x/one');
  });

  test.skipIf(process.platform === 'win32')('saving keeps a link and the permissions', () => {
    const home = useHome({ real: '' });
    chmodSync(join(home, 'real'), 0o600);
    symlinkSync('real', join(home, 'link'));
    useTables(createRegistry(), { overrides: '~/link' }).save();
    expect(lstatSync(join(home, 'link')).isSymbolicLink()).toBe(true);
    expect(statSync(join(home, 'real')).mode & 0o777).toBe(0o600);
    expect(JSON.parse(readFileSync(join(home, 'real'), 'utf8')).version).toBe(1);
  });

  test('load from UTF-16', () => {
    const text = '\uFEFF{"version": 1,\r\n"entries": [{"mime": "x/y", "extensions": ["z"]}]}';
    useHome({ saved: Buffer.from(text, 'utf16le') });
    expect(withTables({ overrides: '~/saved' }).detectName('a.z').mime).toBe('x/y');
  });

  test.each([
    ['{"version": 2, "entries": []}', 'has version 2, but this filesniff reads version 1'],
    ['{"entries": []}', 'expected "version": 1'],
    ['{"version": 1}', 'expected "entries"'],
    ['{"version": 1, "entries": [{"mime": "png"}]}', 'entries[0]: expected a media type'],
    ['{\n"version" 1}', 'line 2: expected JSON'],
  ])('the file %j is neither loaded nor overwritten', (text, message) => {
    const overrides = join(useHome({}), 'saved.json');
    const tables = useTables(createRegistry(), { overrides });
    writeFileSync(overrides, text);
    expect(() => useTables(createRegistry(), { overrides })).toThrow(failure('ERR_CONFIG', message));
    expect(() => tables.save()).toThrow(failure('ERR_CONFIG', message));
    expect(readFileSync(overrides, 'utf8')).toBe(text);
  });
});
