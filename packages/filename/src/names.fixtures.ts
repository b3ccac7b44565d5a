import fc from 'fast-check';

export const SEEDED = { seed: 6, numRuns: 2000 };

const PIECES = ['/', '\\', '.', '..', ' ', 'a', 'B', 'C:', '~', 'é', 'e\u0301', '😀', '.tar', '.gz', '%', '!', '#'];

/** Short paths that are dense in the characters that matter. */
export const paths = fc.array(fc.constantFrom(...PIECES), { maxLength: 10 }).map((pieces) => pieces.join(''));
