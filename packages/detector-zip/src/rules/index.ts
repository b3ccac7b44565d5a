import type { ZipRule } from '../rule.js';
import { iworkRules } from './iwork.js';
import { kofficeRules } from './koffice.js';
import { officeRules } from './office.js';
import { packageRules } from './packages.js';
import { lastRules, programRules } from './programs.js';
import { statedTypeRules } from './stated-types.js';

/** The first match decides, so what can do the most harm comes first. */
export const rules: readonly ZipRule[] = [
  ...programRules,
  ...officeRules,
  ...statedTypeRules,
  ...kofficeRules,
  ...iworkRules,
  ...packageRules,
  ...lastRules,
];
