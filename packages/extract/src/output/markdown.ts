// CommonMark with GitHub's tables. Whatever the document says is escaped, so only its structure becomes markup.
import type { Inline, Link } from '../extractor.js';
import { cleaned, onOneLine, type Style } from './style.js';

/** An underscore inside a word, and an ampersand that starts no entity, mean nothing. */
const INLINE_MARKUP = /[\\`*[\]<|~]|&(?=#?\w{1,32};)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;
const BLOCK_MARKUP = /^[#>=]|^[-+](?![\p{L}\p{N}])|^:(?=-)/u;
const LIST_NUMBER = /^(\d{1,9})([.)])(?=\s|$)/;
const ORDERED_MARKER = /^\d{1,9}[.)]$/;
const SAFE_SCHEMES = ['http', 'https', 'ftp', 'mailto', 'tel'];
/** Wide enough to nest under `99. `, and too narrow to start a code block under `- `. */
const LIST_INDENT = '    ';

const escaped = (text: string): string => cleaned(text).replace(INLINE_MARKUP, '\\$&');

function destinationOf(href: string): string | undefined {
  // Browsers ignore these characters in an address, so they can hide a scheme.
  const address = cleaned(href)
    .replace(/[\t\n]/g, '')
    .trim();
  const scheme = /^([^/?#:]*):/.exec(address)?.[1];
  // A place inside the document has no name in the output.
  if (
    address === '' ||
    address.startsWith('#') ||
    (scheme !== undefined && !SAFE_SCHEMES.includes(scheme.toLowerCase()))
  )
    return undefined;
  return address.replace(/[\s<>\\|`"]/g, encodeURIComponent).replace(/[()]|&(?=#?\w{1,32};)/g, '\\$&');
}

function link({ text, href }: Link): string {
  const destination = destinationOf(href);
  const whole = escaped(text).replaceAll('\n', ' ');
  const label = whole.trim();
  if (!destination || !label) return whole;
  const start = whole.indexOf(label);
  return `${whole.slice(0, start)}[${label}](${destination})${whole.slice(start + label.length)}`;
}

function inline(text: Inline): string {
  if (typeof text === 'string') return escaped(text).trim();
  let written = '';
  let pending = '';
  for (const span of text) {
    if (typeof span === 'string') pending += span;
    else if (!destinationOf(span.href) || !cleaned(span.text).trim()) pending += span.text;
    else {
      // An exclamation mark would make the link a picture, which a viewer fetches.
      written += escaped(pending).replace(/!$/, '\\!') + link(span);
      pending = '';
    }
  }
  return (written + escaped(pending)).trim();
}

const escapedLine = (line: string): string => line.trim().replace(BLOCK_MARKUP, '\\$&').replace(LIST_NUMBER, '$1\\$2');
const lines = (text: string): string => text.split('\n').map(escapedLine).join('\n');

export const markdown: Style = {
  heading(text, level) {
    const title = onOneLine(inline(text)).replace(/#$/, '\\#');
    return title && `${'#'.repeat(level)} ${title}`;
  },
  paragraph: (text) => lines(inline(text)),
  listItem(text, { level, marker = '' }) {
    const item = onOneLine(inline(text));
    const label = onOneLine(escaped(marker));
    if (!item) return '';
    const opening = ORDERED_MARKER.test(label)
      ? `${label} ${escapedLine(item)}`
      : `- ${escapedLine(`${label} ${item}`)}`;
    return LIST_INDENT.repeat(level) + opening;
  },
  preformatted(text) {
    const code = cleaned(text).replace(/^\n+/, '').trimEnd();
    let longestRun = 2;
    for (const [run] of code.matchAll(/`+/g)) longestRun = Math.max(longestRun, run.length);
    const fence = '`'.repeat(longestRun + 1);
    return code && `${fence}\n${code}\n${fence}`;
  },
  cell: (text) => onOneLine(inline(text)),
  row: (cells) => `| ${cells.join(' | ')} |`,
  afterFirstRow: (columns, widest) => `${'  |'.repeat(widest - columns)}\n|${' --- |'.repeat(widest)}`,
};
