import { type ByteSource, type DetectorRegistry, FilesniffError, type FileType } from '@filesniff/core';
import type { Claims } from './verdict.js';

export interface Identity {
  /** What the bytes alone show. */
  content: FileType;
  /** The same, narrowed by the claims where it is text. */
  type: FileType;
  /** The binary type that only a claim speaks for. */
  unconfirmed?: FileType;
}

type Strategy = 'most-specific' | 'content-only';

/** The strategy is always named, so that a registry's own cannot weaken a policy. */
export async function identifyBy(
  detect: (strategy: Strategy) => Promise<FileType>,
  { types }: DetectorRegistry,
): Promise<Identity> {
  const type = await detect('most-specific');
  if (type.basis === 'content' || type.basis === 'none') return { content: type, type };
  const content = await detect('content-only');
  return types.isA(type.mime, 'text/plain') ? { content, type } : { content, type: content, unconfirmed: type };
}

export function identify(source: ByteSource, claims: Claims, registry: DetectorRegistry): Promise<Identity> {
  return identifyBy(async (strategy) => {
    const { type, verdicts } = await registry.explain(source, { ...claims, strategy });
    // A registry may skip a failing detector, which would let a JAR through as a zip.
    const failure = verdicts.find(({ outcome }) => outcome === 'failed');
    if (!failure) return type;
    const { detector, evidence } = failure;
    throw new FilesniffError('ERR_DETECTOR_FAILED', `The detector "${detector}" failed: ${evidence}`, { detector });
  }, registry);
}
