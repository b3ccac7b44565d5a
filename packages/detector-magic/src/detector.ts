import { FilesniffError, type FileTypeDetector } from '@filesniff/core';
import { INDEXED_BYTES } from './candidate.js';
import type { MagicFormat } from './format.js';
import { Search } from './search.js';
import { parseSignature } from './signature.js';
import { SignatureIndex, signaturesOf } from './signature-index.js';

const asType = (format: MagicFormat): MagicFormat => (format.content ? format : { ...format, content: 'always' });

function assertRule(rule: MagicFormat): void {
  if (signaturesOf(rule).map(parseSignature).length > 0 || rule.check) return;
  throw new FilesniffError('ERR_INVALID_RULE', `The rule for ${rule.mime} needs a signature or a check`);
}

function detectorOf(
  builtInIndex: () => SignatureIndex,
  rules: MagicFormat[],
  types: readonly MagicFormat[],
): FileTypeDetector {
  let indexes: SignatureIndex[] | undefined;
  return {
    id: 'magic',
    headBytes: INDEXED_BYTES,
    types,
    detect(input) {
      indexes ??= [...(rules.length > 0 ? [new SignatureIndex(rules, { allowsText: true })] : []), builtInIndex()];
      return new Search(indexes, input).run();
    },
    withRules(added: readonly MagicFormat[]) {
      added.forEach(assertRule);
      return detectorOf(builtInIndex, [...added, ...rules], [...added.map(asType), ...types]);
    },
  };
}

export function createMagicDetector(formats: readonly MagicFormat[]): FileTypeDetector {
  let index: SignatureIndex | undefined;
  const builtInIndex = (): SignatureIndex => {
    index ??= new SignatureIndex(formats, { allowsText: false });
    return index;
  };
  // In place: copying a thousand entries would slow every start.
  for (const format of formats) {
    format.content ??= 'always';
    format.sharesExtensions = true;
  }
  return detectorOf(builtInIndex, [], formats);
}
