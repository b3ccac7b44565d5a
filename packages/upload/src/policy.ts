import { type ByteSource, type ByteStream, type FilePath, FilesniffError, sourceFromBytes } from '@filesniff/core';
import { checkSource } from './check-source.js';
import { withFile } from './file.js';
import { chunksOf, type GuardedStream, guard, isStream } from './guard.js';
import { type PolicyOptions, resolveRules } from './options.js';
import { type Claims, UploadError, type UploadVerdict } from './verdict.js';

export type { GuardedStream };

export interface UploadPolicy {
  /** `Infinity` if there is no limit. */
  readonly maxBytes: number;
  /** A File brings its own claims. A stream is used up; `guard` keeps its bytes. */
  check(input: ArrayBufferView | ArrayBufferLike | Blob | ByteStream, claims?: Claims): Promise<UploadVerdict>;
  /** Checks a file on disk. Its own name is the claim, unless `claims.name` is given. */
  checkFile(path: FilePath, claims?: Claims): Promise<UploadVerdict>;
  /** Checks a stream on its way to storage. Rejects with an `UploadError` if its start already decides against it. */
  guard(input: ByteStream, claims?: Claims): Promise<GuardedStream>;
}

const NO_BYTES = new Uint8Array(0);

// Shapes, not `instanceof`: under Jest the input comes from another realm.
function sourceOf(input: unknown): ByteSource {
  if (ArrayBuffer.isView(input))
    return sourceFromBytes(new Uint8Array(input.buffer, input.byteOffset, input.byteLength));
  if (Object.prototype.toString.call(input).endsWith('ArrayBuffer]')) {
    return sourceFromBytes(new Uint8Array(input as ArrayBuffer));
  }
  const blob = input as Blob | undefined;
  if (typeof blob?.arrayBuffer !== 'function' || typeof blob.slice !== 'function') {
    throw new FilesniffError('ERR_INVALID_ARGUMENT', 'Expected bytes, a Blob or a stream; use checkFile for a path');
  }
  const read = async (offset: number, length: number): Promise<Uint8Array> =>
    new Uint8Array(await blob.slice(offset, offset + length).arrayBuffer());
  return { head: NO_BYTES, size: blob.size, read };
}

function claimsOf(given: Claims | undefined, own: { name?: string; type?: string } = {}): Claims {
  const claims = { name: given?.name ?? own.name, declaredType: given?.declaredType ?? own.type };
  if (Object.values(claims).every((claim) => claim === undefined || typeof claim === 'string')) return claims;
  throw new FilesniffError('ERR_INVALID_ARGUMENT', 'The claims "name" and "declaredType" must be strings');
}

export function createPolicy(options: PolicyOptions): UploadPolicy {
  const rules = resolveRules(options);
  const guardStream: UploadPolicy['guard'] = async (input, claims) => guard(chunksOf(input), claimsOf(claims), rules);

  async function checkStream(input: ByteStream, claims: Claims | undefined): Promise<UploadVerdict> {
    try {
      const { stream, verdict } = await guardStream(input, claims);
      for await (const _ of stream);
      return await verdict;
    } catch (error) {
      if (error instanceof UploadError) return { ok: false, type: error.type, reason: error.reason };
      throw error;
    }
  }

  return {
    maxBytes: rules.maxBytes,
    check: async (input, claims) =>
      isStream(input)
        ? checkStream(input, claims)
        : checkSource(sourceOf(input), claimsOf(claims, input as File), rules),
    checkFile: (path, claims) =>
      withFile(path, (source, name) => checkSource(source, claimsOf(claims, { name }), rules)),
    guard: guardStream,
  };
}
