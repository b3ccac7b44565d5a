// EBCDIC shares nothing with ASCII, so its opening is put into a Windows page and then scored whole.
import { CODE_PAGES } from '../generated/code-pages.js';
import { EBCDIC_SAMPLE_BYTES } from '../scan.js';
import { EBCDIC_CHARSETS } from './charsets.js';
import { guessCharset } from './guess.js';
import { READERS } from './shortlist.js';

/** Text costs about 3 a character and noise 5.5; the evidence must be strong. */
const MOST_COST_PER_CHARACTER = 4.2;
const PRIOR = 8;
/** What a later page must gain over an earlier, commoner one. */
const MARGIN = 2;
const SPACE = 0x20;
const NEXT_LINE = '\x85';
/** Stands for a character that the Windows page lacks. None of them has a character here. */
const MISSING = 0x81;

function transcode(bytes: Uint8Array, charset: string, twin: string): Uint8Array {
  const [page, highHalf] = [CODE_PAGES[charset] as string, CODE_PAGES[twin] as string];
  const text = new Uint8Array(bytes.length + 1).fill(SPACE);
  bytes.forEach((byte, at) => {
    const character = page[byte] as string;
    if (character < '\x7f') text[at] = character.charCodeAt(0);
    else if (character !== NEXT_LINE)
      text[at] = highHalf.includes(character) ? 0x80 + highHalf.indexOf(character) : MISSING;
  });
  return text;
}

/** The EBCDIC page in which the bytes are plainly text, if any. */
export function guessEbcdic(bytes: Uint8Array): string | undefined {
  const opening = bytes.subarray(0, EBCDIC_SAMPLE_BYTES);
  const characters = opening.filter((byte) => byte > 0x40).length;
  // East Asian text may have no ASCII either.
  const mostPerCharacter = Math.min(MOST_COST_PER_CHARACTER, guessCharset(opening).costPerByte || 0);
  let least = characters * mostPerCharacter - PRIOR;
  let best: string | undefined;
  for (const [charset, twin] of EBCDIC_CHARSETS) {
    const text = transcode(opening, charset, twin);
    const limit = best ? least - MARGIN : least;
    for (const reader of READERS) {
      const cost = reader.charset === twin ? reader.cost(text, least) : Infinity;
      if (cost < Math.min(limit, least)) [best, least] = [charset, cost];
    }
  }
  return best;
}
