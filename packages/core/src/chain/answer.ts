import type { Types } from '../catalogue-types.js';
import type { Confidence, Finding } from '../detector.js';
import { essenceOf, OCTET_STREAM, PLAIN_TEXT } from '../media-type.js';
import type { FileType, Mismatch, Strategy } from '../result.js';
import { type Claim, ClaimJudge } from './claims.js';
import type { Detection } from './detection.js';

export interface NameClaim extends Claim {
  detector: string;
  finding: Finding;
}

interface Decision {
  mime: string;
  basis: FileType['basis'];
  confidence: Confidence;
  detector?: string;
  finding?: Finding;
}

function describe(
  { mime, basis, confidence, detector, finding }: Decision,
  types: Types,
  mismatches: Mismatch[] = [],
): FileType {
  const known = types.get(mime);
  const extension = finding?.extension ?? known?.extensions[0] ?? known?.alsoNamed?.[0];
  const description = finding?.description ?? known?.description ?? mime;
  // The usual answer is one literal, which is much cheaper than adding to an object.
  if (extension && detector) return { mime, extension, description, basis, confidence, detector, mismatches };
  return {
    mime,
    ...(extension && { extension }),
    description,
    basis,
    confidence,
    ...(detector && { detector }),
    mismatches,
  };
}

function byContent({ found, finding, charset, detector }: Detection): Decision {
  if (found) return { mime: found, basis: 'content', confidence: finding?.confidence ?? 'certain', detector, finding };
  if (charset) return { mime: PLAIN_TEXT, basis: 'content', confidence: 'likely', detector };
  return { mime: OCTET_STREAM, basis: 'none', confidence: 'guess' };
}

function byClaim(claim: Claim | NameClaim, mime: string, confidence: Confidence): Decision {
  if (!('finding' in claim)) return { mime, basis: claim.source, confidence };
  const finding = mime === claim.candidates[0] ? claim.finding : undefined;
  return { mime, basis: claim.source, confidence, detector: claim.detector, finding };
}

function declaredTypeOf({ declaredType, types }: Detection): string | undefined {
  const essence = declaredType ? essenceOf(declaredType) : undefined;
  const mime = essence && types.canonical(essence);
  return mime === OCTET_STREAM ? undefined : mime;
}

/**
 * Senders look the declared type up by the file's extension, in tables that give odd types to shared extensions: Rust
 * comes as `application/rls-services+xml`. Such a type is no more of a lie than that extension would be.
 */
function isLookedUp(
  declared: string,
  judge: ClaimJudge,
  { found, name = '', types }: Detection,
  isNameFair: boolean,
): boolean {
  const { extensions = [], alsoNamed = [] } = types.get(found ?? OCTET_STREAM) ?? {};
  const dot = name.lastIndexOf('.');
  const given = isNameFair && dot >= 0 ? name.slice(dot + 1).toLowerCase() : '';
  const type = types.get(declared);
  const leadsThere = (extension: string): boolean =>
    types.byExtension(extension).includes(declared) ||
    ((extension === given || !type?.content) && !!type?.alsoNamed?.includes(extension));
  if ([given, ...extensions, ...alsoNamed].some(leadsThere)) return true;
  if (name || !type) return false;
  const verdictOn = (mime: string): string => judge.judge({ source: 'declared', candidates: [mime] }).verdict;
  const [usual] = type.content ? [] : types.byExtension(type.extensions[0] ?? '');
  if (usual !== undefined && verdictOn(usual) !== 'ruled-out') return true;
  // The extension may be that of a type which only a name can tell: TypeScript comes as video.
  return [...type.extensions.slice(0, 1), ...((!type.content && type.alsoNamed) || [])]
    .map((extension) => types.byExtension(extension))
    .some((sharers) => sharers.includes(declared) && sharers.some((mime) => verdictOn(mime) === 'narrows'));
}

/** The answer when no bytes were read: the name is taken at its word. */
export function answerFromName(claim: NameClaim | undefined, types: Types): FileType {
  const mime = claim?.candidates[0] ?? OCTET_STREAM;
  const isKnown = claim && mime !== OCTET_STREAM;
  return describe(isKnown ? byClaim(claim, mime, 'guess') : { mime, basis: 'none', confidence: 'guess' }, types);
}

/** The answer from the content, narrowed or contradicted by the claims. */
export function answerFromContent(
  detection: Detection,
  nameClaim: NameClaim | undefined,
  strategy: Strategy,
  unchecked: ReadonlySet<string>,
): FileType {
  const { types, charset, limit } = detection;
  let decision = byContent(detection);
  const mismatches: Mismatch[] = [];
  const declared = declaredTypeOf(detection);
  if (nameClaim || declared) {
    const judge = new ClaimJudge(detection, unchecked);
    let mayNarrow = strategy === 'most-specific' || (strategy === 'first-match' && !detection.found);
    const claims: Claim[] = nameClaim ? [{ ...nameClaim, isGuess: nameClaim.finding.confidence === 'guess' }] : [];
    if (declared) {
      const isGuess = claims.some((claim) => claim.isGuess && claim.candidates.includes(declared));
      claims.push({ source: 'declared', candidates: [declared], isGuess });
    }
    for (const claim of claims) {
      const judgement = judge.judge(claim);
      const claimed = claim.candidates[0] as string;
      if (judgement.verdict === 'ruled-out') {
        const isExcused = claim.source === 'declared' && isLookedUp(claimed, judge, detection, mismatches.length === 0);
        if (!isExcused) mismatches.push({ source: claim.source, claimed });
      } else if (judgement.verdict === 'narrows' && mayNarrow) {
        decision = byClaim(claim, judgement.mime, decision.basis === 'none' ? 'guess' : 'likely');
        mayNarrow = false;
      }
    }
  }
  const type = describe(decision, types, mismatches);
  if (detection.size === 0) type.description = type.basis === 'none' ? 'Empty file' : `${type.description} (empty)`;
  if (detection.isCharsetGuess) type.confidence = type.confidence === 'certain' ? 'likely' : 'guess';
  if (charset !== undefined) type.charset = charset;
  if (limit !== undefined) type.limit = limit;
  return type;
}
