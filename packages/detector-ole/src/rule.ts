import { storedClassId } from '@filesniff/containers/compound-file';
import { assertKnownFields, FilesniffError, type TypeDefinition } from '@filesniff/core';

/** All that is given must hold, of the root storage alone. The letter case of names does not matter. */
export interface OleCondition {
  /** The root's class id, as in `00020906-0000-0000-C000-000000000046`. */
  classId?: string;
  /** Streams or storages that must all be present. A final `*` stands for any ending. */
  streams?: readonly string[];
  /** For a stream's name, what its first 256 bytes hold, one character for each byte. */
  contains?: Readonly<Record<string, string>>;
}

export interface OleRule extends TypeDefinition, OleCondition {
  /** Other conditions, any one of which will do as well. */
  or?: readonly OleCondition[];
}

/** One condition of a rule, ready to be tried. */
export interface Matcher {
  mime: string;
  evidence: string;
  classId: string | undefined;
  names: readonly string[];
  prefixes: readonly string[];
  searches: readonly (readonly [name: string, text: string])[];
}

const CLASS_ID = /^\{?[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}\}?$/i;
const MAX_NAME_LENGTH = 31;
const CONDITION_FIELDS = ['classId', 'streams', 'contains'];

const isName = (name: unknown): boolean => typeof name === 'string' && name !== '' && name.length <= MAX_NAME_LENGTH;
const isNames = (names: unknown): boolean => Array.isArray(names) && names.length > 0 && names.every(isName);
const isBytes = (text: unknown): boolean => typeof text === 'string' && text !== '' && !/[\u0100-\uffff]/.test(text);

function problemOf(condition: OleCondition | null): string | undefined {
  const { classId, streams, contains } = condition ?? {};
  if (classId === undefined && streams === undefined && contains === undefined) {
    return 'needs a classId, streams or contains';
  }
  if (classId !== undefined && !CLASS_ID.test(classId)) return 'has a classId that is not a GUID';
  if (streams !== undefined && !isNames(streams)) {
    return `must have a list of names, of up to ${MAX_NAME_LENGTH} characters, in "streams"`;
  }
  if (contains === undefined) return undefined;
  const isRecord = typeof contains === 'object' && contains !== null && !Array.isArray(contains);
  const isValid = isRecord && isNames(Object.keys(contains)) && Object.values(contains).every(isBytes);
  return isValid ? undefined : 'must have an object of names and the Latin-1 text to find in each in "contains"';
}

function conditionsOf(rule: OleRule): readonly OleCondition[] {
  const hasOwn = (rule.classId ?? rule.streams ?? rule.contains) !== undefined;
  return hasOwn || !rule.or?.length ? [rule, ...(rule.or ?? [])] : rule.or;
}

export function assertRule(rule: OleRule): void {
  let problem: string | undefined;
  if (typeof rule?.mime !== 'string' || !/^[^\s/]+\/[^\s/]+$/.test(rule.mime))
    problem = 'needs a mime, as "type/subtype"';
  else if (rule.or !== undefined && !Array.isArray(rule.or)) problem = 'must have a list of conditions in "or"';
  else problem = conditionsOf(rule).map(problemOf).find(Boolean);
  if (problem)
    throw new FilesniffError('ERR_INVALID_RULE', `The ole rule for ${rule?.mime} ${problem}`, { detector: 'ole' });
  assertKnownFields('ole', rule, [...CONDITION_FIELDS, 'or']);
  for (const other of rule.or ?? []) assertKnownFields('ole', rule, CONDITION_FIELDS, other);
}

function toMatcher(mime: string, { classId, streams = [], contains = {} }: OleCondition): Matcher {
  const given = [...streams, ...Object.keys(contains)];
  const names = given.map((name) => name.toLowerCase());
  const shown = given.map((name) => JSON.stringify(name));
  return {
    mime,
    evidence: `${[...(classId ? ['the class id'] : []), ...shown].join(' and ')} in its root storage`,
    classId: classId && storedClassId(classId),
    names: names.filter((name) => !name.endsWith('*')),
    prefixes: names.filter((name) => name.endsWith('*')).map((name) => name.slice(0, -1)),
    searches: Object.entries(contains).map(([name, text]) => [name.toLowerCase(), text]),
  };
}

export function compileRules(rules: readonly OleRule[]): Matcher[] {
  return rules.flatMap((rule) => conditionsOf(rule).map((condition) => toMatcher(rule.mime, condition)));
}
