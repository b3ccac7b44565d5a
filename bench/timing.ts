export type Work = () => unknown;

const ROUNDS = 9;
const ROUND_MS = 150;
const WARM_UP_MS = 1000;

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;

async function millisecondsPerRun(work: Work, duration: number): Promise<number> {
  const start = performance.now();
  let runs = 0;
  do {
    await work();
    runs++;
  } while (performance.now() - start < duration);
  return (performance.now() - start) / runs;
}

/** The median milliseconds for one run of each. They take turns, so that a busy moment costs them all alike. */
export async function race(works: readonly Work[], rounds: number = ROUNDS): Promise<number[]> {
  for (const work of works) await millisecondsPerRun(work, WARM_UP_MS);
  const times = works.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, work] of works.entries()) times[index]?.push(await millisecondsPerRun(work, ROUND_MS));
  }
  return times.map(median);
}
