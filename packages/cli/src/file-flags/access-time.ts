import { type BigIntStats, statSync, utimesSync } from 'node:fs';

/** Node sets times in whole microseconds, and rounds down: the middle of the microsecond is safe to aim at. */
const secondsOf = (nanoseconds: bigint): number => (Number(nanoseconds / 1000n) + 0.5) / 1e6;

/** Returns the function that puts the access time back. As with `file`, that is an attempt: only an owner may. */
export function noteAccessTime(path: string | Buffer): () => void {
  const stat = (): BigIntStats => statSync(path, { bigint: true });
  let before: BigIntStats | undefined;
  try {
    before = stat();
  } catch {
    // Whoever reads the file meets the same error, and reports it.
  }
  return () => {
    try {
      const now = stat();
      if (!before || now.ino !== before.ino || now.atimeNs === before.atimeNs) return;
      // As strings, since Node takes a negative number, a time before 1970, for now.
      utimesSync(path, String(secondsOf(before.atimeNs)), String(secondsOf(now.mtimeNs)));
    } catch {
      // Another's file, or one that has gone.
    }
  };
}
