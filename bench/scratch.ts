import { copyFileSync, linkSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';

export const ROOT: string = join(__dirname, '..');
export const CLI: string = join(ROOT, 'dist/cli.js');

const FILES_PER_FOLDER = 500;

/** A folder that is removed when the process ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'filesniff-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A tree of `count` files: hard links to copies of `sources`, taken in turn. */
export function treeOf(sources: readonly string[], count: number): string {
  const [originals, root] = [scratchFolder(), scratchFolder()];
  for (const [index, source] of sources.entries()) copyFileSync(source, join(originals, String(index)));
  for (let index = 0; index < count; index++) {
    const folder = join(root, String(Math.floor(index / FILES_PER_FOLDER)));
    if (index % FILES_PER_FOLDER === 0) mkdirSync(folder);
    const path = join(folder, `${index}-${basename(sources[index % sources.length] as string)}`);
    linkSync(join(originals, String(index % sources.length)), path);
  }
  return root;
}
