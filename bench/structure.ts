// What `verifyStructure` makes of a labelled folder's pictures and documents: whole, cut short and with a script appended.
import { readFileSync } from 'node:fs';
import { detectSync, types } from 'filesniff';
import { createPolicy, type UploadVerdict } from 'filesniff/upload';
import { readLabels, requireFolder } from './corpus.js';
import { percent, printTable } from './table.js';

const SETS = ['public', 'field', 'wild', 'extract', 'everyday'];
const KINDS: Record<string, (mime: string) => boolean> = {
  PNG: (mime) => types.isA(mime, 'image/png'),
  JPEG: (mime) => mime === 'image/jpeg',
  GIF: (mime) => mime === 'image/gif',
  WebP: (mime) => mime === 'image/webp',
  PDF: (mime) => mime === 'application/pdf',
  OOXML: (mime) => /openxmlformats-officedocument|macroenabled/.test(mime) && types.isA(mime, 'application/zip'),
};
const SCRIPTS = ['<?php system($_GET["c"]); ?>', '<script>alert(1)</script>', '\n#!/bin/sh\nid\n', '\nalert(1)\n'];
const MIN_PHOTO_BYTES = 30_000;
const TIMED_BYTES = 300e6;
const TARGETS = { whole: 0.97, cut: 0.99, megabytesPerSecond: 200 };

interface Trial {
  kind: string;
  label: string;
  bytes: Buffer;
  whole: UploadVerdict;
  isCutRefused: boolean;
  isScriptRefused: boolean;
}

async function tryFile(path: string, label: string): Promise<Trial[]> {
  const bytes = readFileSync(path);
  const { mime } = detectSync(bytes);
  const kind = Object.keys(KINDS).find((name) => KINDS[name]?.(mime));
  if (!kind) return [];
  const policy = createPolicy({ allow: [mime], verifyStructure: true });
  const isRefused = async (changed: Uint8Array): Promise<boolean> => !(await policy.check(changed)).ok;
  const withScripts = await Promise.all(
    SCRIPTS.map((script) => isRefused(Buffer.concat([bytes, Buffer.from(script)]))),
  );
  const isCutRefused = await isRefused(bytes.subarray(0, Math.floor(0.6 * bytes.length)));
  return [
    { kind, label, bytes, whole: await policy.check(bytes), isCutRefused, isScriptRefused: withScripts.every(Boolean) },
  ];
}

/** Whole checks, detection included, by the process's CPU time. */
async function megabytesPerSecond(photos: Buffer[]): Promise<number> {
  const policy = createPolicy({ allow: ['image/*'], verifyStructure: true });
  const before = process.cpuUsage();
  let total = 0;
  while (total < TIMED_BYTES) {
    for (const photo of photos) await policy.check(photo);
    total += photos.reduce((sum, { length }) => sum + length, 0);
  }
  const { user, system } = process.cpuUsage(before);
  return total / (user + system);
}

const passing = (trials: Trial[]): Trial[] => trials.filter(({ whole }) => whole.ok && whole.structureVerified);

function rowOf(name: string, trials: Trial[]): string[] {
  const counted = [
    passing(trials),
    trials.filter((one) => one.isCutRefused),
    trials.filter((one) => one.isScriptRefused),
  ];
  return [name, String(trials.length), ...counted.map(({ length }) => `${length} (${percent(length, trials.length)})`)];
}

async function main(): Promise<void> {
  const folder = requireFolder(process.argv[2], 'npm run bench:structure -- DIR');
  const trials: Trial[] = [];
  for (const { file, name } of SETS.flatMap((set) => readLabels<{ file: string; name?: string }>(folder, set))) {
    trials.push(...(await tryFile(`${folder}/${file}`, `${file} (${name})`)));
  }
  const ofKind = (name: string): Trial[] => trials.filter(({ kind }) => kind === name);
  printTable([
    ['kind', 'files', 'pass whole', 'refused at 60%', 'refused with a script'],
    ...Object.keys(KINDS).map((name) => rowOf(name, ofKind(name))),
    rowOf('all', trials),
  ]);
  for (const { label, whole, isCutRefused, isScriptRefused } of trials) {
    if (!whole.ok) console.log(`refused whole: ${label}: ${whole.reason.code}: ${whole.reason.message}`);
    if (!isCutRefused) console.log(`passed at 60%: ${label}`);
    if (!isScriptRefused) console.log(`passed with a script: ${label}`);
  }
  const speeds: number[] = [];
  for (const name of ['JPEG', 'PNG', 'WebP']) {
    const photos = passing(ofKind(name)).flatMap(({ bytes }) => (bytes.length >= MIN_PHOTO_BYTES ? [bytes] : []));
    if (photos.length === 0) continue;
    speeds.push(await megabytesPerSecond(photos));
    const meanKb = photos.reduce((sum, { length }) => sum + length, 0) / photos.length / 1000;
    console.log(
      `${name}: ${speeds.at(-1)?.toFixed(0)} MB/s on ${photos.length} files of ${meanKb.toFixed(0)} kB on average`,
    );
  }
  const isMet =
    passing(trials).length >= TARGETS.whole * trials.length &&
    trials.filter(({ isCutRefused }) => isCutRefused).length >= TARGETS.cut * trials.length &&
    trials.every(({ isScriptRefused }) => isScriptRefused) &&
    speeds.every((speed) => speed >= TARGETS.megabytesPerSecond);
  process.exitCode = isMet ? 0 : 1;
}

void main();
