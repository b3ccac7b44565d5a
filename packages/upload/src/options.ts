import { type DetectorRegistry, FilesniffError } from '@filesniff/core';
import type { StructureOptions } from './structure/allowance.js';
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
  /** Follows a picture, video, PDF or zip to its end, and looks for macros and encryption in documents. */
  verifyStructure?: boolean;
  /** With `verifyStructure`: the most pixels in a picture or frame. By default 16,384 squared. */
  maxPixels?: number;
  /** With `verifyStructure`: the most that a zip or PDF unpacks to. By default 1 GiB, or 100 times its size if more. */
  maxUnpackedBytes?: number;
  /** With `verifyStructure`: admits files that need a password, whose content then goes unchecked. */
  allowEncrypted?: boolean;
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
  /** Set if structure is to be verified. */
  structure: StructureOptions | undefined;
  allowEmpty: boolean;
  onNameMismatch: 'refuse' | 'rename';
}

const STRUCTURE_OPTIONS = ['maxPixels', 'maxUnpackedBytes', 'allowEncrypted'] as const;
const OPTIONS: readonly string[] = [
  'allow',
  'deny',
  'maxBytes',
  'verifyText',
  'verifyStructure',
  ...STRUCTURE_OPTIONS,
  'allowEmpty',
  'onNameMismatch',
  'registry',
];

const mistake = (message: string): FilesniffError => new FilesniffError('ERR_INVALID_ARGUMENT', message);

function checkMaximum(name: string, value: number | undefined): void {
  if (value === undefined || value === Infinity || (Number.isSafeInteger(value) && value > 0)) return;
  throw mistake(`The option "${name}" must be a whole number above 0; got ${String(value)}`);
}

function resolveStructure(options: PolicyOptions): StructureOptions | undefined {
  const { verifyStructure, maxPixels, maxUnpackedBytes, allowEncrypted = false } = options;
  checkMaximum('maxPixels', maxPixels);
  checkMaximum('maxUnpackedBytes', maxUnpackedBytes);
  if ((verifyStructure !== undefined && typeof verifyStructure !== 'boolean') || typeof allowEncrypted !== 'boolean') {
    throw mistake('The options "verifyStructure" and "allowEncrypted" must be true or false');
  }
  const idle = STRUCTURE_OPTIONS.find((name) => options[name] !== undefined);
  if (idle && verifyStructure === undefined) throw mistake(`The option "${idle}" needs "verifyStructure: true"`);
  return verifyStructure ? { maxPixels, maxUnpackedBytes, allowEncrypted } : undefined;
}

/** A mistake is an error here, at start-up: a misspelt option or entry would silently open the policy. */
export function resolveRules(options: PolicyOptions): Rules {
  const { registry, allow = '*/*', deny = [], maxBytes = Infinity } = options ?? {};
  const { verifyText = false, allowEmpty = false, onNameMismatch = 'refuse' } = options ?? {};
  const stray = Object.keys(options ?? {}).find((name) => !OPTIONS.includes(name));
  if (stray) throw mistake(`Unknown option "${stray}"; expected one of ${OPTIONS.join(', ')}`);
  if (typeof registry?.explain !== 'function') throw mistake('The option "registry" must be a DetectorRegistry');
  if (allow?.length === 0 || ('allow' in options && options.allow === undefined)) {
    throw mistake('The option "allow" is empty; list what is allowed, or leave the option out');
  }
  checkMaximum('maxBytes', maxBytes);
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
    structure: resolveStructure(options),
    allowEmpty,
    onNameMismatch,
  };
}
