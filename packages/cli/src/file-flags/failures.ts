import { statSync } from 'node:fs';
import { FilesniffError } from '@filesniff/core';
import type { ScanEntry } from 'filesniff/scan';
import { type Flags, hasAny, MIME_FLAGS, standsInForFile } from '../flags.js';
import { describeLink, exactPath, type Row } from '../row.js';

/** The C library's words, which differ from Node's. */
const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'No such file or directory',
  EACCES: 'Permission denied',
  EPERM: 'Operation not permitted',
  ELOOP: 'Too many levels of symbolic links',
  ENOTDIR: 'Not a directory',
  ENAMETOOLONG: 'File name too long',
  ENXIO: 'No such device or address',
  EIO: 'Input/output error',
};

/** To `file`, a broken link is an error if it was to be followed, or under -E unless its media type was asked for. */
export function brokenLinkError(entry: ScanEntry, flags: Flags): Error | undefined {
  const isError = flags.dereference
    ? standsInForFile(flags) || flags['fail-on-error']
    : flags['fail-on-error'] && !hasAny(flags, MIME_FLAGS);
  if (!isError || !entry.link) return undefined;
  try {
    statSync(exactPath(entry));
    return undefined;
  } catch (cause) {
    return new FilesniffError('ERR_IO', describeLink(entry.link), { path: entry.path, cause });
  }
}

/** What `file` prints in place of an answer, and whether that sets its exit status. */
export function failureAnswer({ path, link, error }: Row, flags: Flags): { answer: string; isFailure: boolean } {
  const failure = (message: string) => ({ answer: `ERROR: ${message}`, isFailure: true });
  const { code = '', syscall = '', message } = (error?.cause ?? error) as NodeJS.ErrnoException;
  if (error?.code !== 'ERR_IO') return failure(error?.message ?? message);
  const reason = REASONS[code] ?? message;
  if (!flags['fail-on-error']) return { answer: `cannot open \`${path}' (${reason})`, isFailure: false };
  if (link && !flags.dereference) return failure(`${describeLink(link)} (${reason})`);
  return failure(`cannot ${syscall.endsWith('stat') ? 'stat' : 'read'} \`${path}' (${reason})`);
}
