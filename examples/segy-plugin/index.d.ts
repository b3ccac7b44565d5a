import type { Plugin } from 'filesniff';

export interface SegyOptions {
  /** Requires all 40 text cards to open with `C`, as the standard recommends, not only the first. */
  strict: boolean;
}

declare const segy: Plugin<SegyOptions>;
export default segy;
