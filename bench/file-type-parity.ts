// Lists the files of a folder on which filesniff/file-type and the file-type package disagree.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type FileTypeResult, fileTypeFromBuffer } from 'filesniff/file-type';
import { printTable } from './table.js';

const show = (result: FileTypeResult | undefined): string => (result ? `${result.ext} ${result.mime}` : 'undefined');

async function compare(folder: string): Promise<void> {
  const peer = await import('file-type');
  const names = readdirSync(folder);
  const differences: string[][] = [];
  for (const name of names) {
    const bytes = readFileSync(join(folder, name));
    const theirs = await peer.fileTypeFromBuffer(bytes).then(show, () => 'an error');
    const ours = show(await fileTypeFromBuffer(bytes));
    if (ours !== theirs) differences.push([name, theirs, ours]);
  }
  printTable([['file', 'file-type', 'filesniff'], ...differences]);
  console.log(`The same answer for ${names.length - differences.length} of ${names.length} files.`);
}

if (process.argv[2]) void compare(process.argv[2]);
else console.error('Usage: npm run bench:file-type -- FOLDER');
