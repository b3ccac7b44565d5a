import { type Dirent, existsSync, readlinkSync, type Stats } from 'node:fs';
import type { FileType } from '@filesniff/core';

export type Kind = Dirent<Buffer> | Stats;

/** The type of whatever is not a regular file, under the names that `file` uses. Such things are never opened. */
export function typeOfSpecialFile(kind: Kind): FileType {
  const kinds: [boolean, string, string][] = [
    [kind.isDirectory(), 'directory', 'Directory'],
    [kind.isSymbolicLink(), 'symlink', 'Symbolic link'],
    [kind.isFIFO(), 'fifo', 'Named pipe'],
    [kind.isSocket(), 'socket', 'Socket'],
    [kind.isBlockDevice(), 'blockdevice', 'Block device'],
  ];
  const [, subtype, description] = kinds.find(([applies]) => applies) ?? [true, 'chardevice', 'Character device'];
  return { mime: `inode/${subtype}`, description, basis: 'none', confidence: 'certain', mismatches: [] };
}

export function linkAt(path: string | Buffer): { target: string; broken: boolean } {
  return { target: readlinkSync(path), broken: !existsSync(path) };
}
