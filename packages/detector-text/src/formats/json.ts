import type { DetectionInput, Finding } from '@filesniff/core';
import { MARK_OPTIONAL, type TextFormat, type TextSample } from '../format.js';
import { type JsonScan, scanJson } from '../syntax/json.js';
import { vocabularies } from './json-vocabularies.js';

const JSON_TYPE = 'application/json';
const NDJSON = 'application/x-ndjson';
const JSON5 = 'application/json5';
const RECORD_SEPARATOR = '\x1e';
/** A file that ends inside a value is damaged JSON only if this much of it is sound. */
const LEAST_ITEMS_OF_CUT_FILE = 3;
/** Fewer items than this in a whole sample mean that one long string hides the rest. */
const LEAST_ITEMS_OF_SAMPLE = 8;

function isBelievable({ state, items, documents, dialect }: JsonScan, { complete }: TextSample): boolean {
  if (state === 'invalid' || (documents > 1 && dialect !== 'strict')) return false;
  if (state === 'open' && complete) return items >= LEAST_ITEMS_OF_CUT_FILE;
  return dialect === 'strict' || items > 1;
}

function checkJson(sample: TextSample): Finding | undefined {
  if (sample.text[0] === RECORD_SEPARATOR) return undefined;
  const scan = scanJson(sample.text, sample.limits.nesting);
  if (!isBelievable(scan, sample)) return undefined;
  if (scan.state === 'too-deep') {
    sample.reachLimit('nesting');
    return { confidence: 'guess' };
  }
  if (scan.dialect === 'json5') return { mime: JSON5, confidence: 'guess' };
  const confidence = sample.complete && scan.state === 'closed' ? 'certain' : 'likely';
  if (scan.documents > 1) return { mime: NDJSON, confidence };
  const vocabulary = vocabularies.find(({ matches }) => matches(scan.fields));
  if (vocabulary) return { mime: vocabulary.mime, confidence, evidence: 'its keys' };
  if (scan.items < LEAST_ITEMS_OF_SAMPLE) sample.askForMore();
  // `[1]` and `{}` are as good in many other languages.
  const isWeak = scan.dialect === 'comments' || (sample.complete && scan.items < 2);
  return { confidence: isWeak ? 'guess' : confidence };
}

const OPENS_LIKE_JSON = /^\s*(?:\{\s*["}]|\[\s*["{[])/;

/** Scalars, and documents with a slip in them, are JSON if their name says so. */
function fitsJson({ text = '', found, types, limits }: DetectionInput): boolean {
  if (found !== undefined && types.isA(found, JSON_TYPE)) return true;
  return OPENS_LIKE_JSON.test(text) || text.trim() === '' || scanJson(text, limits.nesting).state !== 'invalid';
}

const KIND_OF_JSON = { ...MARK_OPTIONAL, parent: JSON_TYPE, fits: fitsJson };

export const json: readonly TextFormat[] = [
  // RFC 8259
  {
    mime: JSON_TYPE,
    description: 'JSON document',
    extensions: ['json'],
    aliases: ['text/json', 'text/x-json', 'application/x-json'],
    ...MARK_OPTIONAL,
    container: true,
    fits: fitsJson,
    opens: ['{', '['],
    comments: ['//'],
    check: checkJson,
  },
  {
    mime: NDJSON,
    description: 'Newline-delimited JSON',
    extensions: ['ndjson', 'jsonl'],
    aliases: ['application/ndjson', 'application/jsonl', 'application/jsonlines', 'application/x-jsonlines'],
    alsoNamed: ['json', 'log'],
    alsoDeclared: [JSON_TYPE],
    ...MARK_OPTIONAL,
    fits: fitsJson,
  },
  { mime: JSON5, description: 'JSON5 document', extensions: ['json5'], ...KIND_OF_JSON },
  // RFC 7464. Its separator is a control character, which a chain with no charset detector takes for binary.
  {
    mime: 'application/json-seq',
    description: 'JSON text sequence',
    alsoNamed: ['json'],
    binaryTail: true,
    check: ({ text, limits }) =>
      text[0] === RECORD_SEPARATOR &&
      /^.[{[]\s*["{[\d]/.test(text) &&
      scanJson(text.replaceAll(RECORD_SEPARATOR, ''), limits.nesting).state !== 'invalid',
  },
  ...vocabularies.map(({ matches: _, ...type }) => ({ ...KIND_OF_JSON, ...type })),
];
