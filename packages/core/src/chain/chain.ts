import type { Types } from '../catalogue-types.js';
import { type FileTypeDetector, type Finding, isReading, type Reading } from '../detector.js';
import { FilesniffError, messageOf } from '../errors.js';
import type { Limits } from '../limits.js';
import type { FileType, Strategy, Verdict } from '../result.js';
import { type ByteSource, isPromise, MemorySource, NO_BYTES, viewOf } from '../sources/byte-source.js';
import { answerFromContent, answerFromName, type NameClaim } from './answer.js';
import { isOwnName } from './claims.js';
import { Detection } from './detection.js';
import type { Steps } from './drive.js';

/** `skip`, or a function, leaves a failing detector out of that one detection; the function is told of the failure. */
export type DetectorErrorPolicy = 'throw' | 'skip' | ((error: FilesniffError) => void);

export interface ChainSettings {
  types: Types;
  limits: Readonly<Limits>;
  onDetectorError: DetectorErrorPolicy;
  /** The types whose detector has been taken out. */
  unchecked: ReadonlySet<string>;
}

export interface Query {
  name: string | undefined;
  declaredType: string | undefined;
  strategy: Strategy;
  /** Filled with each detector's verdict, if given. */
  verdicts?: Verdict[];
}

type Outcome = Verdict['outcome'];

/** A detector may take types from the input itself, so there is no end to them. */
const MAX_REMEMBERED_TYPES = 4096;
const NO_SOURCE = new MemorySource(NO_BYTES, undefined);

/** A fixed order of detectors, and the rules by which their findings become one answer. */
export class Chain {
  readonly headBytes: number;
  // Each list has one entry for each detector.
  readonly #readsName: readonly boolean[];
  readonly #everyDetector: readonly boolean[];
  readonly #refinersByType = new Map<string, readonly boolean[]>();

  constructor(
    private readonly detectors: readonly FileTypeDetector[],
    private readonly settings: ChainSettings,
  ) {
    this.#readsName = detectors.map(({ basis }) => basis === 'name');
    this.#everyDetector = detectors.map(() => true);
    this.headBytes = Math.max(settings.limits.headBytes, ...detectors.map(({ headBytes }) => headBytes ?? 0));
  }

  *run(given: ByteSource | undefined, query: Query, depth = 0): Steps<FileType> {
    const { types, limits, unchecked } = this.settings;
    const { strategy, verdicts } = query;
    const source = (strategy !== 'name-only' && given) || NO_SOURCE;
    const hasHead = source.head.length >= Math.min(this.headBytes, source.size ?? this.headBytes);
    const leading = hasHead ? source.head : source.read(0, this.headBytes);
    const head = isPromise(leading) ? ((yield { promise: leading }) as Uint8Array) : leading;
    const detection = new Detection(source, viewOf(head, 0, this.headBytes), limits, types);

    let claim: NameClaim | undefined;
    let isEndedByName = source === NO_SOURCE;
    const { detectors } = this;
    let due = this.#dueAfter(undefined, strategy);
    for (let index = 0; index < detectors.length; index++) {
      const detector = detectors[index] as FileTypeDetector;
      const readsName = this.#readsName[index];
      const isDue = readsName
        ? query.name && !claim && (verdicts || !isOwnName(query.name, detection))
        : !isEndedByName && due[index];
      if (!isDue) {
        verdicts?.push({ detector: detector.id, outcome: 'skipped' });
        continue;
      }
      const seesClaims = readsName || strategy !== 'content-only';
      detection.name = seesClaims ? query.name : undefined;
      detection.declaredType = seesClaims ? query.declaredType : undefined;
      const earlierLimit = detection.limit;
      detection.limit = undefined;

      let reply: ReturnType<FileTypeDetector['detect']>;
      try {
        reply = detector.detect(detection);
      } catch (error) {
        reply = this.#fail(detector, error, verdicts);
      }
      if (isPromise(reply)) {
        try {
          reply = (yield { promise: reply, detector: detector.id }) as Finding | undefined;
        } catch (error) {
          reply = this.#fail(detector, error, verdicts);
        }
      } else if (isReading(reply)) reply = yield* this.#serveReads(reply, detector, detection, verdicts);
      const finding = this.#validate(reply, detector, verdicts);

      let outcome: Outcome = 'passed';
      if (finding?.mime && readsName) {
        const candidates = [finding.mime, ...(finding.alternatives ?? [])].map((mime) => types.canonical(mime));
        claim = { source: 'name', candidates, detector: detector.id, finding };
        isEndedByName ||= strategy === 'first-match' && !detection.found;
        outcome = 'claimed';
      } else if (finding) {
        outcome = this.#accept(finding, detector, detection);
        due = this.#dueAfter(detection.found, strategy);
      }
      if (finding?.exact) detection.limit = undefined;
      // A limit met on the way to a first answer that was then found elsewhere cost nothing.
      if (outcome !== 'found') detection.limit = earlierLimit ?? detection.limit;
      if (verdicts && verdicts.at(-1)?.detector !== detector.id) verdicts.push(toVerdict(detector, outcome, finding));
    }

    detection.name = query.name;
    detection.declaredType = query.declaredType;
    const type = isEndedByName
      ? answerFromName(claim, types)
      : answerFromContent(detection, claim, strategy, unchecked);
    if (isEndedByName && detection.charset && types.isA(type.mime, 'text/plain')) type.charset = detection.charset;

    const innerName = claim?.candidates.includes(type.mime) ? claim.finding.innerName : undefined;
    if (detection.inner || (innerName && strategy !== 'content-only')) {
      if (depth >= limits.innerDepth) type.limit ??= 'innerDepth';
      else {
        const innerQuery = { name: innerName, declaredType: undefined, strategy };
        const inner = yield* this.run(detection.inner, innerQuery, depth + 1);
        if (detection.inner || inner.basis !== 'none') type.inner = inner;
      }
    }
    return type;
  }

