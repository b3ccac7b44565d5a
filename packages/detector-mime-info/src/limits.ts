import { FilesniffError } from '@filesniff/core';

/** What a file of definitions may ask for. Past a limit, loading fails with `ERR_CONFIG`. */
export interface MimeInfoLimits {
  /** The size of one file. */
  fileBytes: number;
  /** Levels of nested elements. */
  nesting: number;
  /** Offsets in the range of one match. */
  rangeBytes: number;
}

const MIB = 1024 * 1024;
const DEFAULTS: MimeInfoLimits = { fileBytes: 16 * MIB, nesting: 64, rangeBytes: MIB };

export function resolveLimits(overrides: Partial<MimeInfoLimits> = {}): MimeInfoLimits {
  const given = Object.entries(overrides).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (Object.hasOwn(DEFAULTS, name) && Number.isSafeInteger(value) && value > 0) continue;
    const message = `Bad limit "${name}"; ${Object.keys(DEFAULTS).join(', ')} each take a whole number above 0`;
    throw new FilesniffError('ERR_INVALID_ARGUMENT', message);
  }
  return { ...DEFAULTS, ...Object.fromEntries(given) };
}
