import { closeSync, constants, fstatSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, isAbsolute, join } from 'node:path';
import { FilesniffError } from '@filesniff/core';
import { decodeUserText } from '@filesniff/core/internal';

export interface Source {
  /** What messages call it. */
  path: string;
  content: string | Uint8Array;
}

export function configError(path: string, line: number | undefined, problem: string): FilesniffError {
  return new FilesniffError('ERR_CONFIG', `${path}${line === undefined ? '' : `:${line}`}: ${problem}`, { path });
}

const tooLarge = (path: string, fileBytes: number): FilesniffError =>
  configError(path, undefined, `is larger than the limit fileBytes (${fileBytes})`);

const ioError = (path: string, cause: unknown): FilesniffError =>
  new FilesniffError('ERR_IO', `Cannot read ${path}: ${(cause as Error).message}`, { path, cause });

export function readSource(path: string, fileBytes: number): Source {
  let descriptor: number | undefined;
  try {
    // Opening a FIFO would otherwise wait for a writer.
    descriptor = openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) throw new Error('it is not a regular file');
    if (stats.size > fileBytes) throw tooLarge(path, fileBytes);
    return { path, content: readFileSync(descriptor) };
  } catch (cause) {
    throw cause instanceof FilesniffError ? cause : ioError(path, cause);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function decode(path: string, bytes: Uint8Array): string {
  const text = decodeUserText(bytes);
  const damaged = text.indexOf('\uFFFD');
  if (damaged < 0) return text;
  const line = text.slice(0, damaged).split(/\r\n?|\n/).length;
  throw configError(path, line, 'is not UTF-8 or UTF-16; save the file as UTF-8, or declare its encoding');
}

export function textOf({ path, content }: Source, fileBytes: number): string {
  if (Buffer.byteLength(content) > fileBytes) throw tooLarge(path, fileBytes);
  const text = typeof content === 'string' ? content : decode(path, content);
  return text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}

/** The folders of the XDG Base Directory Specification, the most important first. */
export function xdgDataDirs(): string[] {
  const { XDG_DATA_HOME: home, XDG_DATA_DIRS: shared } = process.env;
  return [
    home && isAbsolute(home) ? home : join(homedir(), '.local', 'share'),
    ...(shared ? shared.split(delimiter).filter(isAbsolute) : ['/usr/local/share', '/usr/share']),
  ];
}

const OVERRIDE = 'Override.xml';

function packagesIn(dataDir: string): string[] {
  const folder = join(dataDir, 'mime', 'packages');
  try {
    const names = readdirSync(folder).filter((name) => name.endsWith('.xml'));
    const ordered = names.sort().sort((a, b) => Number(a === OVERRIDE) - Number(b === OVERRIDE));
    return ordered.map((name) => join(folder, name));
  } catch (cause) {
    if (['ENOENT', 'ENOTDIR'].includes((cause as NodeJS.ErrnoException).code ?? '')) return [];
    throw ioError(folder, cause);
  }
}

/** The files of the database, the most important last. */
export const packageFiles = (dataDirs: readonly string[]): string[] =>
  [...new Set(dataDirs)].reverse().flatMap(packagesIn);
