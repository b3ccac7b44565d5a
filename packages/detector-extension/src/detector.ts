import type { FileTypeDetector, TypeDefinition } from '@filesniff/core';
import { mimeDbTypes } from './built-in/mime-db.js';
import { otherNames } from './built-in/other-names.js';
import { ownTypes } from './built-in/own-types.js';
import { claimOf, claimOfRule } from './claim.js';
import { fileNameOf, keyOf } from './file-name.js';
import { assertRule, type ExtensionRule, NameTable } from './name-table.js';

/** `layers` holds each batch of rules, the newest first. */
function detectorOf(layers: readonly NameTable[], types: readonly TypeDefinition[]): FileTypeDetector {
  return {
    id: 'extension',
    basis: 'name',
    types,
    deferredTypes: () => [...mimeDbTypes(), ...otherNames()],
    detect(input) {
      const name = fileNameOf(input.name ?? '');
      if (name === '') return undefined;
      for (const layer of layers) {
        const rule = layer.find(keyOf(name));
        if (rule) return claimOfRule(rule, name, input.types);
      }
      return claimOf(name, input.types);
    },
    withRules(rules: readonly ExtensionRule[]) {
      rules.forEach(assertRule);
      return detectorOf([new NameTable(rules.toReversed()), ...layers], [...rules, ...types]);
    },
  };
}

export const extensionDetector: FileTypeDetector = detectorOf([], ownTypes);
