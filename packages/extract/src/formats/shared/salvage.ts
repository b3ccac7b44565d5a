import { codeOf, messageOf } from '../../errors.js';
import type { Sink } from '../../extractor.js';

/** Reads a part that the rest of the file can do without, so that damage to it is only a warning. */
export async function salvaging<Result>(
  part: string,
  sink: Sink,
  read: () => Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await read();
  } catch (error) {
    if (codeOf(error) !== 'ERR_DAMAGED') throw error;
    sink.warn('damaged', `${part}: ${messageOf(error)}`);
    return undefined;
  }
}
