// A PDF has only placed glyphs, so paragraphs, headings and lists are told from spacing, font size and bullets.
import type { Sink } from '../../extractor.js';
import { Line, type Spans } from '../shared/line.js';
import type { TextLine } from './lines.js';

/** A line continues a paragraph if it lies at most this many font sizes below the last... */
const MAX_LEADING = 2.4;
/** ...and at most this many times the page's usual distance. */
const MAX_LEADING_RATIO = 1.25;
/** How many times the size of the body a heading is, at least, for levels 1, 2 and 3. */
const HEADING_RATIOS = [1.7, 1.35, 1.15];
const MAX_HEADING_CHARS = 200;
const MAX_SIZES = 256;
const BULLET = /^[•◦▪●■‣\uf0b7\uf0a7]\s*(?=\S)/;

const mostFrequent = (counts: ReadonlyMap<number, number>): number =>
  [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best), [0, 0])[0];

const leadingOf = (above: TextLine, line: TextLine): number => (above.bottom - line.top) / (line.size || 1);

/** The tightest spacing that is common on the page. */
function usualLeading(lines: readonly TextLine[]): number {
  const leadings = lines
    .slice(1)
    .map((line, index) => leadingOf(lines[index] as TextLine, line))
    .filter((leading) => leading > 0.8)
    .sort((first, second) => first - second);
  return leadings[Math.floor(leadings.length / 4)] ?? MAX_LEADING;
}

function withoutBullet([first, ...rest]: Spans): Spans | undefined {
  return typeof first === 'string' && BULLET.test(first) ? [first.replace(BULLET, ''), ...rest] : undefined;
}

/** `charsBySize` runs over the pages so far, so that a page of captions does not make headings of the body. */
export function writeLines(lines: readonly TextLine[], charsBySize: Map<number, number>, sink: Sink): void {
  for (const { size, text } of lines) {
    if (charsBySize.has(size) || charsBySize.size < MAX_SIZES)
      charsBySize.set(size, (charsBySize.get(size) ?? 0) + text.length);
  }
  const bodySize = mostFrequent(charsBySize);
  const maxLeading = Math.min(MAX_LEADING, usualLeading(lines) * MAX_LEADING_RATIO);
  const levelOf = ({ size }: TextLine): number =>
    HEADING_RATIOS.findIndex((ratio) => size >= bodySize * ratio && bodySize > 0) + 1;

  const block = new Line();
  let chars = 0;
  lines.forEach((line, index) => {
    block.addBlock(line.spans);
    chars += line.text.length;
    const next = lines[index + 1];
    const leading = next ? leadingOf(line, next) : 0;
    const level = levelOf(line);
    if (next && leading > -0.5 && leading <= maxLeading && levelOf(next) === level && !BULLET.test(next.text)) return;
    const spans = block.take();
    const item = withoutBullet(spans);
    if (item) sink.listItem(item);
    else if (level > 0 && chars <= MAX_HEADING_CHARS) sink.heading(spans, level);
    else sink.paragraph(spans);
    chars = 0;
  });
}
