/** A linear model as it is stored. */
export interface PackedModel {
  classes: readonly string[];
  biases: readonly number[];
  /** What one step of a stored weight is worth. */
  step: number;
  features: number;
  weights: number;
  /**
   * The features in the order of their hashes, in digits of base `RADIX`. Each has two digits for the distance from
   * the hash before it, one for the count of its weights, and then a class and a weight for each.
   */
  rows: string;
}

/** The digits run from `#` to `~`, without the quote and the backslash, which a string would have to escape. */
export const RADIX = 90;
const FIRST_DIGIT = 0x23;
const QUOTE = 0x27;
const BACKSLASH = 0x5c;
/** A weight is stored with this added to it. */
export const ZERO_WEIGHT = 40;

export const digitOf = (code: number): number => code - FIRST_DIGIT - +(code > QUOTE) - +(code > BACKSLASH);

export function codeOf(digit: number): number {
  const code = FIRST_DIGIT + digit + +(FIRST_DIGIT + digit >= QUOTE);
  return code + +(code >= BACKSLASH);
}
