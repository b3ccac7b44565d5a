import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export type Split = 'train' | 'tune' | 'test';

export interface Package {
  /** `npm`, a Debian suite for its source packages, or a suite with `-binary`. */
  origin: string;
  /** With its version, for npm. */
  name: string;
  /** A name that is safe for a folder. */
  id: string;
  split: Split;
}

/** A number from 0 up to 1 that depends on the text alone. */
export const lottery = (text: string): number => createHash('sha1').update(text).digest().readUInt32BE() / 2 ** 32;

const TUNE_SHARE = 0.12;
const TEST_SHARE = 0.18;

/** Packages of one team share a style, and often code, so they go to the same split. */
const FAMILY =
  /^(?:@[^/]+|golang-github-[^-]+|expo|elixir-makeup|kotlinx|sbt|gradle|ansible|react-native-(?:purchases|ios))/;

/** The main source of a scarce language must be learnt from, and another must be left to test it. */
const PLACED: Readonly<Record<string, Split>> = {
  '@ryoppippi': 'train',
  'zigar-compiler': 'test',
  'julia-common': 'train',
  'gmsh-doc': 'test',
  highs: 'tune',
  cloc: 'tune',
  'rust-bat': 'tune',
  json4s: 'tune',
  'golang-github-hashicorp': 'train',
  ansible: 'train',
  '@hiiretail': 'train',
};

function splitOf(name: string): Split {
  const family = FAMILY.exec(name)?.[0] ?? name.replace(/(?<=.)@.*/, '');
  const ticket = lottery(family);
  return PLACED[family] ?? (ticket < TEST_SHARE ? 'test' : ticket < TEST_SHARE + TUNE_SHARE ? 'tune' : 'train');
}

export function listPackages(): Package[] {
  const words = readFileSync(join(__dirname, 'packages.txt'), 'utf8').replace(/#.*/g, '').trim().split(/\s+/);
  const packages: Package[] = [];
  let origin = '';
  for (const name of words) {
    if (name.startsWith('[')) origin = name.slice(1, -1);
    else packages.push({ origin, name, id: `${origin}_${name.replace('/', '_')}`, split: splitOf(name) });
  }
  return packages;
}
