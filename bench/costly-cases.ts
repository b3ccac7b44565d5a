// Inputs whose cost could outgrow their size, for everything beside plain detection.
import { gzipSync } from 'node:zlib';
import {
  emptyBlocks,
  emptyHeaders,
  fullBlocks,
  longNames,
  numberedNames,
  sharedMember,
  tinyPaxRecords,
} from '../packages/containers/src/archive/costly.fixtures.js';
import { compoundFile, numbered } from '../packages/containers/src/compound-file/compound-file.fixtures.js';
import { COSTLY_UPLOADS } from '../packages/upload/src/structure/costly.fixtures.js';

export interface CostlyCase {
  name: string;
  /** `scale` is 1 or 10. */
  file?(scale: number): Uint8Array | string;
  /** Code that is not timed. It sees `path` and `scale`. */
  setup: string;
  /** An expression for a few words on the outcome. */
  call: string;
}

const GZIP_HEADER = gzipSync('').subarray(0, 10);
const RULE_MEMBERS = ['mimetype', '[Content_Types].xml', '[Content_Types].xml', 'META-INF/manifest.xml', 'content.xml'];

const times = (count: number, part: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => part(index)).join('');

const listing = (name: string, file: CostlyCase['file']): CostlyCase => ({
  name: `listing: ${name}`,
  file,
  setup: `const { listMembers } = require('filesniff/archive');
    async function list() {
      let count = 0, last;
      for await (last of listMembers(path, { depth: 8 })) count++;
      return count + ' results, then ' + (last?.error?.message ?? 'the end');
    }`,
  call: 'list()',
});

const detection = (name: string, file: CostlyCase['file']): CostlyCase => ({
  name: `detection: ${name}`,
  file,
  setup: '',
  call: "require('filesniff').detectFile(path).then(({ mime }) => mime)",
});

const POLICY = "const policy = require('filesniff/upload').createPolicy({ allow: ['text/plain'] });";
const OUTCOME = ".then(({ ok, reason }) => (ok ? 'accepted' : reason.code))";

/** Marks of two classes in the wrong order, which normalising has to sort. */
const withMarks = (name: string, count: number, call: string): CostlyCase => ({
  name: `${count * 10} combining marks: ${name}`,
  setup: `const names = require('filesniff/filename'); ${POLICY}
    const name = 'a' + '\\u0301'.repeat(${count / 2} * scale) + '\\u0323'.repeat(${count / 2} * scale) + '.txt';`,
  call,
});

const oneByteChunks = (name: string, setup: string, call: string): CostlyCase => ({
  name: `one-byte chunks: ${name}`,
  setup: `${setup}
    async function* chunks(byte) { for (let left = 25_000 * scale; left > 0; left--) yield Uint8Array.of(byte); }`,
  call,
});

const definitions = (name: string, body: (index: number) => string): CostlyCase => ({
  name: `definitions: ${name}`,
  file: (scale) => `<mime-info>${times(500 * scale, body)}</mime-info>`,
  setup: "const { loadMimeInfo } = require('filesniff/mime-info');",
  call: "require('filesniff').createRegistry({ plugins: [loadMimeInfo(path)] }).types.byExtension('same').length",
});

const STRUCTURE_CASES = COSTLY_UPLOADS.map(
  ({ name, build }): CostlyCase => ({
    name: `structure: ${name}`,
    file: (scale) => build(110_000 * scale),
    setup: `const policy = require('filesniff/upload').createPolicy({ verifyStructure: true });
      await policy.check(Buffer.from('Some text'));`,
    call: `policy.checkFile(path)${OUTCOME}`,
  }),
);

export const COSTLY_CASES: CostlyCase[] = [
  ...STRUCTURE_CASES,
  listing('entries that share empty blocks', (scale) =>
    sharedMember(emptyBlocks(150_000 * scale), numberedNames(300 * scale)),
  ),
  listing('names of 960 kB', (scale) => longNames(960_000, 10 * scale)),
  listing('names of 32 kB', (scale) => longNames(32_000, 50 * scale)),
  listing('pax headers of tiny records', (scale) => tinyPaxRecords(1_000_000, 6 * scale)),
  listing('chains of empty headers', (scale) => emptyHeaders(2000, 3 * scale)),
  listing('a bzip2 block again and again', (scale) => fullBlocks(100 * scale)),
  detection('entries that share empty blocks', (scale) =>
    sharedMember(emptyBlocks(150_000 * scale), [...RULE_MEMBERS, ...numberedNames(300 * scale)]),
  ),
  detection('a gzip of empty blocks', (scale) => Buffer.concat([GZIP_HEADER, emptyBlocks(150_000 * scale)])),
  detection('member names of 960 kB', (scale) => longNames(960_000, 10 * scale)),
  {
    name: 'a compound file of many streams',
    file: (scale) => compoundFile(numbered(500 * scale)),
    setup:
      "const { openCompoundFile } = require('filesniff/containers'); const bytes = require('node:fs').readFileSync(path);",
    call: 'openCompoundFile(bytes).then(async (file) => { for (const entry of file.entries) await file.read(entry); return file.entries.length; })',
  },
  withMarks('hasExtension', 6000, "names.hasExtension(name, 'txt')"),
  withMarks('hasExtension', 8000, "names.hasExtension(name, 'txt')"),
  withMarks('safeName', 8000, 'names.safeName(name).length'),
  withMarks('a host in displayUri', 8000, "names.displayUri('https://' + name).length"),
  withMarks('detectName', 8000, "require('filesniff').detectName(name).mime"),
  withMarks('a policy', 8000, `policy.check(Buffer.from('Some text'), { name })${OUTCOME}`),
  oneByteChunks('detectStream', '', "require('filesniff').detectStream(chunks(0)).then(({ type }) => type.mime)"),
  oneByteChunks(
    'guard',
    POLICY,
    'policy.guard(chunks(97)).then(async ({ stream }) => { let size = 0; for await (const { length } of stream) size += length; return size; })',
  ),
  {
    name: 'one-byte chunks: the service',
    file: (scale) =>
      `PUT /detect/stream HTTP/1.1\r\nhost: a\r\nconnection: close\r\ntransfer-encoding: chunked\r\n\r\n${'1\r\na\r\n'.repeat(25_000 * scale)}0\r\n\r\n`,
    setup: `const { url } = await require('filesniff/server').startServer({ port: 0 });
      const socket = require('node:net').connect(new URL(url).port, '127.0.0.1');
      const request = require('node:fs').readFileSync(path);`,
    call: "(socket.write(request), require('node:stream/consumers').text(socket).then((reply) => reply.split('\\r')[0]))",
  },
  {
    name: 'config: a chain of profiles',
    file: (scale) => {
      const link = (index: number): string => `,"p${index + 1}":{"extends":"p${index}","plugins":{"m${index}":false}}`;
      return `{"version":1,"defaultProfile":"p${1000 * scale}","profiles":{"p0":{}${times(1000 * scale, link)}}}`;
    },
    setup: "const { loadRegistry } = require('filesniff/config'); await import('inversify');",
    call: 'loadRegistry(path).then((registry) => registry.strategy)',
  },
  definitions(
    'a chain of parents',
    (index) => `<mime-type type="x/t${index + 1}"><sub-class-of type="x/t${index}"/></mime-type>`,
  ),
  definitions('one type again and again', (index) => `<mime-type type="x/t"><glob pattern="*.e${index}"/></mime-type>`),
  definitions(
    'types that share an extension',
    (index) => `<mime-type type="x/t${index}"><glob pattern="*.same"/></mime-type>`,
  ),
];
