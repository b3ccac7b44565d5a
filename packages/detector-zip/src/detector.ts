import type { FileTypeDetector, TypeDefinition } from '@filesniff/core';
import { detectCompressed } from './compression/detect-compressed.js';
import { REFINED } from './refined.js';
import { assertRule, compileRules, type Matcher, type ZipRule } from './rule.js';
import { COMPRESSED_FORMATS, narrowCompressed } from './rules/compressed.js';
import { CONTAINER_TYPES, ZIP } from './rules/containers.js';
import { detectAppendedZip, detectZip, mayEndAsZip, startsAsZip } from './zip/detect-zip.js';

const asType = (rule: ZipRule): TypeDefinition => ({ parent: ZIP, content: 'always', ...rule });

function detectorOf(rules: readonly ZipRule[], types: readonly TypeDefinition[]): FileTypeDetector {
  let compiled: Matcher[] | undefined;
  const matchers = (): Matcher[] => {
    compiled ??= compileRules(rules);
    return compiled;
  };
  return {
    id: 'zip',
    refines: REFINED,
    types,
    detect(input) {
      const { found } = input;
      const isZip = startsAsZip(input.head) || found === ZIP;
      if (isZip) return found === undefined || found === ZIP ? detectZip(input, matchers()) : undefined;
      const compressed = detectCompressed(input);
      if (compressed) return narrowCompressed(input, compressed);
      if (found !== undefined) return undefined;
      return mayEndAsZip(input) ? detectAppendedZip(input, matchers()) : undefined;
    },
    withRules(added: readonly ZipRule[]) {
      added.forEach(assertRule);
      // A new rule for a known type leaves that type's definition as it is, unless the rule says more.
      const isKnown = ({ mime }: ZipRule): boolean => types.some((type) => type.mime === mime);
      return detectorOf(
        [...added, ...rules],
        [...added.map((rule) => (isKnown(rule) ? rule : asType(rule))), ...types],
      );
    },
  };
}

/** The first rule that matches decides. One with no description only adds a condition to a type defined elsewhere. */
export function createZipDetector(rules: readonly ZipRule[]): FileTypeDetector {
  const types = [...COMPRESSED_FORMATS, ...rules.filter(({ description }) => description).map(asType)];
  return detectorOf(rules, [...CONTAINER_TYPES, ...types.map((type) => ({ ...type, sharesExtensions: true }))]);
}
