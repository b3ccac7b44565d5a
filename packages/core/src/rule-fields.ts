import type { TypeDefinition } from './catalogue-types.js';
import { FilesniffError } from './errors.js';

const TYPE_FIELDS = Object.keys({
  mime: 0,
  description: 0,
  extensions: 0,
  aliases: 0,
  parent: 0,
  content: 0,
  container: 0,
  alsoNamed: 0,
  alsoDeclared: 0,
  sharesExtensions: 0,
  resembles: 0,
  fits: 0,
} satisfies Record<keyof TypeDefinition, 0>);

/**
 * Refuses a rule with a field that is neither one of `fields` nor a catalogue entry's, since a misspelt one would be
 * ignored in silence. Given a `part` of the rule, it looks at that instead, which may have only `fields`.
 */
export function assertKnownFields(
  detector: string,
  rule: TypeDefinition,
  fields: readonly string[],
  part?: object,
): void {
  const known = part ? fields : [...fields, ...TYPE_FIELDS];
  const unknown = Object.keys(part ?? Object(rule)).find((field) => !known.includes(field));
  if (unknown === undefined) return;
  const message = `The ${detector} rule for ${rule.mime} has the unknown field "${unknown}"; expected one of ${known.join(', ')}`;
  throw new FilesniffError('ERR_INVALID_RULE', message, { detector });
}
