import { type ByteSource, FilesniffError, type FileType, type Types } from '@filesniff/core';
import type { Rules } from './options.js';
import type { Claims } from './verdict.js';

export interface Identity {
  /** What the bytes alone show. */
  content: FileType;
  /** The same, narrowed by the claims where it is text, or where it is the container of a type that the policy names. */
  type: FileType;
  /** The binary type that only a claim or a guess speaks for. */
  unconfirmed?: FileType;
}

type Strategy = 'most-specific' | 'content-only';

function unidentified({ mismatches, limit }: FileType, types: Types): FileType {
  const mime = 'application/octet-stream';
  const description = types.get(mime)?.description ?? mime;
  return { mime, description, basis: 'none', confidence: 'guess', mismatches, ...(limit && { limit }) };
}

/** The strategy is always named, so that a registry's own cannot weaken a policy. */
export async function identifyBy(
  detect: (strategy: Strategy) => Promise<FileType>,
  { registry: { types }, allow }: Rules,
): Promise<Identity> {
  const type = await detect('most-specific');
  const content = type.basis === 'content' || type.basis === 'none' ? type : await detect('content-only');
  if (types.isA(type.mime, 'text/plain')) return { content, type };
  if (content.basis === 'content' && content.confidence === 'guess' && content.charset === undefined) {
    return { content, type: unidentified(content, types), unconfirmed: type };
  }
  // Nothing but the name tells a comic book from any other zip.
  const isRenamed = content.basis === 'content' && types.isA(type.mime, content.mime) && allow.names(type.mime);
  return type === content || isRenamed ? { content, type } : { content, type: content, unconfirmed: type };
}

export function identify(source: ByteSource, claims: Claims, rules: Rules): Promise<Identity> {
  const { registry } = rules;
  return identifyBy(async (strategy) => {
    const { type, verdicts } = await registry.explain(source, { ...claims, strategy });
    // A registry may skip a failing detector, which would let a JAR through as a zip.
    const failure = verdicts.find(({ outcome }) => outcome === 'failed');
    if (!failure) return type;
    const { detector, evidence } = failure;
    throw new FilesniffError('ERR_DETECTOR_FAILED', `The detector "${detector}" failed: ${evidence}`, { detector });
  }, rules);
}
