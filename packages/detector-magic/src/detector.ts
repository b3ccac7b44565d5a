import {
  assertKnownFields,
  type DetectionInput,
  FilesniffError,
  type FileTypeDetector,
  type Finding,
} from '@filesniff/core';
import { INDEXED_BYTES } from './candidate.js';
import type { MagicFormat, Signature } from './format.js';
import { Search } from './search.js';
import { parseSignature } from './signature.js';
import { SignatureIndex, signaturesOf } from './signature-index.js';

type Formats = readonly MagicFormat[];

const RULE_FIELDS = ['signature', 'check', 'text', 'hasCharset', 'priority', 'confidence'];
const SIGNATURE_FIELDS = ['bytes', 'offset', 'range', 'mask', 'and'];

const asType = (format: MagicFormat): MagicFormat => (format.content ? format : { ...format, content: 'always' });

function once<Value extends object>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= make();
    return value;
  };
}

function assertRule(rule: MagicFormat): void {
  assertKnownFields('magic', rule, RULE_FIELDS);
  const signatures = signaturesOf(rule);
  if (signatures.length === 0 && !rule.check)
    throw new FilesniffError('ERR_INVALID_RULE', `The rule for ${rule.mime} needs a signature or a check`);
  for (const signature of signatures) {
    parseSignature(signature);
    for (let part: Signature | undefined = signature; typeof part === 'object'; part = part.and)
      assertKnownFields('magic', rule, SIGNATURE_FIELDS, part);
  }
}

function detectorOf(
  builtIn: readonly (() => SignatureIndex)[],
  rules: Formats,
  types: () => Formats,
): FileTypeDetector {
  const indexes =
    rules.length > 0 ? [once(() => new SignatureIndex(rules, { allowsText: true })), ...builtIn] : builtIn;
  const detector: FileTypeDetector = {
    id: 'magic',
    headBytes: INDEXED_BYTES,
    get types() {
      return types();
    },
    detect: (input) => new Search(indexes, input).run(),
    withRules(added: Formats) {
      added.forEach(assertRule);
      return detectorOf(
        builtIn,
        [...added, ...rules],
        once(() => [...added.map(asType), ...types()]),
      );
    },
  };
  // For the command line's -k and -e. Not enumerable, so that a copy with another `detect` goes without.
  const detectWanted = (input: DetectionInput, wants: (finding: Finding) => boolean) =>
    new Search(indexes, input, wants).run();
  return Object.defineProperty(detector, 'detectWanted', { value: detectWanted });
}

// In place: copying a thousand entries would slow every start.
function asBuiltInTypes(formats: Formats): Formats {
  formats.forEach((format) => {
    format.content ??= 'always';
    format.sharesExtensions = true;
  });
  return formats;
}

export function createMagicDetector(formats: Formats): FileTypeDetector {
  const index = once(() => new SignatureIndex(formats, { allowsText: false }));
  return detectorOf(
    [index],
    [],
    once(() => asBuiltInTypes(formats)),
  );
}

/** Tries the signatures of the `common` formats first. The whole table, of which they are part, is loaded on demand. */
export function createTieredDetector(common: Formats, loadWhole: () => Formats): FileTypeDetector {
  const indexes = [
    once(() => new SignatureIndex(common, { allowsText: false, isEarlyOnly: true })),
    once(() => new SignatureIndex(loadWhole(), { allowsText: false, lateOnly: new Set(common) })),
  ];
  const detector = detectorOf(
    indexes,
    [],
    once(() => asBuiltInTypes(loadWhole())),
  );
  // Other detectors say more of a container. Not enumerable, so that a changed copy does not make the promise.
  const commonTypes = asBuiltInTypes(common).filter(({ container }) => !container);
  return Object.defineProperty(detector, 'commonTypes', { value: commonTypes });
}
