import {
  concatBytes,
  type DetectionInput,
  decodeText,
  type FileTypeDetector,
  type Finding,
  type Reading,
} from '@filesniff/core';
import { extensionOf, isClaimedAsOther } from './claimed.js';
import { LANGUAGES } from './languages.js';
import type { Recognition } from './recognise.js';

const PLAIN_TEXT = 'text/plain';
/** Fewer tokens than this say too little. */
const MIN_TOKENS = 6;
/** A head with fewer tokens is mostly comments, so more is read, up to `MAX_BYTES`. */
const ENOUGH_TOKENS = 100;
const MAX_BYTES = 64 * 1024;

/** The probability that a language needs to stand in for a finding that says nothing of the syntax. */
const SURE = 0.5;
/** What it needs with few tokens, or as one of the documents whose marks plain text borrows. */
const SURER = 0.7;
const FEW_TOKENS = 16;
const DOCUMENTS = new Set(['markdown', 'rst']);
/** What it takes to overrule a look-alike. */
const VERY_SURE = 0.9;

const VAGUE = [PLAIN_TEXT, 'text/x-script'];
/** Findings that rest on a likeness which source code may have too. HTML is not one: a browser would still run it. */
const LOOK_ALIKES = [
  'application/yaml',
  'application/toml',
  'text/x-ini',
  'text/x-java',
  'text/csv',
  'text/tab-separated-values',
];

/** No language opens with a date and time, and a log that does may go on to quote any amount of code. */
const LOG_ENTRY = /^\[?(?:\d{2,4}[-/.]\d\d[-/.]\d{2,4}|(?:[A-Z][a-z]{2} ){1,2}[ \d]?\d)[ T]\d\d:\d\d:\d\d/;

/** Nor with a level, as in `INFO:root:` and `[ERROR] `. */
const LOG_LEVEL =
  /^(?:(?:DEBUG|INFO|WARNING|ERROR|CRITICAL):[\w.]+:|\[(?:TRACE|DEBUG|INFO|WARN(?:ING)?|ERROR|FATAL) ?\] )/;

let loaded: typeof import('./recognise.js') | undefined;

function recognise(text: string): Recognition {
  loaded ??= require('./recognise.js') as typeof import('./recognise.js');
  return loaded.recognise(text);
}

function probabilityNeeded({ label, tokens }: Recognition, { found = PLAIN_TEXT, name }: DetectionInput): number {
  const extension = extensionOf(name);
  if (extension === 'log' || (extension === 'txt' && DOCUMENTS.has(label))) return Number.POSITIVE_INFINITY;
  if (!VAGUE.includes(found)) return VERY_SURE;
  return DOCUMENTS.has(label) || tokens < FEW_TOKENS ? SURER : SURE;
}

function toFinding(recognition: Recognition, input: DetectionInput): Finding | undefined {
  const { label, probability, tokens } = recognition;
  const language = LANGUAGES.get(label);
  if (!language || language.mime === input.found || tokens < MIN_TOKENS) return undefined;
  if (probability < probabilityNeeded(recognition, input) || isClaimedAsOther(language, input)) return undefined;
  return {
    mime: language.mime,
    confidence: 'guess',
    evidence: `its tokens, with a probability of ${probability.toFixed(2)}`,
  };
}

function* readOn(input: DetectionInput, charset: string): Reading<Finding | undefined> {
  const { head, limits } = input;
  const more = yield { offset: head.length, length: Math.min(MAX_BYTES, limits.textBytes) - head.length };
  return toFinding(recognise(decodeText(concatBytes([head, more]), charset)), input);
}

export const codeDetector: FileTypeDetector = {
  id: 'code',
  refines: [...VAGUE, ...LOOK_ALIKES],
  types: [...LANGUAGES.values()],
  detect(input) {
    const { found = PLAIN_TEXT, text, charset } = input;
    if (!text || !charset || !(VAGUE.includes(found) || LOOK_ALIKES.includes(found))) return undefined;
    if (LOG_ENTRY.test(text) || LOG_LEVEL.test(text)) return undefined;
    const recognition = recognise(text);
    const hasMore = !input.complete && input.head.length < Math.min(MAX_BYTES, input.limits.textBytes);
    const wantsMore = recognition.tokens < ENOUGH_TOKENS && !recognition.isFull;
    return wantsMore && hasMore ? readOn(input, charset) : toFinding(recognition, input);
  },
};
