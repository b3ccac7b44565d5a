import { FilesniffError, ioError } from '../errors.js';
import { ByteCollector } from './byte-collector.js';
import { decodeUserText } from './user-text.js';

export async function readUserText(path: string, maxBytes: number): Promise<string> {
  const { createReadStream }: typeof import('node:fs') = require('node:fs');
  const file = new ByteCollector();
  try {
    for await (const chunk of createReadStream(path, { end: maxBytes })) file.add(chunk);
  } catch (cause) {
    throw ioError(path, cause);
  }
  const refuse = (problem: string): Error => new FilesniffError('ERR_CONFIG', `${path}: ${problem}`, { path });
  if (file.length > maxBytes) throw refuse(`expected at most ${maxBytes} bytes`);
  const text = decodeUserText(file.bytes);
  const damaged = text.indexOf('\uFFFD');
  if (damaged < 0) return text;
  throw refuse(`line ${text.slice(0, damaged).split('\n').length} is not UTF-8 or UTF-16; save the file as UTF-8`);
}
