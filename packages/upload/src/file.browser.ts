import { FilesniffError } from '@filesniff/core';

export async function withFile(): Promise<never> {
  throw new FilesniffError('ERR_UNSUPPORTED', 'A browser has no file paths; pass a File or Blob to check instead');
}
