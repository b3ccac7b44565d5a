import { CompoundFile, type Entry, hasClassId, isCompoundFile } from '@filesniff/containers/compound-file';
import {
  type DetectionInput,
  type FileTypeDetector,
  type Finding,
  findText,
  type Reading,
  type TypeDefinition,
} from '@filesniff/core';
import { assertRule, compileRules, type Matcher, type OleRule } from './rule.js';

const OLE = 'application/x-ole-storage';

/** Some versions of these are no compound files, so that is not their parent. */
const ALSO_PLAIN_FILES = new Set([
  'application/vnd.lotus-wordpro',
  'application/vnd.ms-works',
  'application/vnd.wordperfect',
  'application/x-quattropro',
  'image/vnd.dgn',
]);
/** How much of a stream a rule's `contains` is looked for in. */
const SEARCHED_BYTES = 256;
const HEADER_CLASS_ID = 8;

const CONTAINER: TypeDefinition = {
  mime: OLE,
  description: 'Compound file',
  aliases: ['application/x-cfb'],
  content: 'always',
  container: true,
};

/** Message catalogues and saved mail share the extension of Outlook's messages. */
const TEXT_NAMED_ALIKE: TypeDefinition = { mime: 'text/plain', alsoNamed: ['msg'] };

type Children = ReadonlyMap<string, Entry>;

function hasNames({ names, prefixes }: Matcher, children: Children): boolean {
  for (const name of names) if (!children.has(name)) return false;
  return (
    prefixes.length === 0 || prefixes.every((prefix) => [...children.keys()].some((name) => name.startsWith(prefix)))
  );
}

function* hasTexts({ searches }: Matcher, children: Children, file: CompoundFile): Reading<boolean> {
  for (const [name, text] of searches) {
    const entry = children.get(name);
    if (!entry || findText(yield* file.startOf(entry, SEARCHED_BYTES), text) < 0) return false;
  }
  return true;
}

const CLASS_ID_BYTES = 16;

const hasBlankClassId = (head: Uint8Array): boolean =>
  head.subarray(HEADER_CLASS_ID, HEADER_CLASS_ID + CLASS_ID_BYTES).every((byte) => byte === 0);

function* identify(input: DetectionInput, matchers: readonly Matcher[]): Reading<Finding | undefined> {
  const file = new CompoundFile(input);
  const root = yield* file.open();
  // With no root, only the header can bear the signature out.
  if (!root && input.found === undefined && !hasBlankClassId(input.head)) return undefined;
  if (!root) return { mime: OLE, confidence: 'likely', evidence: 'its signature; no root storage was found' };
  let children: Children | undefined;
  for (const matcher of matchers) {
    if (matcher.classId && !hasClassId(root, matcher.classId)) continue;
    if (matcher.names.length + matcher.prefixes.length > 0) {
      children ??= yield* file.childrenOf(root);
      if (!hasNames(matcher, children) || (matcher.searches.length > 0 && !(yield* hasTexts(matcher, children, file))))
        continue;
    }
    // What the root shows, a longer directory would not take back.
    return { mime: matcher.mime, evidence: matcher.evidence, exact: true };
  }
  return { mime: OLE, evidence: 'its root storage' };
}

const asType = (rule: OleRule): TypeDefinition => ({
  parent: ALSO_PLAIN_FILES.has(rule.mime) ? undefined : OLE,
  content: 'always',
  ...rule,
});

function detectorOf(rules: readonly OleRule[], types: readonly TypeDefinition[]): FileTypeDetector {
  let matchers: Matcher[] | undefined;
  return {
    id: 'ole',
    refines: [OLE],
    types,
    detect(input) {
      if (!isCompoundFile(input.head)) return undefined;
      matchers ??= compileRules(rules);
      return identify(input, matchers);
    },
    withRules(added: readonly OleRule[]) {
      added.forEach(assertRule);
      return detectorOf([...added, ...rules], [...added.map(asType), ...types]);
    },
  };
}

/** The first rule that matches decides. One with no description only adds a condition to a type defined elsewhere. */
export function createOleDetector(rules: readonly OleRule[]): FileTypeDetector {
  return detectorOf(rules, [
    CONTAINER,
    TEXT_NAMED_ALIKE,
    ...rules.filter(({ description }) => description).map((rule) => ({ ...asType(rule), sharesExtensions: true })),
  ]);
}
