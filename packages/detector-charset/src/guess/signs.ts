// Translations have too few prices, units and quotes to learn from, so the costs of signs are stated.

/** The cost of a sign that stands alone or by digits, before a letter, after one, and between two. */
export type SignCosts = readonly [alone: number, before: number, after: number, between: number];

const SIGNS: readonly (readonly [signs: string, costs: SignCosts])[] = [
  ['’', [8, 8, 5, 2]],
  ['‘', [8, 5, 9, 8]],
  ['´', [10, 10, 9, 6]],
  ['„«', [6, 4.5, 9, 15]],
  ['“', [6, 4.5, 5.5, 12]],
  ['”»', [6, 8, 4.5, 14]],
  ['‚‹›', [11, 11, 13, 18]],
  ['–—', [4.5, 7, 7, 7]],
  ['…', [6, 8, 5, 9]],
  ['•', [5, 7, 11, 13]],
  ['·', [6, 9, 10, 9]],
  ['\u00a0', [4, 5, 5, 6]],
  ['\u00ad', [13, 13, 13, 8]],
  ['€', [4, 7, 7, 13]],
  ['£', [4.5, 10, 9, 17]],
  ['¥¢₪₫฿', [7, 13, 13, 19]],
  ['°', [4.5, 5, 6, 11]],
  ['©§№', [5, 9, 11, 15]],
  ['®™', [7, 12, 6, 13]],
  ['±½¼¾', [6, 11, 12, 16]],
  ['×÷‰¶†‡¬', [7, 11, 11, 13]],
  ['²', [7, 13, 7, 14]],
  ['³¹', [8, 14, 11, 17]],
  ['µ', [7, 4, 11, 12]],
  ['ºª', [5.5, 10, 6, 12]],
  ['¿¡', [10, 9, 15, 17]],
  ['๐๑๒๓๔๕๖๗๘๙', [3.5, 9, 9, 13]],
  // The Arabic comma, semicolon and question mark; Hebrew's hyphen and quotes; the marks of direction.
  ['\u060c\u061b\u061f', [7, 9, 4, 9]],
  ['\u05be\u05f3\u05f4\u200e\u200f\u200c', [10, 10, 9, 8]],
];

export const OTHER_SIGN: SignCosts = [12, 15, 15, 19];
/** The lines and blocks that DOS programs draw with. */
export const DRAWING: SignCosts = [6, 10, 10, 14];
/** A letter of another script, a control character, or no character at all. */
export const ALIEN: SignCosts = [14, 14, 14, 14];
export const INVALID: SignCosts = [24, 24, 24, 24];

export const SIGN_COSTS: ReadonlyMap<string, SignCosts> = new Map(
  SIGNS.flatMap(([signs, costs]) => [...signs].map((sign) => [sign, costs] as const)),
);

/** A sign after itself, as in a rule or a row of dots. */
export const REPEATED_SIGN = 1;
/** On top of its own cost, a sign that follows a different one. */
export const CROWDED_SIGN = 2;
/** `m²` and `m³`. */
export const POWER_OF_METRE = 2;

export const DIGIT = 2.5;
const PUNCTUATION = 3;
const RARE_PUNCTUATION = 6;

/** The cost of each ASCII character that is no letter. */
export const ASCII_COSTS: Float32Array = Float32Array.from({ length: 128 }, (_, code) => {
  if (code <= 0x20) return 0;
  if (code >= 0x30 && code <= 0x39) return DIGIT;
  return '!"\'(),-./:;?'.includes(String.fromCharCode(code)) ? PUNCTUATION : RARE_PUNCTUATION;
});
