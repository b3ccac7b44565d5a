// Over a labelled folder: every kind of input gives one answer, streams lose nothing, and no prefix throws.
import { createReadStream, readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { isDeepStrictEqual } from 'node:util';
import { detect, detectFile, detectFileSync, detectStream, detectSync } from 'filesniff';
import { type Row, readAllRows, requireFolder } from './corpus.js';

const LONGEST_PREFIX = 600;

async function problemsOf({ path, name = '' }: Row): Promise<string[]> {
  const bytes = readFileSync(path);
  const options = { name };
  const expected = detectSync(bytes, options);
  const answers = {
    bytes: await detect(bytes, options),
    Blob: await detect(new Blob([bytes]), options),
    path: await detectFile(path, options),
    'path, synchronously': detectFileSync(path, options),
  };
  const problems = Object.entries(answers).flatMap(([kind, type]) =>
    isDeepStrictEqual(type, expected) ? [] : [`${kind} gives ${type.mime}`],
  );
  for (const input of [createReadStream(path, { highWaterMark: 1000 }), new Blob([bytes]).stream()]) {
    const { type, stream } = await detectStream(input, options);
    if (type.mime !== expected.mime) problems.push(`a stream gives ${type.mime}, bytes give ${expected.mime}`);
    if (!(await buffer(stream)).equals(bytes)) problems.push('a stream lost bytes');
  }
  for (let length = 0; length <= Math.min(LONGEST_PREFIX, bytes.length); length++) {
    try {
      detectSync(bytes.subarray(0, length), options);
    } catch (error) {
      problems.push(`the first ${length} bytes: ${error}`);
    }
  }
  return problems;
}

async function main(): Promise<void> {
  const rows = readAllRows(requireFolder(process.argv[2], 'npm run bench:consistency -- DIR'));
  let count = 0;
  for (const row of rows) {
    for (const problem of await problemsOf(row)) {
      console.log(`${row.file}: ${problem}`);
      count++;
    }
  }
  console.log(`${rows.length} files, ${count} problems`);
  process.exitCode = count > 0 ? 1 : 0;
}

void main();
