import type { Extraction } from '@filesniff/extract';
import { slices } from '../pieces.js';
import type { Fields } from './fields.js';

// biome-ignore lint/suspicious/noControlCharactersInRegex: XML 1.0 has no way to write them
const NOT_IN_XML = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g;

export const escaped = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replace(NOT_IN_XML, '\ufffd');

const attribute = (text: string): string => `"${escaped(text).replaceAll('"', '&quot;')}"`;

function* paragraphs(text: string): Generator<string> {
  if (!text.trim()) return;
  yield '<p>';
  for (const slice of slices(text.trim())) yield escaped(slice).replace(/\n{2,}/g, '</p>\n<p>');
  yield '</p>\n';
}

/** Tika's outline of a document: its fields in the head, paragraphs, and a `div` for each page. It is valid HTML too. */
export function* xhtmlOf({ text, pages = [] }: Pick<Extraction, 'text' | 'pages'>, fields: Fields): Generator<string> {
  yield '<html xmlns="http://www.w3.org/1999/xhtml">\n<head>\n';
  for (const [name, values] of Object.entries(fields)) {
    for (const value of [values].flat()) yield `<meta name=${attribute(name)} content=${attribute(value)} />\n`;
  }
  yield `<title>${escaped(String(fields['dc:title'] ?? ''))}</title>\n</head>\n<body>`;
  let written = 0;
  for (const { start, end } of pages) {
    yield* paragraphs(text.slice(written, start));
    yield '<div class="page">';
    yield* paragraphs(text.slice(start, end));
    yield '</div>\n';
    written = end;
  }
  yield* paragraphs(text.slice(written));
  yield '</body></html>';
}
