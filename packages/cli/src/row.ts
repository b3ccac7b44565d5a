import type { FileType, Verdict } from '@filesniff/core';
import type { ScanEntry } from 'filesniff/scan';
import { escapeStrayBytes } from './escape.js';

export type Match = Pick<FileType, 'mime' | 'description'>;

/** One line of output. */
export interface Row {
  path: string;
  type?: FileType;
  link?: ScanEntry['link'];
  /** With --keep-going, the other types that the file has. */
  further?: Match[];
  verdicts?: Verdict[];
  error?: { code?: string; message: string; cause?: unknown };
}

export const shownPath = ({ path, pathBytes }: ScanEntry): string => (pathBytes ? escapeStrayBytes(pathBytes) : path);

export const exactPath = ({ path, pathBytes }: ScanEntry): string | Buffer =>
  pathBytes ? Buffer.from(pathBytes) : path;

export const isRegularFile = ({ type }: ScanEntry): boolean => type !== undefined && !type.mime.startsWith('inode/');

/** The type that a lying name claims, for the file or for what it holds. */
export const claimedBy = (type: FileType | undefined): string | undefined =>
  type && (type.mismatches[0]?.claimed ?? claimedBy(type.inner));

/** In the words of `file`, which scripts look for. */
export const describeLink = ({ target, broken }: NonNullable<Row['link']>): string =>
  `${broken ? 'broken ' : ''}symbolic link to ${target}`;
