export type { PolicyOptions } from './options.js';
export { createPolicy, type GuardedStream, type UploadPolicy } from './policy.js';
export {
  type Accepted,
  type Claims,
  type Reason,
  type ReasonCode,
  type Refused,
  UploadError,
  type UploadVerdict,
} from './verdict.js';
