import { parse } from './parser.js';
import type { Prolog } from './prolog.js';
import type { Root } from './root.js';

const XHTML = 'http://www.w3.org/1999/xhtml';
/** Markup that its writers do not keep well-formed, even behind an XML declaration. */
const FOREIGN_ROOT = /^(?:html|sami|asx|mrml|scriptlet|public:(?:component|attach)|hta:application)$/i;
/** What HTML fragments, single-file components and Markdown open with. */
const HTML_ELEMENT = new RegExp(
  '^(?:a|abbr|address|area|article|aside|audio|b|base|big|blockquote|body|br|button|canvas|caption|center|cite|code|dd|' +
    'del|details|dialog|div|dl|dt|em|embed|fieldset|figure|font|footer|form|frameset|h[1-6]|head|header|hr|i|iframe|img|' +
    'input|ins|kbd|label|li|link|main|marquee|meta|nav|noscript|object|ol|option|p|picture|pre|samp|script|section|' +
    'select|slot|small|span|strong|style|sub|summary|sup|table|tbody|td|template|textarea|tfoot|th|thead|title|tr|tt|' +
    'u|ul|video|ng-[a-z]+)$',
  'i',
);

export function isPhp({ hasDeclaration, instructions }: Prolog): boolean {
  if (hasDeclaration) return false;
  for (const target of instructions.keys()) if (/^(?:php$|=|$)/i.test(target)) return true;
  return false;
}

export function isHtmlDoctype({ hasDeclaration, doctype }: Prolog, root: Root | undefined): boolean {
  if (hasDeclaration || doctype?.name.toLowerCase() !== 'html') return false;
  return !doctype.isUpperCase || root?.namespace !== XHTML;
}

export const isForeignRoot = ({ qualifiedName }: Root): boolean => FOREIGN_ROOT.test(qualifiedName);

/** How much from the root on is checked, as sax is slow. */
const PROBE_CHARACTERS = 768;
// biome-ignore lint/suspicious/noControlCharactersInRegex: XML forbids these
const NOT_XML = /[\0-\x08\x0b\x0c\x0e-\x1f]|<%|<\?(?:php|=)|=\s?\{/;

function endsWithRoot(text: string, { qualifiedName, end = 0 }: Root): boolean {
  const closing = text[end - 2] === '/' ? end - 1 : text.lastIndexOf(`</${qualifiedName}`);
  const rest = text.slice(text.indexOf('>', closing) + 1).trim();
  return closing >= 0 && (rest === '' || (/^<[!?]/.test(rest) && rest.endsWith('>')));
}

/** Whether the root is an element of HTML, or has a prefix that nothing binds, as in a template. */
export const isFragmentRoot = ({ namespace, name, qualifiedName }: Root): boolean =>
  namespace === '' && (name !== qualifiedName || HTML_ELEMENT.test(name));

/** Whether markup with no declaration and an unknown root is XML all the same. */
export function looksWellFormed(text: string, start: number, root: Root, prolog: Prolog, isWhole: boolean): boolean {
  if (root.end === undefined || (isWhole && !endsWithRoot(text, root))) return false;
  const probe = text.slice(start, start + PROBE_CHARACTERS);
  if (NOT_XML.test(probe)) return false;
  let depth = 0;
  let roots = 0;
  let elements = 0;
  // A DTD may declare any entity.
  const flaws = parse(prolog.doctype ? probe.replace(/&[\w.-]{1,64};/g, '') : probe, (parser) => {
    Object.assign(parser.opt, { unquotedAttributeValues: false });
    parser.onopentag = () => {
      elements++;
      if (depth++ === 0) roots++;
    };
    parser.onclosetag = () => depth--;
  });
  // Where the end is out of sight, one tag ahead of prose is too little.
  return flaws === 0 && roots <= 1 && (isWhole || elements > 1 || root.attributes.size > 0);
}

const PROSE_OR_HEADING = /^<\/svg>[ \t\r]*\n\s*[\p{L}\d#*>[!`-]|\n#{1,6} \S/u;

/** Whether the root is a logo at the top of an article. No parser takes that for a picture. */
export function isInlineLogo(text: string, { hasDeclaration, doctype }: Prolog, { qualifiedName }: Root): boolean {
  const end = qualifiedName === 'svg' && !hasDeclaration && !doctype ? text.indexOf('</svg>') : -1;
  return end >= 0 && PROSE_OR_HEADING.test(text.slice(end));
}
