import type { Inline } from '../extractor.js';
import { cleaned, onOneLine, type Style, textOf } from './style.js';

const shown = (text: Inline): string => cleaned(textOf(text)).trim();

export const plain: Style = {
  heading: shown,
  paragraph: shown,
  listItem(text, { level, marker }) {
    const item = shown(text);
    const label = onOneLine(cleaned(marker ?? ''));
    return item && '  '.repeat(level) + (label ? `${label} ${item}` : item);
  },
  preformatted: (text) => cleaned(text).replace(/^\n+/, '').trimEnd(),
  cell: (text) => onOneLine(shown(text)),
  row: (cells) => cells.join('\t'),
  afterFirstRow: () => '',
};
