import {
  assertKnownFields,
  concatBytes,
  type DetectionInput,
  decodeText,
  FilesniffError,
  type FileTypeDetector,
  type Finding,
  type Reading,
  type TypeDefinition,
} from '@filesniff/core';
import { decodeHead, decodeOpening } from './decoding.js';
import type { TextFormat } from './format.js';
import { FormatIndex, hasRule, openingsOf } from './format-index.js';
import { Sample } from './sample.js';

const PLAIN_TEXT = 'text/plain';
/** Each further read makes the sample this many times as long. */
const GROWTH = 8;
const IMPLIES_TEXT = /^text\/|\+(?:json|yaml|xml)$/;

function match(indexes: readonly FormatIndex[], sample: Sample): Finding | undefined {
  for (const index of indexes) {
    const finding = index.match(sample);
    if (finding) return finding;
  }
  return undefined;
}

function* readOn(
  indexes: readonly FormatIndex[],
  input: DetectionInput,
  charset: string,
  provisional: Finding | undefined,
): Reading<Finding | undefined> {
  let bytes = input.head;
  let finding = provisional;
  while (bytes.length < input.limits.textBytes) {
    const length = Math.min(bytes.length * GROWTH, input.limits.textBytes) - bytes.length;
    const more = yield { offset: bytes.length, length };
    bytes = concatBytes([bytes, more]);
    const isLast = more.length < length || length === 0;
    const sample = new Sample(decodeText(bytes, charset), bytes.length === input.size, input);
    finding = match(indexes, sample);
    if (isLast || !sample.wantsMore) return withCharset(finding, charset, input);
  }
  input.reachLimit('textBytes');
  return withCharset(finding, charset, input);
}

const withCharset = (finding: Finding | undefined, charset: string, input: DetectionInput): Finding | undefined =>
  input.charset === undefined ? { ...finding, charset } : finding;

function asType(format: TextFormat): TextFormat {
  return IMPLIES_TEXT.test(format.mime)
    ? { content: 'always', ...format }
    : { content: 'always', parent: PLAIN_TEXT, ...format };
}

function assertRule(rule: TextFormat): void {
  const refuse = (reason: string): never => {
    throw new FilesniffError('ERR_INVALID_RULE', `The rule for ${rule.mime} ${reason}`);
  };
  assertKnownFields('text', rule, ['opens', 'comments', 'pattern', 'contains', 'check', 'confidence', 'binaryTail']);
  const openings = openingsOf(rule);
  if (!Array.isArray(openings) || openings.some((opening) => typeof opening !== 'string' || !/^\S/.test(opening))) {
    refuse('has an opening that is not text, is empty or starts with white space');
  }
  if ([rule.pattern, rule.contains].some((given) => given !== undefined && !(given instanceof RegExp))) {
    refuse('must give "pattern" and "contains" as regular expressions');
  }
  if (rule.check !== undefined && typeof rule.check !== 'function') refuse('must give "check" as a function');
  if (rule.comments !== undefined && !Array.isArray(rule.comments)) refuse('must give "comments" as a list');
  if (!hasRule(rule)) refuse('needs "opens", "pattern", "contains" or "check"');
}

/** Earlier layers of formats are tried first. */
function detectorOf(layers: (readonly TextFormat[])[], types: readonly TypeDefinition[]): FileTypeDetector {
  let indexes: FormatIndex[] | undefined;
  let binaryIndexes: FormatIndex[] | undefined;
  return {
    id: 'text',
    refines: [PLAIN_TEXT],
    types,
    detect(input) {
      if (input.found !== undefined && input.found !== PLAIN_TEXT) return undefined;
      const { text, charset } = input.charset === undefined ? (decodeHead(input) ?? {}) : input;
      if (text === undefined || charset === undefined) {
        binaryIndexes ??= layers.map((formats) => new FormatIndex(formats.filter(({ binaryTail }) => binaryTail)));
        return match(binaryIndexes, new Sample(decodeOpening(input), false, input));
      }
      indexes ??= layers.map((formats) => new FormatIndex(formats));
      const sample = new Sample(text, input.complete, input);
      const finding = match(indexes, sample);
      return sample.wantsMore ? readOn(indexes, input, charset, finding) : withCharset(finding, charset, input);
    },
    withRules(added: readonly TextFormat[]) {
      added.forEach(assertRule);
      return detectorOf([[...added], ...layers], [...types, ...added.map(asType)]);
    },
  };
}

export const createTextDetector = (formats: readonly TextFormat[]): FileTypeDetector =>
  detectorOf(
    [formats],
    formats.map((format) => ({ sharesExtensions: true, ...asType(format) })),
  );
