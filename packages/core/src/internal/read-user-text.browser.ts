import { FilesniffError } from '../errors.js';

export async function readUserText(path: string): Promise<string> {
  throw new FilesniffError('ERR_UNSUPPORTED', `Cannot read ${path}: there is no file system here`, { path });
}
