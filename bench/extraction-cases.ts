// The files of the service's extraction benchmark.
import { gzipSync } from 'node:zlib';
import { loadSampleModules } from '../test/support/all-samples.js';
import { GERMAN, letter, lockedDocx, report, trouble, unknownBytes } from '../test/support/documents.js';
import { MIB, zip } from '../test/support/files.js';
import { readDocuments } from './extract-corpus.js';
import { mutate } from './mutate.js';

const USAGE = 'npm run bench:server-extraction -- DIR';
const MUTANTS = 120;
const MAX_HOSTILE_SAMPLES = 40;
const MAX_SAMPLE_BYTES = 2 * MIB;

export interface FileCase {
  name: string;
  body: Uint8Array;
  isHostile: boolean;
}

const nested = (levels: number): Uint8Array => (levels === 0 ? report() : zip({ 'inner.zip': nested(levels - 1) }));
const casesOf = (files: Record<string, Uint8Array>, isHostile: boolean): FileCase[] =>
  Object.entries(files).map(([name, body]) => ({ name, body, isHostile }));

/** Each of these ends the worker that reads it, or leaves it so large that it is replaced. */
export const workerEnders = (): FileCase[] =>
  casesOf(
    {
      spin: trouble('spin'),
      crash: trouble('crash'),
      hoard: trouble('hoard'),
      'zeros.gz': gzipSync(Buffer.alloc(128 * MIB)),
    },
    true,
  );

export async function fileCases(corpus: string | undefined): Promise<FileCase[]> {
  const honest = [
    ...readDocuments(corpus, USAGE).map(({ name, bytes }) => ({ name, body: bytes, isHostile: false })),
    ...casesOf({ 'a.docx': letter(GERMAN, 3 * MIB), 'locked.docx': lockedDocx(), unknown: unknownBytes() }, false),
  ];
  const originals = honest.map(({ body }) => body);
  const mutants = Array.from({ length: MUTANTS }, (_, seed) => {
    const { bytes, origin } = mutate(originals, seed + 1);
    return { name: `mutant-${seed}-${honest[origin]?.name}`, body: bytes, isHostile: true };
  });
  const samples = (await loadSampleModules()).flatMap(({ hostile }) => hostile);
  const step = Math.ceil(samples.length / MAX_HOSTILE_SAMPLES);
  const crafted = samples
    .filter((_, index) => index % step === 0)
    .map(({ build }, index) => ({ name: `crafted-${index}`, body: build(), isHostile: true }))
    .filter(({ body }) => body.length <= MAX_SAMPLE_BYTES);
  const bombs = {
    'markup.txt.gz': gzipSync(Buffer.alloc(8 * MIB, '<&>')),
    'nested.zip': nested(40),
    'deep.html': Buffer.from(`<html>${'<div>'.repeat(100_000)}deep`),
    flood: trouble('flood'),
  };
  return [...honest, ...mutants, ...crafted, ...casesOf(bombs, true)];
}
