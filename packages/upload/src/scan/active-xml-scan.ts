import { type Reason, reasonOf } from '../verdict.js';
import type { Scan } from './scan.js';

/** Longer than any match, with each of its characters written as a reference. */
const OVERLAP = 1024;
const REFERENCE = /&#(?:x([\da-f]{1,8})|(\d{1,8}));/gi;
const SCRIPTABLE_NAMESPACE =
  /["']http:\/\/www\.w3\.org\/(?:1999\/xhtml|2000\/svg|1999\/XSL\/Transform|1998\/Math\/MathML)["']/;
// Entities, padded references and a shift of encoding could each spell such a namespace unseen.
const STYLESHEET_OR_DISGUISE = /<\?xml-stylesheet|<!ENTITY|&#x?[\da-fA-F]{9}/;
const ESCAPE = '\x1b';

const resolve = (reference: string, hex: string | undefined, decimal: string): string => {
  const code = hex ? Number.parseInt(hex, 16) : Number(decimal);
  return code < 0x80 ? String.fromCharCode(code) : reference;
};

/** A browser runs XHTML or SVG at any depth of any XML document, so the root element does not tell. */
export class ActiveXmlScan implements Scan {
  #carried = '';

  read(piece: string): Reason | undefined {
    const text = this.#carried + piece;
    this.#carried = text.slice(-OVERLAP);
    const isActive =
      piece.includes(ESCAPE) ||
      STYLESHEET_OR_DISGUISE.test(text) ||
      SCRIPTABLE_NAMESPACE.test(text.replace(REFERENCE, resolve));
    return isActive
      ? reasonOf('active-content', 'The XML contains XHTML, SVG, a stylesheet or entities, which can run code.')
      : undefined;
  }
}
