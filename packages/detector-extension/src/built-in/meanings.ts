export const OCTET_STREAM = 'application/octet-stream';
export const PLAIN_TEXT = 'text/plain';

/** Last in a list: the extension has other uses too, so it is never a mismatch. */
const OR_ANY = OCTET_STREAM;

/** Extensions that say nothing of the format. */
const GENERIC = `backup bak bin cache crdownload dat data db dist download dump idx image img in index lock new old orig
  out pak part partial raw res rom sav save temp tmp`;

/** Mostly text, of no one format. */
const USUALLY_TEXT = 'cfg cnf conf config def dic err list log lst rc';

const AMBIGUOUS: Record<string, readonly string[]> = {
  d: ['text/x-dsrc', 'text/x-makefile', OR_ANY],
  m: ['text/x-objcsrc', 'text/x-matlab', 'application/vnd.wolfram.wl'],
  ts: ['application/typescript', 'video/mp2t', 'text/vnd.trolltech.linguist'],
};

const each = (extensions: string, meanings: readonly string[]): [string, readonly string[]][] =>
  extensions.split(/\s+/).map((extension) => [extension, meanings]);

/** What an extension may stand for, the most usual first. Types that the catalogue lacks are passed over. */
export const MEANINGS: ReadonlyMap<string, readonly string[]> = new Map([
  ...each(GENERIC, [OCTET_STREAM]),
  ...each(USUALLY_TEXT, [PLAIN_TEXT, OR_ANY]),
  ...Object.entries(AMBIGUOUS),
]);
