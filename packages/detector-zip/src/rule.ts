import type { ZipEntry } from '@filesniff/containers/zip';
import { asStored, NamePattern } from '@filesniff/containers/zip';
import { assertKnownFields, FilesniffError, type Reading, type TypeDefinition } from '@filesniff/core';
import type { ZipContents } from './zip/contents.js';

/**
 * All that is given must hold. Letter case never matters. A name may have one wildcard: `*` stays within a folder,
 * `**` does not.
 */
export interface ZipCondition {
  /** The text of the `mimetype` member. */
  mimetype?: string;
  /** The content type of some part, by `[Content_Types].xml`; or several, which must all be there. */
  contentType?: string | readonly string[];
  /** Names that must all be present. */
  members?: readonly string[];
  /** Every file has one of these names. */
  only?: readonly string[];
  /** For a member's name, text that its first 4 KiB hold; 512 KiB, for a `.zip` member. */
  contains?: Readonly<Record<string, string>>;
  /** Holds only where the directory is missing, so that the members that would decide may be out of sight. */
  partial?: boolean;
}

export interface ZipRule extends TypeDefinition, ZipCondition {
  /** Other conditions, any one of which will do as well. */
  or?: readonly ZipCondition[];
}

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
const isTexts = (value: unknown): boolean => [value].flat().length > 0 && [value].flat().every(isText);
const isName = (value: unknown): boolean => isText(value) && (value as string).split(/\*\*?/).length <= 2;
const isNames = (value: unknown): boolean => Array.isArray(value) && value.length > 0 && value.every(isName);
const isObject = (value: unknown): value is object => typeof value === 'object' && !!value && !Array.isArray(value);

function isSearches(value: unknown): boolean {
  return isObject(value) && isNames(Object.keys(value)) && Object.values(value).every(isText);
}

const FIELDS = [
  ['mimetype', isText, 'a string'],
  ['contentType', isTexts, 'a string or a list of strings'],
  ['members', isNames, 'a list of names, each with at most one wildcard'],
  ['only', isNames, 'a list of names, each with at most one wildcard'],
  ['contains', isSearches, 'an object of names and the text to find in each'],
] as const;

const CONDITION_FIELDS = [...FIELDS.map(([field]) => field), 'partial'];

const isCondition = ({ mimetype, contentType, members, only, contains }: ZipCondition): boolean =>
  [mimetype, contentType, members, only, contains].some((given) => given !== undefined);
const conditionsOf = (rule: ZipRule): ZipCondition[] =>
  (isCondition(rule) ? [rule as ZipCondition] : []).concat(rule.or ?? []);

export function assertRule(rule: ZipRule): void {
  const refuse = (problem: string): never => {
    throw new FilesniffError('ERR_INVALID_RULE', `The zip rule for ${rule?.mime} ${problem}`, { detector: 'zip' });
  };
  if (typeof rule?.mime !== 'string' || !/^[^\s/]+\/[^\s/]+$/.test(rule.mime))
    refuse('needs a mime, as "type/subtype"');
  if (rule.or !== undefined && !(Array.isArray(rule.or) && rule.or.every(isObject))) {
    refuse('must have a list of conditions in "or"');
  }
  assertKnownFields('zip', rule, [...CONDITION_FIELDS, 'or']);
  for (const other of rule.or ?? []) assertKnownFields('zip', rule, CONDITION_FIELDS, other);
  const conditions = conditionsOf(rule);
  if (conditions.length === 0 || !conditions.every(isCondition)) {
    refuse(`needs one of ${FIELDS.map(([field]) => field).join(', ')}`);
  }
  for (const condition of conditions) {
    for (const [field, isValid, expected] of FIELDS) {
      if (condition[field] !== undefined && !isValid(condition[field])) refuse(`must have ${expected} in "${field}"`);
    }
  }
}

const toPattern = (name: string): NamePattern => new NamePattern(name);

interface Names {
  members: readonly NamePattern[];
  only: readonly NamePattern[] | undefined;
  searches: readonly (readonly [NamePattern, string])[];
}

const namesIn = ({ members = [], contains = {} }: ZipCondition): string[] => members.concat(Object.keys(contains));

function compileNames(condition: ZipCondition): Names {
  const { only, contains = {} } = condition;
  return {
    // Whole names are the cheapest to look up.
    members: namesIn(condition)
      .map(toPattern)
      .sort((a, b) => Number(a.end !== undefined) - Number(b.end !== undefined)),
    only: only?.map(toPattern),
    searches: Object.entries(contains).map(([name, text]) => [toPattern(name), asStored(text).toLowerCase()]),
  };
}

/** One condition of a rule, ready to be tried. Most are turned away by a stated type, so names are compiled late. */
export class Matcher {
  /** Whether the zip states this type itself. */
  readonly isDeclared: boolean;
  readonly #mimetype: string | undefined;
  readonly #contentTypes: readonly string[] | undefined;
  readonly #needsPartial: boolean;
  #names: Names | undefined = undefined;
  #evidence: string | undefined = undefined;

  constructor(
    readonly mime: string,
    private readonly condition: ZipCondition,
  ) {
    const { mimetype, contentType, partial = false } = condition;
    this.#mimetype = mimetype && asStored(mimetype.trim()).toLowerCase();
    this.#contentTypes = (typeof contentType === 'string' ? [contentType] : contentType)?.map((type) =>
      type.toLowerCase(),
    );
    this.#needsPartial = partial;
    this.isDeclared = Boolean(mimetype ?? contentType);
  }

  get evidence(): string {
    const { condition } = this;
    this.#evidence ??= [
      ...(this.#mimetype ? ['its stated type'] : (this.#contentTypes ?? []).map((type) => `a part of type ${type}`)),
      ...namesIn(condition),
      ...(condition.only ? [`only ${condition.only.join(', ')}`] : []),
    ].join(' and ');
    return this.#evidence;
  }

  /** Tries all that needs no further read. */
  mayMatch(zip: ZipContents): boolean {
    if (this.#mimetype !== undefined && this.#mimetype !== zip.mimetype) return false;
    if (this.#contentTypes && !zip.hasContentTypes(this.#contentTypes)) return false;
    if (this.#needsPartial && !zip.isPartial) return false;
    this.#names ??= compileNames(this.condition);
    const { only, members } = this.#names;
    if (only && (zip.isPartial || !zip.holdsOnly(only))) return false;
    return zip.holdsAll(members);
  }

  /** Tries the rest, once `mayMatch` holds. */
  *confirm(zip: ZipContents): Reading<boolean> {
    for (const [member, text] of this.#names?.searches ?? []) {
      if (!(yield* zip.startOf(zip.find(member) as ZipEntry)).includes(text)) return false;
    }
    return true;
  }
}

export function compileRules(rules: readonly ZipRule[]): Matcher[] {
  return rules.flatMap((rule) => conditionsOf(rule).map((condition) => new Matcher(rule.mime, condition)));
}
