import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const INVISIBLE = /[\p{C}\p{M}\p{sc=Hebrew}\p{sc=Arabic}\u00a0\ufffd]/gu;

/** A literal in which nothing is invisible or runs from right to left. */
export const literal = (value) =>
  JSON.stringify(value).replace(INVISIBLE, (character) => `\\u{${character.codePointAt(0).toString(16)}}`);

export function writeModule(name, script, code) {
  const path = fileURLToPath(new URL(`../src/generated/${name}.ts`, import.meta.url));
  writeFileSync(path, `// Written by training/${script}. Do not edit.\n${code}\n`);
  execFileSync('npx', ['biome', 'format', '--write', path], { stdio: 'inherit' });
}
