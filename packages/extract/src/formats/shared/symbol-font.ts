// Adobe's Symbol encoding, from 0x40 and from 0xa0. A space marks a place that has no character of its own.
const FROM_0X40 = '≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_ αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼';
const FROM_0XA0 = '€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…  ↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊〈®©™∑';
/** The few of Wingdings that stand in running text: Word puts the first ones in as one types. */
const WINGDINGS: Readonly<Record<number, string>> = {
  74: '☺',
  76: '☹',
  168: '☐',
  223: '←',
  224: '→',
  232: '➔',
  251: '✗',
  252: '✓',
  253: '☒',
  254: '☑',
};

/** What a code shows in a font of symbols. Pictographs that we cannot name give nothing. */
export function symbolOf(code: number, font: string): string {
  const low = code & 0xff;
  if (code > 0xff && code >> 8 !== 0xf0) return String.fromCharCode(code);
  if (/^wingdings$/i.test(font)) return WINGDINGS[low] ?? (low === 0x20 ? ' ' : '');
  if (/dings/i.test(font)) return '';
  if (!/^symbol/i.test(font) || low < 0x40) return String.fromCharCode(low);
  return (low < 0xa0 ? FROM_0X40[low - 0x40] : FROM_0XA0[low - 0xa0]) ?? '';
}
