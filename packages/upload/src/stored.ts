// What the Node adapters share.
import type { Readable } from 'node:stream';
import type { UploadPolicy } from './policy.js';
import { type Accepted, acceptedOrThrow, type Claims, UploadError } from './verdict.js';

/** A file as multer describes it. */
export interface StoredFile {
  originalname: string;
  mimetype: string;
  buffer?: Uint8Array;
  path?: string;
  /** Set once the file is accepted. */
  verdict?: Accepted;
}

export const claimsOfStored = ({ originalname, mimetype }: StoredFile): Claims => ({
  name: originalname,
  declaredType: mimetype,
});

/** A multipart parser stalls if one of its parts is destroyed. */
export const chunksOfPart = (part: Readable): AsyncIterable<Uint8Array> => part.iterator({ destroyOnReturn: false });

/** Whether a stream went by in full, but a detector needed a part of it that was not kept. */
export const needsStoredCopy = (error: unknown): boolean =>
  error instanceof UploadError && error.code === 'limit-reached' && error.type.limit === 'streamBytes';

/** `undefined` if the file is neither in memory nor on disk. */
export async function checkStored(file: StoredFile, policy: UploadPolicy): Promise<Accepted | undefined> {
  const { buffer, path } = file;
  if (buffer) return acceptedOrThrow(await policy.check(buffer, claimsOfStored(file)));
  return path ? acceptedOrThrow(await policy.checkFile(path, claimsOfStored(file))) : undefined;
}
