import { DEFAULT_LIMITS, type Limits, STRATEGIES, type Strategy } from '@filesniff/core';
import { configError } from './json-file.js';

export const CONFIG_VERSION = 1;

/** What the top level of a config, or one profile, can set. */
export interface Settings {
  /** By module: its options, `true` for none, or `false` to leave it out. */
  plugins?: Record<string, boolean | Record<string, unknown>>;
  discover?: boolean;
  order?: string[];
  disable?: string[];
  strategy?: Strategy;
  limits?: Partial<Limits>;
  onDetectorError?: 'throw' | 'skip';
}

export interface Config extends Settings {
  $schema?: string;
  version: typeof CONFIG_VERSION;
  defaultProfile?: string;
  profiles?: Record<string, Settings & { extends?: string }>;
}

type Reject = (key: string, expected: string, found: unknown) => never;
type Rule = (value: unknown, key: string, reject: Reject) => void;

const MAX_SHOWN_CHARACTERS = 60;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const keyOf = (parent: string, name: string): string =>
  /^[\w$-]+$/.test(name) ? `${parent}${parent && '.'}${name}` : `${parent}[${JSON.stringify(name)}]`;

function rule(expected: string, holds: (value: unknown) => boolean): Rule {
  return (value, key, reject) => void (holds(value) || reject(key, expected, value));
}

const oneOf = (allowed: readonly string[]): Rule =>
  rule(`one of ${allowed.join(', ')}`, (value) => allowed.includes(value as string));

function mapOf(ruleFor: (name: string) => Rule): Rule {
  return (value, key, reject) => {
    if (!isRecord(value)) return reject(key, 'an object', value);
    for (const [name, member] of Object.entries(value)) ruleFor(name)(member, keyOf(key, name), reject);
  };
}

function objectOf(rules: Record<string, Rule>): Rule {
  const expected = `one of the keys ${Object.keys(rules).join(', ')}`;
  return mapOf((name) =>
    Object.hasOwn(rules, name) ? (rules[name] as Rule) : (_, key, reject) => reject(key, expected, name),
  );
}

const text = rule('a string', (value) => typeof value === 'string');
const ids = rule(
  'a list of detector ids',
  (value) => Array.isArray(value) && value.every((id) => typeof id === 'string'),
);
const atLeast = (least: number): Rule =>
  rule(`a whole number, ${least} or more`, (value) => Number.isSafeInteger(value) && (value as number) >= least);

const settingRules: Record<keyof Settings, Rule> = {
  plugins: mapOf(() =>
    rule('true, false or an object of options', (value) => typeof value === 'boolean' || isRecord(value)),
  ),
  discover: rule('true or false', (value) => typeof value === 'boolean'),
  order: ids,
  disable: ids,
  strategy: oneOf(STRATEGIES),
  limits: objectOf(
    Object.fromEntries(Object.keys(DEFAULT_LIMITS).map((name) => [name, atLeast(name === 'headBytes' ? 1 : 0)])),
  ),
  onDetectorError: oneOf(['throw', 'skip']),
};

const version = rule(`${CONFIG_VERSION}, the version that this filesniff reads`, (value) => value === CONFIG_VERSION);

const configRule = objectOf({
  $schema: text,
  version,
  ...settingRules,
  defaultProfile: text,
  profiles: mapOf(() => objectOf({ extends: text, ...settingRules })),
});

function shown(value: unknown): string {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'a list' : 'an object';
  return JSON.stringify(value)?.slice(0, MAX_SHOWN_CHARACTERS) ?? 'nothing';
}

export function checkConfig(value: unknown, path: string): Config {
  const reject: Reject = (key, expected, found) => {
    throw configError(path, `${key || 'the file'}: expected ${expected}, found ${shown(found)}`);
  };
  // The version comes first: a newer file may have keys that would otherwise look like mistakes.
  if (isRecord(value)) version(value.version, 'version', reject);
  configRule(value, '', reject);
  return value as Config;
}
