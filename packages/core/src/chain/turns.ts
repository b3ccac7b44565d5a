import type { FileTypeDetector, Finding } from '../detector.js';
import { FilesniffError, messageOf } from '../errors.js';
import type { Verdict } from '../result.js';
import { accept } from './accept.js';
import type { NameClaim } from './answer.js';
import { isOwnName } from './claims.js';
import type { Detection } from './detection.js';
import { type Blame, isFinding, type Reply } from './replies.js';
import type { Roster } from './roster.js';
import type { DetectorErrorPolicy, Query } from './settings.js';

type Outcome = Verdict['outcome'];

/** Two refiners could hand a file back and forth for ever. */
const MAX_EXTRA_TURNS = 1024;

function toVerdict({ id }: FileTypeDetector, outcome: Outcome, finding: Finding | undefined): Verdict {
  const verdict: Verdict = { detector: id, outcome: outcome === 'found' && !finding?.mime ? 'fact' : outcome };
  if (finding?.mime) verdict.mime = finding.mime;
  if (finding?.charset) verdict.charset = finding.charset;
  if (finding?.evidence) verdict.evidence = finding.evidence;
  return verdict;
}

/**
 * The detectors' turns on one input. They go in order, but one that stands ahead of what it needs, the text or a type
 * that it refines, has another turn as soon as that is found.
 */
export class Turns implements Blame {
  /** What the name stands for. */
  claim: NameClaim | undefined = undefined;
  /** The places of the furthest detector reached, and of the one whose turn it is. */
  #furthest = -1;
  #current = -1;
  #due: readonly boolean[];
  /** The places of those that asked for the text before there was any, and of those owed another turn. */
  #awaitingText: number[] | undefined = undefined;
  #owed: number[] | undefined = undefined;
  #extraTurns = 0;
  #earlierLimit: Detection['limit'] = undefined;
  #hasFailed = false;

  constructor(
    private readonly roster: Roster,
    private readonly detection: Detection,
    private readonly query: Query,
    private readonly onDetectorError: DetectorErrorPolicy,
    /** Whether the content has no more say. */
    public isEndedByName: boolean,
  ) {
    this.#due = roster.everyDetector;
    query.verdicts?.push(...roster.detectors.map((detector) => toVerdict(detector, 'skipped', undefined)));
  }

  get detector(): FileTypeDetector {
    return this.roster.detectors[this.#current] as FileTypeDetector;
  }

  /** Moves on to the next detector that is due; `false` if there is none. */
  next(): boolean {
    for (;;) {
      this.#current = this.#owed?.shift() ?? ++this.#furthest;
      if (this.#current >= this.#due.length) return false;
      if (this.roster.readsName[this.#current] ? this.#needsClaim() : !this.isEndedByName && this.#due[this.#current])
        return true;
    }
  }

  ask(): Reply {
    const { detection, query } = this;
    const seesClaims = query.strategy !== 'content-only' || this.roster.readsName[this.#current];
    detection.name = seesClaims ? query.name : undefined;
    detection.declaredType = seesClaims ? query.declaredType : undefined;
    this.#earlierLimit = detection.limit;
    detection.limit = undefined;
    detection.lackedText = false;
    this.#hasFailed = false;
    try {
      return this.detector.detect(detection);
    } catch (error) {
      return this.fail(error);
    }
  }

  record(reply: Finding | undefined): void {
    const { detection, query } = this;
    let finding = reply || undefined;
    if (finding && !isFinding(finding))
      finding = this.fail(new TypeError("it must return { mime: 'type/subtype' } or undefined"));
    const outcome = finding ? this.#take(finding) : 'passed';
    if (!finding && detection.lackedText && !this.#hasFailed && !this.roster.readsName[this.#current])
      this.#awaitingText = [...(this.#awaitingText ?? []), this.#current];
    if (finding?.exact) detection.limit = undefined;
    // A limit met on the way to a first answer that was then found elsewhere cost nothing.
    if (outcome !== 'found') detection.limit = this.#earlierLimit ?? detection.limit;
    if (query.verdicts && !this.#hasFailed) query.verdicts[this.#current] = toVerdict(this.detector, outcome, finding);
  }

  fail(cause: unknown): undefined {
    const { id } = this.detector;
    const message = `The detector "${id}" failed: ${messageOf(cause)}`;
    const error = new FilesniffError('ERR_DETECTOR_FAILED', message, { detector: id, cause });
    if (this.onDetectorError === 'throw') throw error;
    if (this.onDetectorError !== 'skip') this.onDetectorError(error);
    this.#hasFailed = true;
    const { verdicts } = this.query;
    if (verdicts) verdicts[this.#current] = { detector: id, outcome: 'failed', evidence: messageOf(cause) };
    return undefined;
  }

  #needsClaim(): boolean {
    const { name, verdicts } = this.query;
    return !!name && !this.claim && (verdicts !== undefined || !isOwnName(name, this.detection));
  }

  #take(finding: Finding): Outcome {
    const { detection, detector, roster } = this;
    const isFirstMatch = this.query.strategy === 'first-match';
    if (finding.mime && roster.readsName[this.#current]) {
      const candidates = [finding.mime, ...(finding.alternatives ?? [])].map((mime) => detection.types.canonical(mime));
      this.claim = { source: 'name', candidates, detector: detector.id, finding };
      this.isEndedByName ||= isFirstMatch && !detection.found;
      return 'claimed';
    }
    const earlierRefiners = detection.found === undefined ? roster.noDetector : this.#due;
    const outcome = accept(finding, detector, detection);
    if (detection.found !== undefined) {
      this.#due = isFirstMatch ? roster.noDetector : roster.refinersOf(detection.found);
      for (let place = 0; place <= this.#furthest; place++)
        if (this.#due[place] && !earlierRefiners[place] && place !== this.#current) this.#owe(place);
    }
    if (this.#awaitingText && detection.charset) for (const place of this.#awaitingText.splice(0)) this.#owe(place);
    return outcome;
  }

  #owe(place: number): void {
    this.#owed ??= [];
    if (this.#owed.includes(place) || ++this.#extraTurns > MAX_EXTRA_TURNS) return;
    this.#owed.push(place);
  }
}
