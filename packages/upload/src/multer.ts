import { Readable } from 'node:stream';
import { FilesniffError } from '@filesniff/core';
import type { UploadPolicy } from './policy.js';
import { checkStored, chunksOfPart, claimsOfStored, needsStoredCopy, type StoredFile } from './stored.js';
import type { Accepted } from './verdict.js';

declare global {
  namespace Express {
    namespace Multer {
      interface File {
        /** Set once a filesniff policy has accepted the file. */
        verdict?: Accepted;
      }
    }
  }
}

/** The shape of multer's `StorageEngine`. */
export interface StorageEngine {
  _handleFile(request: object, file: object, done: (error?: unknown, info?: object) => void): void;
  _removeFile(request: object, file: object, done: (error: Error | null) => void): void;
}

type IncomingFile = StoredFile & { stream: Readable };

async function store(
  request: object,
  file: IncomingFile,
  policy: UploadPolicy,
  storage: StorageEngine,
): Promise<object> {
  const { stream, verdict } = await policy.guard(chunksOfPart(file.stream), claimsOfStored(file));
  // Engines do not listen for errors, and can remove only what they have finished. So the stream always ends.
  async function* untilFailure(): AsyncGenerator<Uint8Array> {
    try {
      yield* stream;
    } catch {
      // `verdict` has the same error.
    }
  }
  const passed = Readable.from(untilFailure(), { objectMode: false });
  Object.defineProperty(file, 'stream', { configurable: true, enumerable: false, value: passed });
  const info = await new Promise<object | undefined>((resolve, reject) => {
    storage._handleFile(request, file, (error, stored) => (error ? reject(error) : resolve(stored)));
  }).finally(() => passed.resume());
  const stored = { ...file, ...info };
  try {
    const accepted = await verdict.catch(async (error) => {
      const second = needsStoredCopy(error) ? await checkStored(stored, policy) : undefined;
      return second ?? Promise.reject(error);
    });
    return { ...info, mimetype: accepted.type.mime, verdict: accepted };
  } catch (error) {
    await new Promise((resolve) => storage._removeFile(request, stored, resolve));
    throw error;
  }
}

/**
 * Wraps a multer storage engine. An accepted file gets a `verdict`, and its real type as `mimetype`. A refusal fails
 * the request with an `UploadError`, and multer then removes the request's other files.
 */
export function guardStorage(policy: UploadPolicy, storage: StorageEngine): StorageEngine {
  if (typeof storage?._handleFile !== 'function') {
    throw new FilesniffError('ERR_INVALID_ARGUMENT', 'Expected a storage engine, such as multer.memoryStorage()');
  }
  return {
    _handleFile(request, file, done) {
      const { stream: part } = file as IncomingFile;
      store(request, file as IncomingFile, policy, storage).then(
        (info) => done(null, info),
        (error) => {
          done(error);
          part.resume();
        },
      );
    },
    _removeFile: (request, file, done) => storage._removeFile(request, file, done),
  };
}
