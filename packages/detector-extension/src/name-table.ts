import { assertKnownFields, FilesniffError, MediaType, type TypeDefinition } from '@filesniff/core';
import { matchesWildcard } from '@filesniff/filename';
import { keyOf } from './file-name.js';

/** A type and the names that stand for it. Letter case is ignored. */
export interface ExtensionRule extends TypeDefinition {
  /** Whole names, in which `*` and `?` are wildcards: `Jenkinsfile`, `*CIND`. */
  patterns?: readonly string[];
}

const MAX_PATTERN_LENGTH = 255;
const WILDCARD = /[*?]/;

function problemWithList(list: unknown, field: string, forbidden: RegExp): string | undefined {
  if (list === undefined) return undefined;
  if (!Array.isArray(list)) return `${field} must be a list of strings`;
  const at = list.findIndex(
    (item) => typeof item !== 'string' || item.length > MAX_PATTERN_LENGTH || forbidden.test(item),
  );
  return at < 0 ? undefined : `${quote(list[at])} cannot be one of the ${field}`;
}

/** Users' text, made short and harmless for a message. */
export function quote(value: unknown): string {
  const text = String(JSON.stringify(typeof value === 'string' ? value.slice(0, 60) : value)).slice(0, 80);
  return text.replace(/[\p{Cc}\p{Cf}]/gu, (found) => `\\u{${found.codePointAt(0)?.toString(16)}}`);
}

const isMediaType = (text: unknown): boolean =>
  typeof text === 'string' && !/[*;]/.test(text) && MediaType.tryParse(text) !== undefined;

/** Rules also come from files and JSON, where no compiler checks them. */
export function problemWithRule(rule: ExtensionRule): string | undefined {
  if (!isMediaType(rule?.mime)) return `expected a media type such as "image/png", found ${quote(rule?.mime)}`;
  if (rule.parent !== undefined && !isMediaType(rule.parent))
    return `the parent ${quote(rule.parent)} is no media type`;
  if (typeof (rule.description ?? '') !== 'string') return 'description must be a string';
  return (
    problemWithList(rule.extensions, 'extensions', /^\.?$|[/\\*?\s\p{Cc}]/u) ??
    problemWithList(rule.patterns, 'patterns', /^$|[/\\\p{Cc}]/u)
  );
}

export function assertRule(rule: ExtensionRule): void {
  const problem = problemWithRule(rule);
  if (problem) throw new FilesniffError('ERR_INVALID_RULE', `A rule for names is invalid: ${problem}`);
  assertKnownFields('extension', rule, ['patterns']);
}

export const extensionKey = (extension: string): string => keyOf(extension).replace(/^\./, '');

/** Finds the rule for a name: by the whole name, then by pattern, then by the longest extension. */
export class NameTable {
  readonly #names = new Map<string, ExtensionRule>();
  readonly #extensions = new Map<string, ExtensionRule>();
  readonly #patterns: [string, ExtensionRule][] = [];

  /** Of two rules for the same names, the later wins. */
  constructor(rules: readonly ExtensionRule[]) {
    for (const rule of rules) {
      for (const extension of rule.extensions ?? []) this.#extensions.set(extensionKey(extension), rule);
      for (const pattern of (rule.patterns ?? []).map(keyOf)) {
        if (!WILDCARD.test(pattern)) this.#names.set(pattern, rule);
        else if (/^\*\.[^*?]+$/.test(pattern)) this.#extensions.set(pattern.slice(2), rule);
        else this.#patterns.push([pattern, rule]);
      }
    }
    this.#patterns.reverse();
  }

  /** `key` is a name as `keyOf` gives it. */
  find(key: string): ExtensionRule | undefined {
    let rule = this.#names.get(key) ?? this.#patterns.find(([pattern]) => matchesWildcard(key, pattern))?.[1];
    for (let dot = key.indexOf('.', 1); !rule && dot >= 0; dot = key.indexOf('.', dot + 1)) {
      rule = this.#extensions.get(key.slice(dot + 1));
    }
    return rule;
  }
}
