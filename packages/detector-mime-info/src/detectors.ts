import { type DetectionInput, type FileTypeDetector, type Finding, isReading, type Reading } from '@filesniff/core';
import type { Database, Entry, Magic } from './database.js';
import { typesOfName } from './globs.js';
import { holds, passes, type Test, testsOf } from './magic.js';

/** Tests that end within this many bytes share one read; each of the others has its own. */
const NEAR_BYTES = 64 * 1024;
/** The specification keeps priorities below the default for magic that is only a hint. */
const LEAST_SURE_PRIORITY = 50;

type IsWanted = (mime: string) => boolean;

const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

function magicFinder(database: Database): (input: DetectionInput, isWanted: IsWanted) => Reading<Magic | undefined> {
  const rules = [...database.values()].flatMap(({ magic }) => magic);
  rules.sort((a, b) => b.priority - a.priority || b.rank - a.rank || (a.mime < b.mime ? -1 : 1));
  const tests = rules.flatMap(({ match }) => testsOf(match));
  const isFar = ({ offset, length }: Test): boolean => offset + length > NEAR_BYTES;
  const farTests = tests.filter(isFar);
  const extent = tests.reduce((most, test) => (isFar(test) ? most : Math.max(most, test.offset + test.length)), 0);

  return function* (input, isWanted) {
    const { head, complete, types } = input;
    const longer = complete || extent <= head.length ? head : yield { offset: 0, length: extent };
    const near = asBuffer(longer.length > head.length ? longer : head);
    const passed = new Set<Test>();
    for (const test of farTests) {
      if (passes(test, asBuffer(yield { offset: test.offset, length: test.length }), 0)) passed.add(test);
    }
    const run = (test: Test): boolean => (isFar(test) ? passed.has(test) : passes(test, near, test.offset));
    let best: Magic | undefined;
    for (const rule of rules) {
      if (best && rule.priority < best.priority) break;
      if (holds(rule.match, run) && isWanted(rule.mime) && (!best || types.isA(rule.mime, best.mime))) best = rule;
    }
    return best;
  };
}

/** The XML detector finds the root. Stand-in types tell these rules' findings from those of its own rules. */
function rootFinder(
  database: Database,
  xmlDetector: FileTypeDetector,
): (input: DetectionInput) => Reading<string | undefined> {
  const entries = [...database.values()].filter(({ roots }) => roots.length > 0).sort((a, b) => b.rank - a.rank);
  const roots = entries.flatMap(({ mime, roots }) => roots.map((match) => ({ mime, match })));
  roots.sort((a, b) => Number(a.match.namespace === undefined) - Number(b.match.namespace === undefined));
  const standIn = (index: number): string => `x-root/${index}`;
  const mimes = new Map(roots.map(({ mime }, index) => [standIn(index), mime]));
  const detector = xmlDetector.withRules?.(roots.map(({ match }, index) => ({ mime: standIn(index), ...match })));

  return function* (input) {
    const reply =
      mimes.size > 0 ? (detector?.detect(input) as Reading<Finding | undefined> | Finding | undefined) : undefined;
    const finding = isReading(reply) ? yield* reply : reply;
    return mimes.get(finding?.mime ?? '');
  };
}

/** A fallback narrows only containers, and does not revive a type that a detector ahead of it has ruled out. */
function isNews({ mime, aliases }: Entry, { found, types }: DetectionInput): boolean {
  if ([mime, ...aliases].some((name) => types.get(name)?.content === 'always')) return false;
  return found === undefined || (types.get(found)?.container === true && types.ancestors(mime).includes(found));
}

export function contentDetector(
  id: string,
  database: Database,
  isFallback: boolean,
  xml: FileTypeDetector,
): FileTypeDetector {
  const findMagic = magicFinder(database);
  const findRoot = rootFinder(database, xml);
  return {
    id,
    refines: isFallback ? ['application/octet-stream'] : undefined,
    *detect(input): Reading<Finding | undefined> {
      const isWanted: IsWanted = (mime) => !isFallback || isNews(database.get(mime) as Entry, input);
      const magic = yield* findMagic(input, isWanted);
      const root = yield* findRoot(input);
      if (root && isWanted(root) && !(magic && input.types.ancestors(magic.mime).includes(root))) {
        return { mime: root, evidence: 'its root element' };
      }
      if (!magic) return undefined;
      const confidence = magic.priority < LEAST_SURE_PRIORITY ? 'guess' : 'likely';
      return { mime: magic.mime, confidence, evidence: `magic of priority ${magic.priority}` };
    },
  };
}

export function nameDetector(id: string, database: Database): FileTypeDetector {
  const entries = [...database.values()].sort((a, b) => b.rank - a.rank);
  const globs = entries.flatMap(({ mime, globs }) => globs.map((glob) => ({ mime, glob })));
  return {
    id,
    basis: 'name',
    detect({ name = '' }) {
      const [mime, ...alternatives] = typesOfName(globs, name);
      return mime === undefined ? undefined : { mime, alternatives };
    },
  };
}
