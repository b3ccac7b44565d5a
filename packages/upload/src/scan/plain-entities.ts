import { SCRIPTABLE_NAMESPACES } from './namespace-use.js';

/** With no entity inside another, this also bounds what a reference expands to. */
const MAX_VALUE_CHARACTERS = 512;
const VALUE = (quote: string): string => `${quote}([^${quote}<%]{0,${MAX_VALUE_CHARACTERS}})${quote}`;
const SPACE = String.raw`[ \t\r\n]`;
const DECLARATION = new RegExp(
  String.raw`<!ENTITY${SPACE}{1,64}([\w.-]{1,64})${SPACE}{1,64}(?:${VALUE('"')}|${VALUE("'")})${SPACE}{0,64}>`,
  'g',
);
const CHARACTER_REFERENCE = /&#(x[\da-fA-F]{1,6}|\d{1,7});/g;
const OTHER_REFERENCE = /&(?!(?:amp|lt|gt|quot|apos);)/;
const BEYOND_ASCII = /[^\0-\x7f]/g;

/** Stands in normalised text for an entity whose value could be a piece of a namespace that a browser runs. */
export const PIECE = '\uffff';
/** Such a piece where a namespace could have it: in a quoted value, behind nothing but the start of an address. */
export const PIECE_IN_VALUE = new RegExp(String.raw`["'] ?(?:h[\w:/.]{0,40})?${PIECE}`);

/** What a value has of ASCII. A reference to an ASCII character stays, as it could spell markup. */
const asciiOf = (value: string): string =>
  value
    .replace(CHARACTER_REFERENCE, (reference, digits: string) => (Number(`0${digits}`) < 0x80 ? reference : ''))
    .replace(BEYOND_ASCII, '')
    .trim();

/**
 * The internal entities of a document that stand for plain words, such as a product's name. These make no element and
 * refer to nothing, so all that they could do is to spell a namespace.
 */
export class PlainEntities {
  readonly #pieces = new Set<string>();

  /** The text with the keyword of each plain declaration blanked. Its value stays, to be scanned like the rest. */
  excuse(text: string): string {
    return text.replace(DECLARATION, (declaration, name: string, quoted?: string, singlyQuoted?: string) => {
      const value = asciiOf(quoted ?? singlyQuoted ?? '');
      if (OTHER_REFERENCE.test(value)) return declaration;
      if (value !== '' && SCRIPTABLE_NAMESPACES.some((namespace) => namespace.includes(value))) this.#pieces.add(name);
      return declaration.replace('ENTITY', '');
    });
  }

  isPiece(name: string): boolean {
    return this.#pieces.has(name);
  }
}
