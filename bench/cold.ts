// What a function or a script pays, which ends long before the compiler has warmed up. Results list filesniff, then file-type.
import { execFileSync } from 'node:child_process';
import { ROOT } from './scratch.js';
import { median } from './timing.js';

export const COLD_FILES = 100;
export const EARLY_PASSES = 15;
const COLD_PROCESSES = 24;
const EARLY_PROCESSES = 7;

/** Milliseconds from before the import to the last answer, and for the whole process. */
export interface ColdRun {
  work: number;
  whole: number;
}

/** The code sees `paths`, and prints a number. */
function inNewProcess(code: string, paths: readonly string[]): ColdRun {
  const args = ['--input-type=module', '-e', `const paths = process.argv.slice(1); ${code}`, ...paths];
  const start = performance.now();
  const work = Number(execFileSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' }));
  return { work, whole: performance.now() - start };
}

/** The programs take turns, so that a busy moment costs them alike. */
function medianRuns(
  programs: readonly string[],
  rounds: number,
  pathsOf: (round: number) => readonly string[],
): ColdRun[] {
  const runs = Array.from({ length: rounds }, (_, round) => programs.map((code) => inNewProcess(code, pathsOf(round))));
  const medianOf = (index: number, key: keyof ColdRun): number => median(runs.map((run) => run[index]?.[key] ?? 0));
  return programs.map((_, index) => ({ work: medianOf(index, 'work'), whole: medianOf(index, 'whole') }));
}

/** Each round takes another even spread of the files. */
export function timeNewProcesses(paths: readonly string[]): ColdRun[] {
  const program = (name: string, from: string): string => `
    const start = performance.now();
    const { ${name}: identify } = await import('${from}');
    for (const path of paths) await identify(path).catch(() => {});
    process.stdout.write(String(performance.now() - start));`;
  const stride = Math.max(1, Math.floor(paths.length / COLD_FILES));
  return medianRuns(
    [program('detectFile', 'filesniff'), program('fileTypeFromFile', 'file-type')],
    COLD_PROCESSES,
    (round) => paths.filter((_, index) => index % stride === round % stride).slice(0, COLD_FILES),
  );
}

/** Microseconds for a file, in the median one of a process's first passes. */
export function timeEarlyPasses(paths: readonly string[]): number[] {
  const program = (name: string, from: string, call: string): string => `
    import { readFileSync } from 'node:fs';
    import { ${name} } from '${from}';
    const files = paths.map((path) => readFileSync(path));
    const times = [];
    while (times.length < ${EARLY_PASSES}) {
      const start = performance.now();
      for (const bytes of files) ${call};
      times.push(((performance.now() - start) * 1000) / files.length);
    }
    process.stdout.write(String(times.sort((a, b) => a - b)[${EARLY_PASSES >> 1}]));`;
  const programs = [
    program('detectSync', 'filesniff', 'detectSync(bytes)'),
    program('fileTypeFromBuffer', 'file-type', 'await fileTypeFromBuffer(bytes).catch(() => {})'),
  ];
  return medianRuns(programs, EARLY_PROCESSES, () => paths).map(({ work }) => work);
}
