import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { archivesOf } from './fetch.js';
import { isLanguage, labelOf, labelOfName } from './labels.js';
import { lottery, type Package } from './packages.js';
import { filesOf } from './tar.js';

export interface Document {
  label: string;
  path: string;
  text: string;
  /** Cut out of another file, so not fit to measure with. */
  isExcerpt?: boolean;
}

const MIN_BYTES = 40;
const MAX_BYTES = 24 * 1024;
const FILES_PER_CLASS = 60;
/** Languages that few packages have. */
const SCARCE = new Set('dart elixir groovy hcl julia kotlin powershell scala swift zig'.split(' '));
const FILES_PER_SCARCE_CLASS = 400;
const MIN_EXCERPT = 150;
const TRANSLATED_CHARACTERS = 2500;

const GENERATED =
  /\b(?:auto-?generated|generated (?:by|from|with|automatically|code|file)|automatically (?:generated|created)|do not (?:edit|modify))\b/i;
const NOT_OWN = /(?:^|\/)(?:node_modules|vendor|third_?party|\.pc)\/|\.min\.\w+$/;
const FENCE = /^```(\w+)\n([\s\S]*?)^```/gm;

const decode = (bytes: Buffer): string =>
  bytes
    .toString('utf8', 0, MAX_BYTES)
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n');

/** Code in Markdown fences adds authors and short samples. Shell fences are left out, as most are transcripts. */
function* fencedCode({ path, text }: Document): Generator<Document> {
  for (const { 1: name = '', 2: code = '', index } of text.matchAll(FENCE)) {
    const label = labelOfName(name.toLowerCase());
    if (!label || !isLanguage(label) || label === 'shell' || code.length < MIN_EXCERPT || /^\S*[$>] /m.test(code))
      continue;
    yield { label, path: `${path}#${index}`, text: code, isExcerpt: true };
  }
}

/** The longer translations of a gettext catalogue, as prose in its language. */
function translatedProse(path: string, catalogue: string): Document {
  const messages = [...catalogue.matchAll(/^msgstr ((?:".*"\n)+)/gm)].slice(1);
  const sentences = messages
    .map(([, lines = '']) => lines.replace(/^"|"$/gm, '').replace(/\\n/g, '').trim())
    .filter((sentence) => sentence.length > 50 && !/[<%\\]/.test(sentence));
  return {
    label: '-prose',
    path: `${path}#prose`,
    text: sentences.join('\n\n').slice(0, TRANSLATED_CHARACTERS),
    isExcerpt: true,
  };
}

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
      if (!label) continue;
      const text = isProse ? decode(bytes).replaceAll('\n%\n', '\n\n') : decode(bytes);
      if (label === '-log' || !GENERATED.test(text.slice(0, 1500))) yield { label, path, text };
      if (label === 'markdown') yield* fencedCode({ label, path, text });
      if (path.endsWith('.po')) yield translatedProse(path, text);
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
  if (label) for (const header of groups.get('header') ?? []) add({ ...header, label });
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
