import {
  createPolicy as createPolicyWith,
  type PolicyOptions as FullOptions,
  type UploadPolicy,
} from '@filesniff/upload';
import { getDefaultRegistry } from '../default-registry.js';

export {
  type Accepted,
  type Claims,
  type GuardedStream,
  type Reason,
  type ReasonCode,
  type Refused,
  UploadError,
  type UploadPolicy,
  type UploadVerdict,
} from '@filesniff/upload';

export type PolicyOptions = Partial<FullOptions>;

/** A policy on the default registry, as it is now, unless `options.registry` is given. */
export function createPolicy(options: PolicyOptions = {}): UploadPolicy {
  return createPolicyWith({ ...options, registry: options.registry ?? getDefaultRegistry() });
}
