import { matchesWildcard } from '@filesniff/filename';

const ANY_CASE = { ignoreCase: true };

/** Tests a path below the scanned folder. A pattern with no `/` matches the name at any depth. */
export function matcherOf(patterns: readonly string[]): (relative: string) => boolean {
  const tidied = patterns.map((pattern) => pattern.replace(/\/$/, ''));
  return (relative) =>
    tidied.some((pattern) =>
      pattern.includes('/')
        ? matchesWildcard(relative, pattern.replace(/^\.?\//, ''), ANY_CASE)
        : matchesWildcard(relative.slice(relative.lastIndexOf('/') + 1), pattern, ANY_CASE),
    );
}
