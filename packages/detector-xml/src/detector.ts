import type { DetectionInput, FileTypeDetector, Finding, Reading, TypeDefinition } from '@filesniff/core';
import { decodeMarkup, markupFamily } from './encoding.js';
import { isForeignRoot, isFragmentRoot, isHtmlDoctype, isInlineLogo, isPhp, looksWellFormed } from './look-alikes.js';
import { type Prolog, readProlog } from './prolog.js';
import { type Root, readRoot } from './root.js';
import { assertRule, XML, type XmlRule } from './rule.js';
import { CONTAINS_CHARACTERS, RuleIndex } from './rule-index.js';

/** Most roots lie well within the first window. Each later one is this many times the last. */
const FIRST_WINDOW_BYTES = 8192;
const WINDOW_GROWTH = 8;
const MAX_EVIDENCE_CHARACTERS = 80;

/** Data whose root happens to be `table` or `form` is taken for HTML by content, but is XML if its name says so. */
function fitsXml({ text, complete, limits }: DetectionInput): boolean {
  if (text === undefined) return false;
  const prolog = readProlog(text, limits.entries);
  if (typeof prolog.root !== 'number') return false;
  const root = readRoot(text, prolog.root, prolog.doctype, limits.chainLength);
  return !isForeignRoot(root) && looksWellFormed(text, prolog.root, root, prolog, complete);
}

const XML_TYPE: TypeDefinition = {
  mime: XML,
  description: 'XML document',
  extensions: ['xml'],
  aliases: ['text/xml', 'application/x-xml'],
  content: 'always',
  container: true,
  fits: fitsXml,
};

interface View {
  text: string;
  /** Whether `text` is the whole input. */
  isWhole: boolean;
  /** Whether a limit hides the root, or part of its start tag. */
  isHidden: boolean;
  prolog: Prolog;
  root: Root | undefined;
}

/** Decodes ever more of the input, until the root and a little of its content are in view. */
function* viewRoot(input: DetectionInput, family: string): Reading<View> {
  const { head, limits } = input;
  for (let wanted = FIRST_WINDOW_BYTES; ; wanted *= WINDOW_GROWTH) {
    const length = Math.min(wanted, limits.textBytes);
    const bytes = length <= head.length || input.complete ? head.subarray(0, length) : yield { offset: 0, length };
    const isWhole = bytes.length === input.size;
    const isLast = isWhole || bytes.length < wanted;
    const text = decodeMarkup(bytes, family);
    const prolog = readProlog(text, limits.entries);
    const root =
      typeof prolog.root === 'number' ? readRoot(text, prolog.root, prolog.doctype, limits.chainLength) : undefined;
    if (prolog.itemsLeft < 0 || root?.isCrowded) {
      input.reachLimit(root ? 'chainLength' : 'entries');
      return { text, isWhole, isHidden: true, prolog, root };
    }
    const isInView = prolog.root === 'broken' || (root?.end ?? text.length) + CONTAINS_CHARACTERS <= text.length;
    if (!isInView && !isLast && !(root === undefined && isPhp(prolog))) continue;
    const isHidden = !isWhole && isLast && prolog.root !== 'broken' && root?.end === undefined;
    if (isHidden && bytes.length === limits.textBytes) input.reachLimit('textBytes');
    return { text, isWhole, isHidden, prolog, root };
  }
}

function findingOf({ mime, extensions, alsoNamed }: XmlRule, { name }: Root, types: DetectionInput['types']): Finding {
  const evidence = `its root element, ${JSON.stringify(name.slice(0, MAX_EVIDENCE_CHARACTERS))}`;
  // Many vocabularies have no extension of their own.
  const extension = extensions?.[0] ?? types.get(mime)?.extensions[0] ?? alsoNamed?.[0] ?? 'xml';
  return { mime, extension, evidence };
}

function* identify(indexes: readonly RuleIndex[], input: DetectionInput, family: string): Reading<Finding | undefined> {
  const { text, isWhole, isHidden, prolog, root } = yield* viewRoot(input, family);
  if (isPhp(prolog) || isHtmlDoctype(prolog, root)) return undefined;
  if (root) {
    const end = root.end ?? text.length;
    const opening = { prolog, root, body: text.slice(end, end + CONTAINS_CHARACTERS) };
    for (const index of indexes) {
      const rule = index.find(opening);
      if (!rule) continue;
      const finding = findingOf(rule, root, input.types);
      return isInlineLogo(text, prolog, root) ? { ...finding, confidence: 'guess' } : finding;
    }
    if (isForeignRoot(root) && !isHidden) return undefined;
  }
  if (prolog.hasDeclaration) {
    return { mime: XML, confidence: root || isHidden ? 'certain' : 'likely', evidence: 'its XML declaration' };
  }
  // Text would be the wrong answer for what may be an SVG behind a very long comment.
  if (isHidden && text.includes('<')) return { mime: XML, confidence: 'guess', evidence: 'markup up to a limit' };
  if (!root || isFragmentRoot(root) || !looksWellFormed(text, prolog.root as number, root, prolog, isWhole))
    return undefined;
  // With its end out of sight, it may be an article that opens with a component's tag.
  const isWeak = !isWhole && root.namespace === '' && prolog.doctype === undefined;
  return { mime: XML, confidence: isWeak ? 'guess' : 'likely', evidence: 'well-formed markup' };
}

const asType = (rule: XmlRule): XmlRule => ({
  parent: rule.mime === XML ? undefined : XML,
  content: 'always',
  ...rule,
});

function detectorOf(builtIn: () => RuleIndex, rules: readonly XmlRule[], types: TypeDefinition[]): FileTypeDetector {
  let indexes: RuleIndex[] | undefined;
  return {
    id: 'xml',
    refines: [XML],
    types,
    detect(input) {
      const family = markupFamily(input.head);
      if (family === undefined) return undefined;
      indexes ??= [new RuleIndex(rules), builtIn()];
      return identify(indexes, input, family);
    },
    withRules(added: readonly XmlRule[]) {
      added.forEach(assertRule);
      return detectorOf(builtIn, [...added, ...rules], [...added.map(asType), ...types]);
    },
  };
}

export function createXmlDetector(rules: readonly XmlRule[]): FileTypeDetector {
  let index: RuleIndex | undefined;
  const builtIn = (): RuleIndex => {
    index ??= new RuleIndex(rules);
    return index;
  };
  return detectorOf(builtIn, [], [XML_TYPE, ...rules.map((rule) => ({ sharesExtensions: true, ...asType(rule) }))]);
}
