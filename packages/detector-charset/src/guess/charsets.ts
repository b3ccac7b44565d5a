// Which languages each charset is used for, and what it costs for being rarer than windows-1252.

/** `west` is English mixed with the words and names of all these, as in a list of customers. */
const WESTERN = 'west ca da de es et fi fr ga is it nl pt sq sv';
const LARGER_WESTERN = 'west da de es fi fr it pt sv';
const CENTRAL = 'cs hr hu pl ro sk sl';
const CYRILLIC = 'ru be bg sr uk';

/** Windows' own code pages are what spreadsheets and editors save. */
const WINDOWS = 2;
const BALTIC = 3.5;
const UNIX = 5;
const RARE = 9;
/** A charset that `TextDecoder` refuses is given only on strong evidence. */
const UNSUPPORTED = 12;
const RARE_UNSUPPORTED = 15;

/** Of those that give the same text, the cheapest is named. They are listed by cost. */
export const ALPHABETIC_CHARSETS: readonly (readonly [charset: string, cost: number, languages: string])[] = [
  ['windows-1252', 0, WESTERN],
  ['windows-1250', WINDOWS, CENTRAL],
  ['windows-1251', WINDOWS, CYRILLIC],
  ['windows-1253', WINDOWS, 'el'],
  ['windows-1254', WINDOWS, 'tr'],
  ['windows-1255', WINDOWS, 'he'],
  ['windows-1256', WINDOWS, 'ar fa'],
  ['windows-874', WINDOWS, 'th'],
  ['windows-1257', BALTIC, 'et lt lv'],
  ['windows-1258', UNIX, 'vi'],
  ['iso-8859-2', UNIX, CENTRAL],
  ['iso-8859-7', UNIX, 'el'],
  ['iso-8859-15', UNIX, 'west de et fi fr'],
  ['koi8-r', UNIX, 'ru bg'],
  ['koi8-u', UNIX, 'uk be'],
  ['ibm866', UNIX, 'ru bg uk'],
  ['iso-8859-8', UNIX, 'he-visual'],
  ['iso-8859-5', RARE, CYRILLIC],
  ['iso-8859-6', RARE, 'ar'],
  ['iso-8859-13', RARE, 'lt lv pl'],
  ['iso-8859-4', RARE, 'et lt lv'],
  ['iso-8859-3', RARE, 'eo mt tr'],
  ['macintosh', RARE, LARGER_WESTERN],
  ['x-mac-cyrillic', RARE, CYRILLIC],
  ['iso-8859-10', UNSUPPORTED, 'is lt'],
  ['iso-8859-14', UNSUPPORTED, 'cy'],
  ['ibm850', UNSUPPORTED, `${LARGER_WESTERN} ca is nl`],
  ['ibm437', UNSUPPORTED, 'west de es fr sv'],
  ['ibm852', UNSUPPORTED, CENTRAL],
  ['ibm855', UNSUPPORTED, 'ru bg sr'],
  ['ibm857', UNSUPPORTED, 'tr'],
  ['ibm737', UNSUPPORTED, 'el'],
  ['ibm775', UNSUPPORTED, 'et lt lv'],
  ['ibm862', UNSUPPORTED, 'he he-visual'],
  ['ibm720', UNSUPPORTED, 'ar'],
  ['ibm00858', RARE_UNSUPPORTED, 'west de fr'],
  ['ibm860', RARE_UNSUPPORTED, 'pt'],
  ['ibm861', RARE_UNSUPPORTED, 'is'],
  ['ibm863', RARE_UNSUPPORTED, 'fr'],
  ['ibm865', RARE_UNSUPPORTED, 'da'],
  ['ibm869', RARE_UNSUPPORTED, 'el'],
  ['ibm1125', RARE_UNSUPPORTED, 'uk'],
  ['iso-8859-16', RARE_UNSUPPORTED, 'pl hu hr'],
  ['x-mac-ce', RARE_UNSUPPORTED, 'cs hu lt lv pl sk'],
  ['x-mac-greek', RARE_UNSUPPORTED, 'el'],
  ['x-mac-iceland', RARE_UNSUPPORTED, 'is'],
  ['x-mac-turkish', RARE_UNSUPPORTED, 'tr'],
];

/** What a language costs for having few writers. */
export const LANGUAGE_COSTS: Readonly<Record<string, number>> = {
  be: 2,
  ca: 1,
  cy: 2,
  eo: 1,
  et: 2,
  fa: 1,
  ga: 2.5,
  is: 1.5,
  mt: 1,
  sq: 4,
  sr: 1,
};

export type EastAsianCharset = 'shift_jis' | 'gb18030' | 'euc-kr' | 'big5' | 'euc-jp';

export const EAST_ASIAN_COSTS: Readonly<Record<EastAsianCharset, number>> = {
  shift_jis: WINDOWS,
  gb18030: WINDOWS,
  'euc-kr': WINDOWS,
  big5: 3,
  'euc-jp': UNIX,
};

/** Each EBCDIC page, and the Windows page that has its letters. Of those that tie, the first is named. */
export const EBCDIC_CHARSETS: readonly (readonly [charset: string, twin: string])[] = [
  ['ibm500', 'windows-1252'],
  ['ibm01140', 'windows-1252'],
  ['ibm273', 'windows-1252'],
  ['ibm1026', 'windows-1254'],
  ['ibm875', 'windows-1253'],
  ['ibm424', 'windows-1255'],
];
