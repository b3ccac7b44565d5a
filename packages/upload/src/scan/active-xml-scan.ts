// A browser runs XHTML or SVG at any depth of any XML document, so the root element does not tell. This scan does not
// parse: it looks for those namespaces in every spelling that a parser could turn into them, and refuses what it
// cannot read as a browser would.
import { type Reason, reasonOf } from '../verdict.js';
import { NamespaceUse } from './namespace-use.js';
import { PIECE, PIECE_IN_VALUE, PlainEntities } from './plain-entities.js';
import type { Scan } from './scan.js';

/** Longer than any match in normalised text. */
const OVERLAP = 128;
/** No honest reference is this long. */
const MAX_REFERENCE = 64;
const NAME = String.raw`[\w.:\u0080-\uffff-]`;
const REFERENCE = new RegExp(String.raw`&(?:#x([\da-fA-F]{1,8})|#(\d{1,8})|(${NAME}{1,${MAX_REFERENCE}}));`, 'g');
const OPEN_REFERENCE = new RegExp(`&#?${NAME}{0,${MAX_REFERENCE}}$`);
const LONG_NAME = new RegExp(`&${NAME}{${MAX_REFERENCE + 1}}`);
const PADDED_NUMBER = /&#x?[\da-fA-F]{9}/;
const PREDEFINED = new Set(['amp', 'lt', 'gt', 'quot', 'apos']);

/** A DTD in a `data:` address can declare anything unseen. */
const STYLESHEET_OR_ENTITY = /<\?xml-stylesheet|<!ENTITY|<!DOCTYPE [^<>[]{0,100}["'] ?[dD][aA][tT][aA]:/;
/** Encodings in which markup is not spelt in ASCII. */
const SHIFTING_ENCODING =
  /(?:^|\s)encoding ?= ?["'] ?(?:[\w-]{0,16}utf-?7|hz|scsu|bocu|ebcdic|(?:ibm|cp)-?0?(?:37|500|1047|114\d)\b)/i;
const EBCDIC_DECLARATION = '\x4c\x6f\xa7\x94';
const ESCAPE = '\x1b';

/** Where a document has an external DTD, a parser drops a reference that it does not know. */
function resolve(reference: string, hex?: string, decimal?: string, name?: string): string {
  if (name !== undefined) return PREDEFINED.has(name) ? reference : '';
  const code = hex ? Number.parseInt(hex, 16) : Number(decimal);
  return code < 0x80 ? String.fromCharCode(code) : reference;
}

export class ActiveXmlScan implements Scan {
  /** The end of the text so far, normalised, and the reference that it broke off in. */
  #carried = '';
  #openReference = '';
  #isStart = true;
  #isInDeclaration = false;
  #hasDoctype = false;
  readonly #namespaces = new NamespaceUse();
  readonly #entities = new PlainEntities();

  /** `isWide` is for the raw bytes of UTF-16 and UTF-32, where any byte may be part of a character. */
  constructor(private readonly isWide = false) {}

  read(piece: string): Reason | undefined {
    const narrow = piece.replaceAll('\0', '');
    // Where the encoding changes on the way, half of a character could pass for the quote that ends a value.
    const mayDeclare = this.#isStart && (this.isWide || narrow.length === piece.length);
    const raw = this.#openReference + (mayDeclare ? this.#entities.excuse(narrow) : narrow);
    this.#openReference = OPEN_REFERENCE.exec(raw.slice(-MAX_REFERENCE - 2))?.[0] ?? '';
    const resolved = raw
      .slice(0, raw.length - this.#openReference.length)
      .replace(REFERENCE, (reference, hex?: string, decimal?: string, name?: string) =>
        name !== undefined && this.#entities.isPiece(name) ? PIECE : resolve(reference, hex, decimal, name),
      );
    const text = (this.#carried + resolved).replace(/[ \t\r\n]{2,}|[\t\r\n]/g, ' ');
    const isScriptable = this.#namespaces.isShownBy(text, this.#carried.length) || PIECE_IN_VALUE.test(text);
    this.#carried = text.slice(-OVERLAP);
    this.#hasDoctype ||= text.includes('<!DOCTYPE');
    if (isScriptable || STYLESHEET_OR_ENTITY.test(text) || this.#hidesText(raw)) {
      return reasonOf('active-content', 'The XML contains XHTML, SVG, a stylesheet or entities, which can run code.');
    }
    return this.#shiftsEncoding(text) && !this.isWide
      ? reasonOf('active-content', 'The XML is in an encoding that can hide code.')
      : undefined;
  }

  #hidesText(raw: string): boolean {
    return PADDED_NUMBER.test(raw) || (this.#hasDoctype && LONG_NAME.test(raw));
  }

  #shiftsEncoding(text: string): boolean {
    if (this.#isStart) {
      if (text.startsWith(EBCDIC_DECLARATION)) return true;
      this.#isInDeclaration = /^[^<]{0,8}<\?xml /.test(text);
      this.#isStart = false;
    }
    if (this.#isInDeclaration) {
      const [declaration = '', rest] = text.split('>', 2);
      this.#isInDeclaration = rest === undefined;
      if (SHIFTING_ENCODING.test(declaration)) return true;
    }
    return text.includes(ESCAPE);
  }
}
