import { rm } from 'node:fs/promises';
import { FilesniffError } from '@filesniff/core';
import type { FileValidator, PipeTransform } from '@nestjs/common';
import type { UploadPolicy } from './policy.js';
import { checkStored, type StoredFile } from './stored.js';
import { UploadError } from './verdict.js';

export interface NestOptions {
  /** Turns a refusal into the exception to throw. Without it Nest answers 413 or 415 too, but logs the refusal. */
  exceptionFactory?(refusal: UploadError): unknown;
}

const isFile = (value: unknown): value is StoredFile => typeof (value as StoredFile)?.originalname === 'string';

/** The interceptors give one file, a list, or lists by field name. */
function filesIn(value: unknown): StoredFile[] {
  if (value === undefined || value === null) return [];
  const files: unknown[] = isFile(value) ? [value] : Object.values(value).flat();
  if (typeof value === 'object' && files.every(isFile)) return files;
  throw new FilesniffError('ERR_INVALID_ARGUMENT', 'Expected the value of @UploadedFile() or @UploadedFiles()');
}

async function checkAll(files: StoredFile[], policy: UploadPolicy, { exceptionFactory }: NestOptions): Promise<void> {
  for (const file of files) {
    const verdict = await checkStored(file, policy).catch((error) => {
      throw error instanceof UploadError && exceptionFactory ? exceptionFactory(error) : error;
    });
    if (!verdict) {
      throw new FilesniffError('ERR_UNSUPPORTED', 'The file is neither in memory nor on disk; use guardStorage');
    }
    Object.assign(file, { mimetype: verdict.type.mime, verdict });
  }
}

/** For `@UploadedFile()` and `@UploadedFiles()`. If one file is refused, all are removed from disk. */
export function uploadPipe(policy: UploadPolicy, options: NestOptions = {}): PipeTransform {
  return {
    async transform(value: unknown, { type }) {
      // A body or query comes from the client, who could name any `path` in it.
      if (type !== 'custom') throw new FilesniffError('ERR_INVALID_ARGUMENT', `uploadPipe cannot check a ${type}`);
      const files = filesIn(value);
      try {
        await checkAll(files, policy, options);
        return value;
      } catch (error) {
        await Promise.allSettled(files.map(({ path }) => path && rm(path, { force: true })));
        throw error;
      }
    },
  };
}

/** For `ParseFilePipe`. It throws its refusal, because returning `false` would give every refusal one status. */
export function uploadValidator(policy: UploadPolicy, options: NestOptions = {}): FileValidator {
  const validator: Pick<FileValidator, 'isValid' | 'buildErrorMessage'> = {
    async isValid(value) {
      const files = filesIn(value);
      await checkAll(files, policy, options);
      return files.length > 0;
    },
    buildErrorMessage: () => 'A file is required.',
  };
  // To extend the class would be to load Nest.
  return validator as FileValidator;
}
