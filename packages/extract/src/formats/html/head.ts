import type { Metadata } from '../../extraction.js';
import { isoDate, keywordsOf, numberOf } from '../shared/values.js';

const MAX_META_ELEMENTS = 200;

/** What a page says about itself. */
export class Head {
  title = '';
  isOver = false;
  readonly #meta = new Map<string, string>();
  #base: string | undefined;
  #language: string | undefined;

  see(element: string, attributes: Record<string, string | undefined>): void {
    if (element === 'body') this.isOver = true;
    else if (element === 'base') this.#base ??= attributes.href;
    else if (element === 'html') this.#language ??= attributes.lang;
    else if (element === 'meta' && this.#meta.size < MAX_META_ELEMENTS) {
      const name = (attributes.name ?? attributes.property)?.toLowerCase();
      if (name && attributes.content && !this.#meta.has(name)) this.#meta.set(name, attributes.content);
    }
  }

  resolve(href: string | undefined): string | undefined {
    return href && this.#base && URL.canParse(href, this.#base) ? new URL(href, this.#base).href : href;
  }

  facts(): Metadata {
    const meta = (...names: string[]): string | undefined => names.map((name) => this.#meta.get(name)).find(Boolean);
    const [latitude, longitude] = meta('icbm', 'geo.position')?.split(/[,;]/).map(numberOf) ?? [];
    return {
      title: this.title.replace(/\s+/g, ' ').trim() || meta('dc.title', 'dcterms.title', 'og:title'),
      author: meta('author', 'dc.creator', 'dcterms.creator'),
      subject: meta('subject', 'dc.subject'),
      keywords: keywordsOf(meta('keywords')),
      created: isoDate(meta('dcterms.created', 'created', 'article:published_time', 'dc.date', 'date')),
      modified: isoDate(meta('dcterms.modified', 'changed', 'article:modified_time')),
      latitude,
      longitude,
      extra: {
        description: meta('description', 'og:description'),
        application: meta('generator'),
        language: this.#language,
      },
    };
  }
}
