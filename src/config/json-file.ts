import { FilesniffError } from '@filesniff/core';
import { readUserText } from '@filesniff/core/internal';

const MAX_CONFIG_BYTES = 1024 * 1024;

export function configError(path: string, problem: string, cause?: unknown): FilesniffError {
  return new FilesniffError('ERR_CONFIG', `${path}: ${problem}`, { path, cause });
}

export async function readJsonFile(path: string, maxBytes: number = MAX_CONFIG_BYTES): Promise<unknown> {
  const text = await readUserText(path, maxBytes);
  try {
    return JSON.parse(text);
  } catch (cause) {
    const { message } = cause as SyntaxError;
    const position = /at position (\d+)/.exec(message)?.[1];
    const line = position === undefined ? '' : ` on line ${text.slice(0, Number(position)).split(/\r\n?|\n/).length}`;
    throw configError(path, `expected JSON, without comments or trailing commas${line}: ${message}`, cause);
  }
}
