// Runs every Markdown, HTML, JSON, YAML and text file under some folders through a policy that lists its extension.
import { readdirSync } from 'node:fs';
import { extname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { createPolicy } from 'filesniff/upload';
import { printTable } from './table.js';

const EXTENSIONS = ['.md', '.markdown', '.html', '.htm', '.json', '.yaml', '.yml', '.txt'];

const { values: flags, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: { misses: { type: 'boolean' }, 'verify-text': { type: 'boolean' } },
});

function* filesUnder(folder: string): Generator<string> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) yield* filesUnder(join(folder, entry.name));
    else if (entry.isFile()) yield join(folder, entry.name);
  }
}

async function main(): Promise<void> {
  const paths = folders.flatMap((folder) => [...filesUnder(folder)]);
  const table = [['extension', 'files', 'refused']];
  const misses: string[] = [];
  for (const extension of EXTENSIONS) {
    const policy = createPolicy({ allow: [extension], allowEmpty: true, verifyText: flags['verify-text'] === true });
    const own = paths.filter((path) => extname(path).toLowerCase() === extension);
    const before = misses.length;
    for (const path of own) {
      const { type, reason } = await policy.checkFile(path);
      if (reason) misses.push(`${path}: ${type.mime}, ${reason.code}: ${reason.message}`);
    }
    table.push([extension, String(own.length), String(misses.length - before)]);
  }
  printTable(table);
  if (flags.misses) console.log(misses.join('\n'));
}

if (folders.length > 0) void main();
else {
  console.error('Usage: npm run bench:own-extension -- DIR... [--misses] [--verify-text]');
  process.exitCode = 2;
}
