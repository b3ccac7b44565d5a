import { resolve } from 'node:path';
import { collect } from './collect.js';
import type { Document } from './excerpts.js';
import { lottery, type Package, type Split } from './packages.js';

export interface Sample extends Document {
  source: string;
}

/** The most files of one class, and the most of them from one package. */
const QUOTAS: Readonly<Record<Split, { perClass: number; perPackage: number }>> = {
  train: { perClass: 1300, perPackage: 400 },
  tune: { perClass: 200, perPackage: 25 },
  test: { perClass: 300, perPackage: 25 },
};
/** Prose is in many languages, and a false answer on it costs most. */
const PROSE_QUOTAS = 3;
const FINGERPRINT_CHARACTERS = 600;

/** Copies differ in white space, version numbers and the licence at the top, so letters from the end tell them. */
const fingerprintOf = ({ text }: Document): string =>
  text
    .slice(-2 * FINGERPRINT_CHARACTERS)
    .replace(/[\s\d]+/g, '')
    .slice(-FINGERPRINT_CHARACTERS);

/** Takes a file from each package in turn, so that large packages fill only what small ones leave. */
function takeInTurns(groups: readonly Sample[][], quota: number, perPackage: number): Sample[] {
  const taken: Sample[] = [];
  for (let turn = 0; turn < perPackage && taken.length < quota; turn++) {
    for (const group of groups) if (turn < group.length) taken.push(group[turn] as Sample);
  }
  return taken.slice(0, quota);
}

/** The files of each split. A text that several packages have is kept once, and for training if any of them is. */
export function buildCorpus(packages: readonly Package[], cache: string): Record<Split, Sample[]> {
  const seen = new Set<string>();
  const build = (split: Split): Sample[] => {
    const byClass = new Map<string, Sample[][]>();
    const sources = packages.filter((each) => each.split === split).sort((a, b) => lottery(a.id) - lottery(b.id));
    for (const source of sources) {
      const groups = new Map<string, Sample[]>();
      for (const document of collect(source, cache)) {
        const fingerprint = fingerprintOf(document);
        const isUnfit = split !== 'train' && document.isExcerpt && document.label !== '-prose';
        if (isUnfit || seen.has(fingerprint)) continue;
        seen.add(fingerprint);
        groups.set(document.label, [...(groups.get(document.label) ?? []), { ...document, source: source.name }]);
      }
      for (const [label, group] of groups) {
        group.sort((a, b) => Number(a.isExcerpt ?? false) - Number(b.isExcerpt ?? false));
        byClass.set(label, [...(byClass.get(label) ?? []), group]);
      }
    }
    const { perClass, perPackage } = QUOTAS[split];
    return [...byClass].flatMap(([label, groups]) =>
      takeInTurns(groups, label === '-prose' ? perClass * PROSE_QUOTAS : perClass, perPackage),
    );
  };
  return { train: build('train'), tune: build('tune'), test: build('test') };
}

/** Where the command line says to keep packages and their samples. */
export function cacheFolder(): string {
  const [folder] = process.argv.slice(2);
  if (!folder) throw new Error('Name a folder for the downloads, with 2 GB free');
  return resolve(folder);
}
