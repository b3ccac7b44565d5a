/** Entities are expanded only to learn a namespace or a short attribute, so the bounds are tight. */
const MAX_VALUE_CHARACTERS = 256;
/** Browsers follow entities about this deep. */
const MAX_DEPTH = 40;

const REFERENCE = /&([^\s&;]+);/g;
const CHARACTER_REFERENCE = /&#(x[\da-fA-F]+|\d+);/g;
const PREDEFINED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

const withCharacters = (text: string): string =>
  text.replace(CHARACTER_REFERENCE, (_, digits: string) =>
    String.fromCodePoint(Math.min(Number(`0${digits}`), 0x10ffff)),
  );

/** Gives a function that replaces the references in a text. Each entity is expanded once, and cut short. */
export function entityExpander(declared: ReadonlyMap<string, string> | undefined): (text: string) => string {
  const values = new Map<string, string>();

  function valueOfEntity(name: string, depth: number): string {
    const known = PREDEFINED.get(name) ?? values.get(name);
    if (known !== undefined || depth > MAX_DEPTH) return known ?? '';
    // An entity that refers to itself finds this.
    values.set(name, '');
    // Character references are replaced once when an entity is declared, and again when it is used.
    const value = expand(withCharacters(declared?.get(name) ?? ''), depth + 1);
    values.set(name, value);
    return value;
  }

  function expand(text: string, depth: number): string {
    let expanded = '';
    let copied = 0;
    for (const { 0: reference, 1: name = '', index } of text.matchAll(REFERENCE)) {
      if (expanded.length >= MAX_VALUE_CHARACTERS) break;
      expanded +=
        text.slice(copied, index) + (name[0] === '#' ? withCharacters(reference) : valueOfEntity(name, depth));
      copied = index + reference.length;
    }
    return (expanded + text.slice(copied)).slice(0, MAX_VALUE_CHARACTERS);
  }

  return (text) => (text.includes('&') ? expand(text, 0) : text.slice(0, MAX_VALUE_CHARACTERS));
}
