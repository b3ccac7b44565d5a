import type { Extractor } from '../extractor.js';

/** The code of a format, and its library, load when the first such file turns up. */
function lazy(id: string, types: readonly string[], load: () => Promise<Pick<Extractor, 'extract'>>): Extractor {
  const extract: Extractor['extract'] = async (input, sink) => (await load()).extract(input, sink);
  return Object.freeze({ id, types: Object.freeze(types), extract });
}

export const standardExtractors: readonly Extractor[] = Object.freeze([
  lazy('pdf', ['application/pdf'], () => import('./pdf/pdf.js')),
  lazy('html', ['text/html', 'application/xhtml+xml'], () => import('./html/html.js')),
  lazy('xml', ['application/xml'], () => import('./xml/xml.js')),
  lazy('csv', ['text/csv', 'text/tab-separated-values'], () => import('./text/csv.js')),
  lazy('text', ['text/plain'], () => import('./text/plain-text.js')),
]);
