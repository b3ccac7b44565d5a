import { assertKnownFields, FilesniffError, MediaType, type TypeDefinition } from '@filesniff/core';

/** A text, or any of several. A `*` at the start or the end of one stands for any characters. */
export type XmlPattern = string | readonly string[];

/** Conditions on the start of a document. All that are given must hold. */
export interface XmlMatch {
  /** The root element's name without its prefix, or any of several. */
  root?: string | readonly string[];
  /** The root element's namespace; `''` for none. */
  namespace?: XmlPattern;
  /** The public or the system identifier of the DOCTYPE. */
  doctype?: XmlPattern;
  /** Attributes of the root, by their names as written; `'*'` asks only that one be there. */
  attributes?: Readonly<Record<string, XmlPattern>>;
  /** The data of processing instructions ahead of the root, by their targets. */
  instructions?: Readonly<Record<string, XmlPattern>>;
  /** A text, or any of several, within the 1,024 characters that follow the root's start tag. */
  contains?: string | readonly string[];
}

/** A type, and how its documents open. Its `parent` is `application/xml` and its `content` is `always` unless given. */
export interface XmlRule extends TypeDefinition, XmlMatch {
  /** Other ways in which they open. */
  or?: readonly XmlMatch[];
}

export const XML = 'application/xml';

const LISTS = ['root', 'namespace', 'doctype', 'contains'] as const;
const TABLES = ['attributes', 'instructions'] as const;
const CONDITIONS: readonly string[] = [...LISTS, ...TABLES];

const hasConditions = (match: XmlMatch): boolean =>
  CONDITIONS.some((key) => match[key as keyof XmlMatch] !== undefined);

export const matchesOf = (rule: XmlRule): XmlMatch[] => [...(hasConditions(rule) ? [rule] : []), ...(rule.or ?? [])];

export const listOf = (pattern: XmlPattern): readonly string[] => (typeof pattern === 'string' ? [pattern] : pattern);

const isTable = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isPattern = (value: unknown): boolean =>
  typeof value === 'string' ||
  (Array.isArray(value) && value.length > 0 && value.every((item) => typeof item === 'string'));

function problemOfMatch(match: XmlMatch): string | undefined {
  for (const key of LISTS) {
    if (match[key] !== undefined && !isPattern(match[key])) return `needs a string or a list of strings for "${key}"`;
  }
  for (const key of TABLES) {
    const table = match[key];
    if (table === undefined) continue;
    const values = isTable(table) ? Object.values(table) : [];
    if (values.length === 0 || !values.every(isPattern)) return `needs an object of names and strings for "${key}"`;
  }
  const misnamed = listOf(match.root ?? []).find((name) => !/^[^\s:<>*/]+$/.test(name));
  return misnamed === undefined ? undefined : `has the root "${misnamed}"; give the element's name without a prefix`;
}

function problemOf(rule: XmlRule): string | undefined {
  try {
    MediaType.parse(rule.mime);
  } catch {
    return 'needs a "mime" of the form type/subtype';
  }
  const { or = [] } = rule;
  if (!Array.isArray(or) || !or.every(isTable)) return 'needs a list of objects for "or"';
  assertKnownFields('xml', rule, [...CONDITIONS, 'or']);
  for (const match of or) assertKnownFields('xml', rule, CONDITIONS, match);
  const problem = [rule, ...or].map(problemOfMatch).find(Boolean);
  if (problem) return problem;
  const matches = matchesOf(rule);
  return matches.length > 0 && matches.every(hasConditions) ? undefined : `needs one of ${CONDITIONS.join(', ')}`;
}

export function assertRule(rule: XmlRule): void {
  const problem = problemOf(rule);
  if (!problem) return;
  const subject = typeof rule?.mime === 'string' ? `The XML rule for ${rule.mime}` : 'An XML rule';
  throw new FilesniffError('ERR_INVALID_RULE', `${subject} ${problem}`, { detector: 'xml' });
}
