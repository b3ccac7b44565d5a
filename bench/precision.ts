// Looks for false alarms: in seeded random bytes, and in the ordinary files of the folders given.
import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import { detectSync } from 'filesniff';
import { randomBytes } from '../packages/core/src/testing/inputs.js';
import { scan } from '../src/scan/index.js';
import { percent } from './table.js';

const RANDOM_BUFFERS = 100_000;
const LARGEST_TEXT_BYTES = 4 * 2 ** 20;

/** Counts by kind, with one example of each. */
class Tally {
  total = 0;
  readonly #kinds = new Map<string, { count: number; example: string }>();

  add(kind: string, example: string): void {
    this.total++;
    this.#kinds.set(kind, { example, count: (this.#kinds.get(kind)?.count ?? 0) + 1 });
  }

  print(title: string): void {
    console.log(title);
    for (const [kind, { count, example }] of [...this.#kinds].sort((a, b) => b[1].count - a[1].count)) {
      console.log(`  ${count} ${kind} (${example})`);
    }
  }
}

/** Judged apart from the detectors: valid UTF-8 throughout, with no control character but white space. */
function isText(path: string): boolean {
  if (statSync(path).size > LARGEST_TEXT_BYTES) return false;
  const bytes = readFileSync(path);
  return bytes.length > 0 && bytes.every((byte) => byte >= 0x20 || (byte >= 9 && byte <= 13)) && isUtf8(bytes);
}

async function main(): Promise<void> {
  const random = new Tally();
  for (let seed = 0; seed < RANDOM_BUFFERS; seed++) {
    const { mime } = detectSync(randomBytes(4096, seed));
    if (mime !== 'application/octet-stream') random.add(mime, `seed ${seed}`);
  }
  random.print(`Random 4 KiB buffers that got a type: ${random.total} of ${RANDOM_BUFFERS}`);

  const [notText, mismatches] = [new Tally(), new Tally()];
  let files = 0;
  for await (const { path, type } of scan(process.argv.slice(2))) {
    if (!type || type.mime.startsWith('inode/')) continue;
    files++;
    const kind = `${type.mime} named ${extname(path) || 'with no extension'}`;
    if (type.charset === undefined && isText(path)) notText.add(kind, path);
    if (type.mismatches.length > 0) mismatches.add(kind, path);
  }
  notText.print(`Text files given a binary type, which has no charset: ${notText.total} of ${files}`);
  mismatches.print(`Mismatches: ${mismatches.total} of ${files} (${percent(mismatches.total, files, 2)})`);
}

void main();
