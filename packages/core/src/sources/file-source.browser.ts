import { FilesniffError } from '../errors.js';

function noFileSystem(): never {
  throw new FilesniffError('ERR_UNSUPPORTED', 'A browser has no file paths; pass a File or Blob to detect instead');
}

export { noFileSystem as openFile, noFileSystem as openFileSync, noFileSystem as pathToText };
