import { type Reason, reasonOf } from '../verdict.js';
import type { Scan } from './scan.js';

/** Longer than any match, once runs of white space are one space. */
const OVERLAP = 128;
// The pixels of an XPM picture spell any short tag by chance, so only what runs code or begins a page counts.
const PAGE_MARKUP = new RegExp(
  [
    '<(?:[a-z]{1,32}:)?(?:!doctype html|html|body|script|iframe|frameset|object|embed|form|meta)[ />]',
    '<svg(?:>| ?/? ?[a-z]{2,32}(?::[a-z]{1,32})? ?=)',
    String.raw`<\?(?:php |= ?(?:\$_|[a-z_]{4,32}\())`,
    '[ /"\']on(?:load|error|abort|click|dblclick|focus|blur|toggle|begin|start|finish|input|change|scroll|resize|submit|' +
      'mouse|pointer|touch|drag|key|page|play|canplay|before|content|animation|transition)[a-z]{0,32} ?=',
    '= ?["\']? ?javascript:',
    String.raw`www\.w3\.org/(?:1999/xhtml|2000/svg)`,
  ].join('|'),
  'i',
);

/** Dropping NULs makes markup in UTF-16 legible too. */
const tidy = (text: string): string => text.replaceAll('\0', '').replace(/\s+/g, ' ');

export const holdsPage = (text: string): boolean => PAGE_MARKUP.test(tidy(text));

/** A picture or playlist that is text has room for a whole web page, and no use for one. */
export class PageScan implements Scan {
  #carried = '';

  read(piece: string): Reason | undefined {
    const text = tidy(this.#carried + piece);
    this.#carried = text.slice(-OVERLAP);
    return PAGE_MARKUP.test(text)
      ? reasonOf('active-content', 'The file contains a script or web page, which is not allowed.')
      : undefined;
  }
}
