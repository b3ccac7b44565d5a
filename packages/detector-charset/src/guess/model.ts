// The form of the trained tables. A cost is the negative natural logarithm of a probability.

/** A table is a string with one character for each number, counted from this one. */
export const ZERO = 0x23;
/** The cost of one step in the table of an alphabet, and in that of an East Asian character set. */
export const LETTER_STEP = 0.5;
export const IDEOGRAPH_STEP = 1;

/** The symbol for whatever is between words. The letters of ASCII follow, then `letters`. */
export const GAP = 0;

export interface Alphabet {
  /** Whether it has a symbol for each of a to z. Other scripts have one for all. */
  isLatin: boolean;
  /** Its lower-case letters beyond ASCII. */
  letters: string;
  /** The cost of each of `letters` among those alone, wherever it stands. */
  singles: string;
}

/** The chance of each letter after the two before it, in one language. */
export interface LanguageTables {
  /** The cost of each symbol (column) after each symbol (row). */
  pairs: string;
  /** The pairs after which some symbols have a cost of their own, each as its distance in `pairs` from the last. */
  strides: string;
  /** For each such pair, how many those symbols are, and what any other pays on top of `pairs`. */
  counts: string;
  surcharges: string;
  /** Those symbols and their costs, pair after pair. */
  thirds: string;
  thirdCosts: string;
}

export const firstOwnSymbol = (isLatin: boolean): number => (isLatin ? 27 : 2);

export const numberAt = (table: string, index: number): number => table.charCodeAt(index) - ZERO;
