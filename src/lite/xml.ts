import { type DetectionInput, decodeText, type FileTypeDetector, latin1, type Reading } from '@filesniff/core';
import { type Answer, detectorOf, firstKind, guessed, likely, type Row } from './kinds.js';

/** Matched against the root's local name, a space and its namespace. */
const ROOTS: readonly Row[] = [
  ['svg', /^svg |w3\.org\/2000\/svg$/i],
  ['xhtml', /w3\.org\/1999\/xhtml$/],
  ['rss', /^rss /],
  ['atom', /^(?:feed|entry) .*atom/i],
  ['kml', /^kml /],
  ['gpx', /^gpx /],
  ['tcx', /^TrainingCenterDatabase /],
  ['application/gml+xml', /opengis\.net\/gml/],
  ['xlf', /^xliff /],
  ['dae', /^COLLADA /],
  ['x3d', /^X3D /],
  ['application/x-amf', /^amf /],
  ['xfdf', /^xfdf /],
  ['owx', /^Ontology /],
  ['xsl', /w3\.org\/1999\/XSL\/Transform$/],
];

const PROLOG_ITEM = /\s+|<\?.*?>|<!--.*?-->|<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>/isy;
const START_TAG = /^<(?:([\w-]+):)?([^\s!/<>?@:]+)(?=[\s/>])([^<>"']*(?:(?:"[^"]*"|'[^']*')[^<>"']*)*)>?/;
const DOCUMENT_TAG = /^(?:html|head|body|frameset)$/i;
/** What HTML fragments open with. Templates and Markdown do too, so they are a guess. */
const FRAGMENT_TAG =
  /^(?:script|iframe|h[1-6]|div|font|table|[abip]|style|title|[bht]r|meta|link|base|span|img|[uod]l|form|input|center|pre|section|article|nav|header|main|object|embed)$/i;
const ACTIVE_CONTENT = /<(?:script|iframe|object|embed)[\s/>]|\son(?:error|load)\s?=/i;

/** Where the first tag is; -1 if the prolog has more items than may be looked at. */
function endOfProlog(text: string, maxItems: number): number {
  PROLOG_ITEM.lastIndex = 0;
  for (let items = 0; items < maxItems; items++) {
    const at = PROLOG_ITEM.lastIndex;
    if (!PROLOG_ITEM.test(text)) return at;
  }
  return -1;
}

function* identify(input: DetectionInput): Reading<Answer> {
  const { charset, limits } = input;
  // A page may drag binary data along.
  let text = input.text ?? latin1(input.head);
  if (!/^\s*<|^\s{1024}/.test(text)) return undefined;
  if (/^\s*<\?(?:php|=)/i.test(text)) return 'php';
  let start = endOfProlog(text, limits.entries);
  if (charset && !input.complete && !START_TAG.exec(text.slice(start))?.[0].endsWith('>')) {
    text = decodeText(yield { offset: 0, length: limits.textBytes }, charset);
    start = endOfProlog(text, limits.entries);
  }
  const prolog = text.slice(0, start);
  const [tag, prefix, name = '', attributes = ''] = START_TAG.exec(text.slice(start)) ?? [];
  const namespace =
    new RegExp(`\\sxmlns${prefix ? `:${prefix}` : ''}\\s*=\\s*["']([^"']*)`).exec(attributes)?.[1] ?? '';
  const hasDeclaration = /^\s*<\?xml\s/.test(text);
  const kind = firstKind(ROOTS, `${name} ${namespace}`);
  const doctype = /<!(doctype)\s*html\b/i.exec(prolog)?.[1];
  if (doctype && !hasDeclaration && !(doctype === 'DOCTYPE' && kind === 'xhtml')) return 'html';
  if (kind) return kind;
  if (namespace[0] === '&' && prolog.includes('/2000/svg')) return 'svg';
  if (name === 'RDF' && attributes.includes('purl.org/rss/1.0/')) return 'rss';
  if (DOCUMENT_TAG.test(name) && !(hasDeclaration && name !== 'html')) return 'html';
  if (!tag?.endsWith('>') && charset && !input.complete && /^<[!?\w]|^$/.test(text.slice(start))) {
    // Text would be the wrong answer for what may be an SVG behind a very long comment.
    input.reachLimit(start < 0 ? 'entries' : 'textBytes');
    return guessed('xml');
  }
  if (hasDeclaration || (!doctype && /<!DOCTYPE (?!html)/.test(prolog) && FRAGMENT_TAG.test(name))) return 'xml';
  if (FRAGMENT_TAG.test(name) && !namespace) return ACTIVE_CONTENT.test(text) ? likely('html') : guessed('html');
  if (!tag?.endsWith('>') || !charset) return undefined;
  // With its end out of sight, it may be an article that opens with a component's tag.
  if (!input.complete)
    return namespace ? likely('xml') : /^\s*</.test(text.slice(start + tag.length)) && guessed('xml');
  const closing = `</${prefix ? `${prefix}:` : ''}${name}>`;
  return (
    /^\s*(?:<[!?].*)?$/s.test(
      text
        .split(tag.endsWith('/>') ? tag : closing)
        .slice(1)
        .at(-1) ?? '.',
    ) && likely('xml')
  );
}

/** XML, HTML and whatever else opens with a tag. */
export const xmlDetector: FileTypeDetector = detectorOf('xml', identify);
