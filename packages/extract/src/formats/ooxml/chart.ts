// A chart's titles, and the values that it keeps a copy of (ECMA-376 Part 1, 21.2; [MS-ODRAWXML] 2.24).
import type { ExtractorInput } from '../../extractor.js';
import type { Blocks } from '../shared/blocks.js';
import { NumberFormats } from '../spreadsheet/cells.js';
import { MAX_COLUMNS } from '../spreadsheet/sheet.js';
import type { XmlElement } from '../xml/element.js';

const textOf = (element: XmlElement | undefined, name: string, separator: string): string =>
  (element?.all(name) ?? []).map(({ text }) => text).join(separator);

function pointsOf(cache: XmlElement | undefined, formats: NumberFormats): string[] {
  const isNumeric = cache?.first('numCache') ?? cache?.child('numLit') ?? cache?.parent?.name === 'numDim';
  const code = cache?.first('formatCode')?.text ?? cache?.attribute('formatCode');
  const points: string[] = [];
  for (const point of cache?.all('pt') ?? []) {
    const index = Number(point.attribute('idx')) >>> 0;
    const text = point.text.trim();
    const shown = isNumeric && text ? formats.byCode(Number(text), code) : text;
    // The levels of a category share an index.
    if (index < MAX_COLUMNS) points[index] = points[index] ? `${shown} ${points[index]}` : shown;
  }
  return points;
}

/** The categories make the first row, and each series another. */
export function writeChart(chart: XmlElement, out: Blocks, input: ExtractorInput): void {
  const formats = new NumberFormats();
  formats.is1904 = /^(1|true)$/.test(chart.child('date1904')?.attribute('val') ?? '');
  for (const title of chart.all('title')) {
    out.paragraph(
      title
        .all('p')
        .map((line) => textOf(line, 't', ''))
        .join('\n')
        .trim() || textOf(title, 'v', ' '),
    );
  }
  let lastCategories = '';
  for (const series of chart.all('ser')) {
    input.checkpoint();
    const categories = pointsOf(series.child('cat') ?? series.child('xVal'), formats);
    if (categories.join() !== lastCategories) out.row(['', ...categories]);
    lastCategories = categories.join();
    out.row([textOf(series.child('tx'), 'v', ' '), ...pointsOf(series.child('val') ?? series.child('yVal'), formats)]);
  }
  for (const series of chart.all('series')) out.paragraph(textOf(series.child('tx'), 'v', ' '));
  for (const level of chart.child('chartData')?.all('lvl') ?? []) out.row(pointsOf(level, formats));
  out.endTable();
}
