import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { type Document, excerptsOf } from './excerpts.js';
import { archivesOf } from './fetch.js';
import { labelOf } from './labels.js';
import { lottery, type Package } from './packages.js';
import { filesOf } from './tar.js';

const MIN_BYTES = 40;
const MAX_BYTES = 24 * 1024;
const FILES_PER_CLASS = 60;
/** Languages that few packages have. */
const SCARCE = new Set('dart elixir groovy hcl julia kotlin powershell scala swift zig'.split(' '));
const FILES_PER_SCARCE_CLASS = 400;

const GENERATED =
  /\b(?:auto-?generated|generated (?:by|from|with|automatically|code|file)|automatically (?:generated|created)|do not (?:edit|modify))\b/i;
const NOT_OWN = /(?:^|\/)(?:node_modules|vendor|third_?party|\.pc)\/|\.min\.\w+$/;

const decode = (bytes: Buffer): string =>
  bytes
    .toString('utf8', 0, MAX_BYTES)
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n');

/** Debian compresses documentation, and Sphinx keeps its sources under another name. */
function asWritten(path: string, bytes: Buffer): [string, Buffer] {
  if (/^share\/doc\/.*\.gz$/.test(path)) return [path.slice(0, -'.gz'.length), gunzipSync(bytes)];
  return [path.replace(/\.rst\.txt$/, '.rst'), bytes];
}

function* documentsOf(source: Package, cache: string): Generator<Document> {
  const isProse = /^fortune/.test(source.name);
  for (const archive of archivesOf(source, cache)) {
    for (const file of filesOf(archive)) {
      const [path, bytes] = asWritten(...file);
      if (bytes.length < MIN_BYTES || NOT_OWN.test(path) || bytes.subarray(0, MAX_BYTES).includes(0)) continue;
      const label = labelOf(path, () => decode(bytes)) ?? (isProse && bytes.includes('\n%\n') ? '-prose' : undefined);
      if (!label && bytes.toString('latin1', 0, 2) !== '#!') continue;
      const text = isProse ? decode(bytes).replaceAll('\n%\n', '\n\n') : decode(bytes);
      // Many a manual page or catalogue is generated around text that people wrote.
      const isGenerated = label !== '-log' && GENERATED.test(text.slice(0, 1500));
      if (label && !isGenerated) yield { label, path, text };
      if (label || !isGenerated) yield* excerptsOf(path, text, label);
    }
  }
}

/** A header is in the one C-like language that its package is written in, if there is just one. */
function languageOfHeaders(groups: ReadonlyMap<string, readonly Document[]>): string | undefined {
  const count = (label: string): number => groups.get(label)?.length ?? 0;
  const family = ['c', 'cpp', 'objectivec'];
  const total = family.reduce((sum, label) => sum + count(label), 0);
  return family.find((label) => count(label) > 0.95 * total);
}

function choose(source: Package, cache: string): Document[] {
  const groups = new Map<string, Document[]>();
  const add = (document: Document): void => {
    const key = document.isExcerpt ? `${document.label} excerpt` : document.label;
    if (!groups.has(key)) groups.set(key, []);
    if (document.text.length >= MIN_BYTES) groups.get(key)?.push(document);
  };
  for (const document of documentsOf(source, cache)) add(document);
  const label = languageOfHeaders(groups);
  for (const header of groups.get('header') ?? []) {
    const own = /^(?:#import|@interface|@protocol) /m.test(header.text) ? 'objectivec' : label;
    if (own) add({ ...header, label: own });
  }
  groups.delete('header');
  return [...groups.values()].flatMap((documents) =>
    documents
      .map((document) => ({ document, ticket: lottery(document.path) }))
      .sort((one, other) => one.ticket - other.ticket)
      .map(({ document }) => document)
      .filter(({ label }, index) => index < (SCARCE.has(label) ? FILES_PER_SCARCE_CLASS : FILES_PER_CLASS)),
  );
}

/** A fair sample of the package's labelled files. It is kept in the cache. */
export function collect(source: Package, cache: string): Document[] {
  const file = join(cache, 'samples', `${source.id}.json`);
  if (!existsSync(file)) {
    mkdirSync(join(cache, 'samples'), { recursive: true });
    writeFileSync(file, JSON.stringify(choose(source, cache)));
  }
  return JSON.parse(readFileSync(file, 'utf8'));
}
