import type { TypeInfo } from '../catalogue-types.js';
import { OCTET_STREAM, PLAIN_TEXT } from '../media-type.js';
import type { Detection } from './detection.js';

export interface Claim {
  source: 'name' | 'declared';
  /** The types that it may stand for, best first. */
  candidates: readonly string[];
}

export type Judgement = { verdict: 'agrees' | 'undecided' | 'ruled-out' } | { verdict: 'narrows'; mime: string };

const AGREES: Judgement = { verdict: 'agrees' };
const UNDECIDED: Judgement = { verdict: 'undecided' };
const RULED_OUT: Judgement = { verdict: 'ruled-out' };

/** Nothing says whether a bare `application/x-acme` is text or binary. */
const mayBeText = ({ mime, parent, content }: TypeInfo): boolean =>
  parent === undefined && content === undefined && !/^(?:audio|font|image|video)\//.test(mime);

/**
 * Whether the name ends in one of the found type's own extensions. Such a name agrees whatever else it may stand for,
 * so no table of names need be loaded. A container's name may say more: what it holds.
 */
export function isOwnName(name: string, { found, types }: Detection): boolean {
  const type = found === undefined ? undefined : types.get(found);
  if (!type || type.container) return false;
  const dot = name.lastIndexOf('.');
  return dot >= 0 && type.extensions.includes(name.slice(dot + 1).toLowerCase());
}

/** Weighs names and declared types against what the content showed. */
export class ClaimJudge {
  readonly #content: string;
  /** The content's type and everything that it also is. */
  readonly #lineage: readonly string[];

  /** `unchecked` holds the types whose detector has been taken out of the chain. */
  constructor(
    private readonly detection: Detection,
    private readonly unchecked: ReadonlySet<string>,
  ) {
    const { found, charset, broader, types } = detection;
    this.#content = found ?? (charset ? PLAIN_TEXT : OCTET_STREAM);
    const lineage = [this.#content, ...types.ancestors(this.#content)];
    if (broader) lineage.push(broader, ...types.ancestors(broader));
    if (charset) lineage.push(PLAIN_TEXT);
    this.#lineage = lineage;
  }

  judge(claim: Claim): Judgement {
    if (this.#agrees(claim)) return AGREES;
    const judgements = claim.candidates.map((candidate) => this.#judgeType(candidate));
    return (
      judgements.find(({ verdict }) => verdict === 'narrows') ??
      (judgements.includes(UNDECIDED) ? UNDECIDED : RULED_OUT)
    );
  }

  #agrees({ source, candidates }: Claim): boolean {
    if (candidates.some((candidate) => candidate !== OCTET_STREAM && this.#lineage.includes(candidate))) return true;
    const { types, name = '' } = this.detection;
    // Browsers derive the declared type from the name, so whatever is a fair name is a fair declaration.
    const claimedExtensions = (source === 'declared' && types.get(candidates[0] as string)?.extensions) || [];
    const lowerName = name.toLowerCase();
    const isClaimed = (extension: string): boolean =>
      source === 'name' ? lowerName.endsWith(`.${extension}`) : claimedExtensions[0] === extension;
    return this.#lineage.some((mime) => {
      const type = types.get(mime);
      if (type?.alsoNamed?.some(isClaimed) || (mime !== PLAIN_TEXT && type?.extensions.some(isClaimed))) return true;
      return source === 'declared' && type?.alsoDeclared?.some((other) => types.canonical(other) === candidates[0]);
    });
  }

  #judgeType(candidate: string): Judgement {
    if (candidate === OCTET_STREAM) return UNDECIDED;
    const { detection } = this;
    const { types, finding, charset } = detection;
    const line = [candidate, ...types.ancestors(candidate)];
    const isEmpty = detection.size === 0;
    const isText = charset !== undefined || this.#lineage.includes(PLAIN_TEXT);
    const claimsText = line.includes(PLAIN_TEXT);
    // What the claim says beyond what the content showed. An empty file is as good a text as any.
    const unconfirmed = line.filter((mime) => !this.#lineage.includes(mime) && !(isEmpty && mime === PLAIN_TEXT));
    const isNarrower = line.includes(this.#content);

    if (unconfirmed.some((mime) => types.get(mime)?.content === 'always' && !this.unchecked.has(mime))) {
      const mayBeHidden =
        detection.limit !== undefined || (!isText && (finding?.confidence ?? 'certain') !== 'certain');
      return isNarrower && finding && mayBeHidden ? UNDECIDED : RULED_OUT;
    }
    if (unconfirmed.some((mime) => this.unchecked.has(mime))) return UNDECIDED;
    const type = types.get(candidate);
    const nearestTest = unconfirmed.map((mime) => types.get(mime)).find((each) => each?.fits);
    if (!isEmpty && nearestTest?.fits?.(detection) === false) return RULED_OUT;

    const outranksGuess = finding?.confidence === 'guess' && isText === claimsText;
    const fitsAnyText = this.#content === PLAIN_TEXT && line.length === 2 && type !== undefined && mayBeText(type);
    if (type && (isNarrower || outranksGuess || fitsAnyText) && (claimsText || !isEmpty))
      return { verdict: 'narrows', mime: candidate };
    // Text formats overlap, and containers hide formats that we do not know; a plain binary format is just itself.
    const isExclusive = !isText && finding?.confidence !== 'guess' && !types.get(this.#content)?.container;
    return isExclusive ? RULED_OUT : UNDECIDED;
  }
}
