import { type DetectorRegistry, FilesniffError } from '@filesniff/core';
import { TypeList } from './type-list.js';
import { reportUnadmittable } from './unadmittable.js';

export interface PolicyOptions {
  registry: DetectorRegistry;
  /** Types, aliases, wildcards and extensions, as in HTML's `accept`. Without it, whatever is not active. */
  allow?: string | readonly string[];
  /** Wins over `allow`, and covers subtypes. */
  deny?: string | readonly string[];
  maxBytes?: number;
  /** Reads a text file to its end, to see that it stays text, and a CSV file that it stays CSV. */
  verifyText?: boolean;
  allowEmpty?: boolean;
  /** With `rename`, a file of an allowed type passes under a corrected `safeName`, whatever it is named. */
  onNameMismatch?: 'refuse' | 'rename';
}

export interface Rules {
  registry: DetectorRegistry;
  allow: TypeList;
  deny: TypeList;
  maxBytes: number;
  verifyText: boolean;
  allowEmpty: boolean;
  onNameMismatch: 'refuse' | 'rename';
}

const mistake = (message: string): FilesniffError => new FilesniffError('ERR_INVALID_ARGUMENT', message);

/** A mistake is an error here, at start-up: a misspelt option or entry would silently open the policy. */
export function resolveRules(options: PolicyOptions): Rules {
  const { registry, allow = '*/*', deny = [], maxBytes = Infinity, ...switches } = options ?? {};
  const { verifyText = false, allowEmpty = false, onNameMismatch = 'refuse', ...unknown } = switches;
  const [stray] = Object.keys(unknown);
  if (stray)
    throw mistake(
      `Unknown option "${stray}"; expected allow, deny, maxBytes, verifyText, allowEmpty, onNameMismatch or registry`,
    );
  if (typeof registry?.explain !== 'function') throw mistake('The option "registry" must be a DetectorRegistry');
  if (allow?.length === 0 || ('allow' in options && options.allow === undefined)) {
    throw mistake('The option "allow" is empty; list what is allowed, or leave the option out');
  }
  if (maxBytes !== Infinity && !(Number.isSafeInteger(maxBytes) && maxBytes > 0)) {
    throw mistake(`The option "maxBytes" must be a whole number above 0; got ${String(maxBytes)}`);
  }
  if (typeof verifyText !== 'boolean' || typeof allowEmpty !== 'boolean') {
    throw mistake('The options "verifyText" and "allowEmpty" must be true or false');
  }
  if (onNameMismatch !== 'refuse' && onNameMismatch !== 'rename') {
    throw mistake(`The option "onNameMismatch" must be 'refuse' or 'rename'`);
  }
  const allowed = new TypeList('allow', allow, registry.types);
  reportUnadmittable(allowed, registry.types);
  return {
    registry,
    allow: allowed,
    deny: new TypeList('deny', deny, registry.types),
    maxBytes,
    verifyText,
    allowEmpty,
    onNameMismatch,
  };
}
