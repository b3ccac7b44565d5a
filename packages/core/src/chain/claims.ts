// How a name or a declared type is weighed against the content:
// 1. It agrees if the content is of a claimed type, or goes by that name.
// 2. It is a mismatch only on evidence: the content rules out every type that it may stand for.
// 3. Otherwise it narrows the answer to a type that fits, if the finding is broader or weak.
import type { TypeInfo, Types } from '../catalogue-types.js';
import { OCTET_STREAM, PLAIN_TEXT } from '../media-type.js';
import type { Detection } from './detection.js';

export interface Claim {
  source: 'name' | 'declared';
  /** The types that it may stand for, best first. Unknown data among them says that it may stand for anything. */
  candidates: readonly string[];
  /** So loose a claim gives no type to content in which nothing was found. */
  isGuess?: boolean;
}

export type Judgement = { verdict: 'agrees' | 'undecided' | 'ruled-out' } | { verdict: 'narrows'; mime: string };

/** Nothing says whether a bare `application/x-acme` is text or binary. */
const mayBeText = ({ mime, parent, content }: TypeInfo, types: Types): boolean =>
  parent === undefined &&
  content === undefined &&
  types.ancestors(mime).length === 1 &&
  !/^(?:audio|font|image|video)\//.test(mime);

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

export class ClaimJudge {
  readonly #content: string;
  /** The content's type and everything that it also is. */
  readonly #lineage: readonly string[];
  readonly #isText: boolean;
  readonly #isGuess: boolean;

  /** `unchecked` holds the types whose detector has been taken out of the chain. */
  constructor(
    private readonly detection: Detection,
    private readonly unchecked: ReadonlySet<string>,
  ) {
    const { found, finding, charset, broader, types } = detection;
    this.#content = found ?? (charset ? PLAIN_TEXT : OCTET_STREAM);
    const lineage = [this.#content, ...types.ancestors(this.#content)];
    if (broader) lineage.push(broader, ...types.ancestors(broader));
    if (charset) lineage.push(PLAIN_TEXT);
    this.#lineage = lineage;
    this.#isText = lineage.includes(PLAIN_TEXT);
    this.#isGuess = finding?.confidence === 'guess';
  }

  judge(claim: Claim): Judgement {
    if (this.#agrees(claim)) return { verdict: 'agrees' };
    const possible = claim.candidates.filter((mime) => mime === OCTET_STREAM || !this.#rulesOut(mime));
    if (possible.length === 0) return { verdict: 'ruled-out' };
    const mayNarrow = !claim.isGuess || this.detection.found !== undefined;
    const mime = mayNarrow ? possible.find((candidate) => this.#givesWayTo(candidate)) : undefined;
    return mime === undefined ? { verdict: 'undecided' } : { verdict: 'narrows', mime };
  }

  #agrees({ source, candidates }: Claim): boolean {
    if (candidates.some((mime) => mime !== OCTET_STREAM && this.#lineage.includes(mime))) return true;
    const { types, name = '' } = this.detection;
    const [claimed = ''] = candidates;
    const lowerName = name.toLowerCase();
    // Senders derive the declared type from the name, so whatever is a fair name is a fair declaration.
    const isClaimed = (extension: string): boolean =>
      source === 'name' ? lowerName.endsWith(`.${extension}`) : types.get(claimed)?.extensions[0] === extension;
    return this.#lineage.some((mime) => {
      const type = types.get(mime);
      if (type?.alsoNamed?.some(isClaimed) || (mime !== PLAIN_TEXT && type?.extensions.some(isClaimed))) return true;
      return source === 'declared' && type?.alsoDeclared?.some((other) => types.canonical(other) === claimed);
    });
  }

  /** The evidence: the type's own test fails, its mark is missing, or the content is plainly another format. */
  #rulesOut(candidate: string): boolean {
    const { detection, unchecked } = this;
    const { types, finding } = detection;
    const unconfirmed = this.#unconfirmed(candidate);
    const test = unconfirmed.map((mime) => types.get(mime)).find((type) => type?.fits);
    const fits = detection.size === 0 ? undefined : test?.fits?.(detection);
    const isNarrower = types.isA(candidate, this.#content);
    if (unconfirmed.some((mime) => types.get(mime)?.content === 'always' && !unchecked.has(mime))) {
      const isWeak = this.#isGuess || this.#content === PLAIN_TEXT;
      const isLookAlike = isWeak && this.#isText && fits === true && test?.mime === candidate;
      return !isLookAlike && !(isNarrower && this.#mayHideMarks);
    }
    if (unconfirmed.some((mime) => unchecked.has(mime))) return false;
    if (fits === false) return true;
    // Text formats overlap, and containers hide formats that we do not know; a plain binary format is just itself.
    return (
      finding !== undefined && !(isNarrower || this.#isText || this.#isGuess || types.get(this.#content)?.container)
    );
  }

  /** Whether the finding yields to a type that nothing rules out: it is broader, a guess or a look-alike. */
  #givesWayTo(candidate: string): boolean {
    const { types, size } = this.detection;
    const type = types.get(candidate);
    if (!type || candidate === OCTET_STREAM) return false;
    const claimsText = types.isA(candidate, PLAIN_TEXT);
    const isHidden = (mime: string): boolean =>
      this.unchecked.has(mime) || (this.#mayHideMarks && types.get(mime)?.content === 'always');
    if (this.#unconfirmed(candidate).some(isHidden) || (size === 0 && !claimsText)) return false;
    return (
      types.isA(candidate, this.#content) ||
      (this.#content === PLAIN_TEXT && mayBeText(type, types)) ||
      (this.#isGuess && this.#isText === claimsText) ||
      (type.resembles?.some((other) => this.#lineage.includes(types.canonical(other))) ?? false)
    );
  }

  /** What a claim says beyond what the content showed. An empty file is as good a text as any. */
  #unconfirmed(candidate: string): string[] {
    const { types, size } = this.detection;
    const isShown = (mime: string): boolean => this.#lineage.includes(mime) || (size === 0 && mime === PLAIN_TEXT);
    return [candidate, ...types.ancestors(candidate)].filter((mime) => !isShown(mime));
  }

  /** A limit, or a damaged container, may have kept a narrower type's mark out of sight. */
  get #mayHideMarks(): boolean {
    const { finding, limit } = this.detection;
    if (!finding) return false;
    return limit !== undefined || (!this.#isText && (finding.confidence ?? 'certain') !== 'certain');
  }
}
