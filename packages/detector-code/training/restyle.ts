type Restyle = (text: string) => string;

const upperCase: Restyle = (text) => text.toUpperCase();
const lowerCase: Restyle = (text) => text.toLowerCase();
const withTabs: Restyle = (text) => text.replace(/^ {2,}/gm, '\t');
const withSpaces: Restyle = (text) => text.replace(/^\t+/gm, '    ');
const bracesBelow: Restyle = (text) => text.replace(/^([ \t]*)(\S.*) \{$/gm, '$1$2\n$1{');
const bracesBeside: Restyle = (text) => text.replace(/\n[ \t]*\{$/gm, ' {');
const withoutSemicolons: Restyle = (text) => text.replace(/;$/gm, '');
const otherQuotes: Restyle = (text) => text.replace(/["']/g, (quote) => (quote === '"' ? "'" : '"'));
const minified: Restyle = (text) => text.replace(/\/\*[\s\S]*?\*\//g, '').replace(/\s*([{};:,])\s*/g, '$1');
/** Debian has much Octave and little MATLAB. */
const asMatlab: Restyle = (text) =>
  text
    .replace(/^([ \t]*)#+/gm, '$1%')
    .replace(/^%!.*\n/gm, '')
    .replace(/\bend(?:if|for|while|function|switch)\b/g, 'end')
    .replace(/\b(?!(?:if|elseif|while|switch)\b)(\w+) \(/g, '$1(')
    .replaceAll('!', '~')
    .replaceAll('"', "'");

const INDENTS = [withTabs, withSpaces];
const BRACES = [...INDENTS, bracesBelow, bracesBeside];
const SCRIPTS = [...INDENTS, withoutSemicolons, otherQuotes];
const ANY_CASE = [upperCase, lowerCase];

/** The ways in which other authors would have written the same code. */
const STYLES: Readonly<Record<string, readonly Restyle[]>> = {
  assembly: [...INDENTS, ...ANY_CASE],
  batch: ANY_CASE,
  c: BRACES,
  cmake: [...INDENTS, upperCase],
  cpp: BRACES,
  csharp: BRACES,
  css: [...BRACES, minified],
  fortran: ANY_CASE,
  go: [withSpaces],
  java: BRACES,
  javascript: SCRIPTS,
  lua: [...INDENTS, otherQuotes],
  makefile: [],
  markdown: [],
  matlab: [asMatlab],
  objectivec: BRACES,
  pascal: [...INDENTS, lowerCase],
  php: BRACES,
  powershell: [...BRACES, lowerCase],
  python: [...INDENTS, otherQuotes],
  rst: [],
  sql: [...INDENTS, ...ANY_CASE],
  typescript: SCRIPTS,
  yaml: [],
};

/** The text in another style, so that a language is not told by the habits of the few projects that show it. */
export function restyle(label: string, text: string, random: () => number): string {
  const styles = STYLES[label] ?? INDENTS;
  return styles[Math.floor(random() * styles.length)]?.(text) ?? text;
}
