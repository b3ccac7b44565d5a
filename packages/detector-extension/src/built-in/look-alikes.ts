import type { TypeDefinition } from '@filesniff/core';
import { define } from './row.js';

const PAGES = ['text/html', 'application/xml'];

/** These wrap a page in a language of their own, and may open with any part of it. */
const pages = define({ resembles: PAGES }, [
  ['text/x-asp', 'Active Server page', 'asp aspx'],
  ['text/x-astro', 'Astro component', 'astro'],
  ['text/x-coldfusion', 'ColdFusion source', 'cfm cfc cfml'],
  ['text/x-jsp', 'JavaServer page', 'jsp'],
  ['text/x-razor', 'Razor template', 'cshtml razor vbhtml'],
  ['text/x-svelte', 'Svelte component', 'svelte'],
  ['text/x-vue', 'Vue component', 'vue'],
]);

const templates = define({ resembles: [...PAGES, 'application/json', 'application/yaml'] }, [
  ['text/x-ejs', 'EJS template', 'ejs'],
  ['text/x-erb', 'ERB template', 'erb'],
  ['text/x-handlebars-template', 'Handlebars template', 'hbs handlebars'],
  ['text/x-jinja', 'Jinja template', 'jinja j2 jinja2 njk'],
  ['text/x-liquid', 'Liquid template', 'liquid'],
  ['text/x-mustache', 'Mustache template', 'mustache'],
  ['text/x-twig', 'Twig template', 'twig'],
]);

const others = [
  ...define({ resembles: PAGES, parent: 'text/plain' }, [
    ['application/x-php', 'PHP script', 'php php3 php4 php5 php7 phps'],
  ]),
  // Its `#!` line names Node.
  ...define({ resembles: ['text/javascript'], parent: 'text/plain' }, [
    ['application/typescript', 'TypeScript source', 'ts tsx mts cts'],
  ]),
  // JSON is YAML, and so are the headers of a message.
  ...define({ resembles: ['application/json', 'application/x-ndjson', 'message/rfc822', 'message/news'] }, [
    ['application/yaml', 'YAML document', 'yaml yml'],
  ]),
  // A single record is a JSON document.
  ...define({ resembles: ['application/json'], parent: 'text/plain' }, [
    ['application/x-ndjson', 'Newline-delimited JSON', 'ndjson jsonl'],
    ['application/jsonc', 'JSON with comments', 'jsonc'],
  ]),
  // Front matter, a block of metadata or a quoted patch may come first.
  ...define({ resembles: ['application/yaml', 'message/rfc822', 'text/x-diff'] }, [
    ['text/markdown', 'Markdown document', 'md markdown mkd mdown mkdn', 'text/x-markdown text/x-web-markdown'],
    ['text/mdx', 'MDX document', 'mdx'],
  ]),
];

/** The types whose files are rightly taken for another by their opening, so that only the name tells. */
export const lookAlikes: readonly TypeDefinition[] = [...pages, ...templates, ...others];