  /** For each detector, whether it still runs once this type is found. */
  #dueAfter(found: string | undefined, strategy: Strategy): readonly boolean[] {
    if (found === undefined) return this.#everyDetector;
    if (strategy === 'first-match') return [];
    let refiners = this.#refinersByType.get(found);
    if (!refiners) {
      const { types } = this.settings;
      refiners = this.detectors.map(({ refines = [] }) => refines.some((refined) => types.isA(found, refined)));
      if (this.#refinersByType.size < MAX_REMEMBERED_TYPES) this.#refinersByType.set(found, refiners);
    }
    return refiners;
  }

  // A source's failure is thrown from here as it is: it is not the detector's fault, and is never skipped.
  *#serveReads(
    reading: Reading<Finding | undefined>,
    detector: FileTypeDetector,
    detection: Detection,
    verdicts: Verdict[] | undefined,
  ): Steps<Finding | undefined> {
    let bytes = NO_BYTES;
    // Reads inside the head are free of the budget, so the steps need a bound of their own.
    const maxSteps = detection.limits.reads + detection.limits.entries + detection.head.length;
    for (let steps = 0; steps <= maxSteps; steps++) {
      let step: ReturnType<typeof reading.next>;
      try {
        step = reading.next(bytes);
        if (step.done) return step.value;
        if (isPromise(step)) throw new TypeError('it is an async generator; use a plain generator to yield reads');
        if (typeof step.value?.offset !== 'number') throw new TypeError('it must yield { offset, length }');
      } catch (error) {
        return this.#fail(detector, error, verdicts);
      }
      const reply = detection.read(step.value);
      bytes = isPromise(reply) ? ((yield { promise: reply }) as Uint8Array) : reply;
    }
    detection.reachLimit('reads');
    return undefined;
  }

  #validate(reply: Finding | undefined, detector: FileTypeDetector, verdicts?: Verdict[]): Finding | undefined {
    if (!reply) return undefined;
    const { mime } = reply;
    if (typeof reply === 'object' && (mime === undefined || (typeof mime === 'string' && mime.includes('/')))) {
      return reply;
    }
    return this.#fail(detector, new TypeError("it must return { mime: 'type/subtype' } or undefined"), verdicts);
  }

  #fail({ id }: FileTypeDetector, cause: unknown, verdicts: Verdict[] | undefined): undefined {
    const message = `The detector "${id}" failed: ${messageOf(cause)}`;
    const error = new FilesniffError('ERR_DETECTOR_FAILED', message, { detector: id, cause });
    const policy = this.settings.onDetectorError;
    if (policy === 'throw') throw error;
    if (policy !== 'skip') policy(error);
    verdicts?.push({ detector: id, outcome: 'failed', evidence: messageOf(cause) });
    return undefined;
  }

  #accept(finding: Finding, detector: FileTypeDetector, detection: Detection): Outcome {
    const { found, types } = detection;
    const mime = finding.mime === undefined ? found : types.canonical(finding.mime);
    if (mime !== undefined && found !== undefined && !this.#narrows(mime, found, detector)) return 'overruled';
    if (finding.charset && !detection.charset) {
      detection.charset = finding.charset.toLowerCase();
      detection.detector ??= detector.id;
    }
    detection.inner = finding.inner ?? detection.inner;
    // Text is an answer too, so it settles a limit that was met in search of a binary format.
    if (finding.mime === undefined) return found === undefined && finding.charset ? 'found' : 'fact';
    if (mime !== found) detection.broader = found;
    detection.found = mime;
    detection.finding = finding;
    detection.detector = detector.id;
    return found === undefined ? 'found' : 'refined';
  }

  #narrows(mime: string, found: string, { refines = [], types: own = [] }: FileTypeDetector): boolean {
    const { types } = this.settings;
    if (mime === found || types.isA(mime, found)) return true;
    if (!refines.some((refined) => types.canonical(refined) === found)) return false;
    // A type may come in several containers, so its own detector, or anyone if it has none, is taken at its word.
    return !types.get(mime)?.content || own.some((type) => types.canonical(type.mime) === mime);
  }
}

function toVerdict({ id }: FileTypeDetector, outcome: Outcome, finding: Finding | undefined): Verdict {
  const verdict: Verdict = { detector: id, outcome: outcome === 'found' && !finding?.mime ? 'fact' : outcome };
  if (finding?.mime) verdict.mime = finding.mime;
  if (finding?.charset) verdict.charset = finding.charset;
  if (finding?.evidence) verdict.evidence = finding.evidence;
  return verdict;
}
