import type { TypeDefinition } from '@filesniff/core';
import { binaryTypes } from './binary-types.js';
import { kin } from './kin.js';
import { languages } from './languages.js';
import { lookAlikes } from './look-alikes.js';
import { textTypes } from './text-types.js';

/** The types that only a name can tell, and the further extensions of languages that content tells only at times. */
export const ownTypes: readonly TypeDefinition[] = [...languages, ...lookAlikes, ...textTypes, ...binaryTypes, ...kin];
