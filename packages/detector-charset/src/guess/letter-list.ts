// People try out a charset by listing their language's own letters, as in `äöüÄÖÜß`. No model of words expects that.

/** Of German, Danish, Swedish, Spanish, Italian, Portuguese and French. In windows-1252 their bytes are their codes. */
const OWN_LETTERS = ['äöüß', 'æøå', 'åäö', 'áéíóúñü', 'àèéìòù', 'áàâãçéêíóôõú', 'àâçèéêëîïôùûü'];
/** How seldom a text is such a list, for one of the languages. */
const LIST_COST = 8;
const SHORTEST_LIST = 3;

/** The cost of the words as such a list in windows-1252: nothing but the letters of one language, each once. */
export function letterListCost(words: Uint8Array): number {
  const letters = words.filter((byte) => byte > 0x20);
  if (letters.length < SHORTEST_LIST || new Set(letters).size < letters.length) return Infinity;
  const lower = [...String.fromCharCode(...letters).toLowerCase()];
  const fitting = OWN_LETTERS.filter((own) => lower.every((letter) => own.includes(letter)));
  return LIST_COST + letters.length * Math.log(Math.min(...fitting.map(({ length }) => length)));
}
