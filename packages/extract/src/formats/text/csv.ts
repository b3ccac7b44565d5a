// RFC 4180, with the separators and the `sep=` line that spreadsheets write.
import type { ExtractorInput, Sink } from '../../extractor.js';

const SEPARATORS = ['\t', ';', ',', '|'];
const SAMPLE_CHARS = 32 * 1024;

/** The index of the quote that closes a field, or -1 if the field only starts with a quote. */
function closingQuote(text: string, from: number, separator: string): number {
  for (let at = text.indexOf('"', from); at >= 0; at = text.indexOf('"', at + 2)) {
    const next = text[at + 1];
    if (next !== '"') return next === undefined || `${separator}\r\n `.includes(next) ? at : -1;
  }
  return -1;
}

function* rowsOf(text: string, separator: string, input: ExtractorInput): Generator<string[]> {
  const fieldEnd = new RegExp(`[${separator}\\r\\n]|$`, 'g');
  let row: string[] = [];
  for (let at = 0; at <= text.length; ) {
    const quote = text[at] === '"' ? closingQuote(text, at + 1, separator) : -1;
    const quoted = quote < 0 ? '' : text.slice(at + 1, quote).replaceAll('""', '"');
    const rest = quote < 0 ? at : quote + 1;
    fieldEnd.lastIndex = rest;
    const end = fieldEnd.exec(text)?.index ?? text.length;
    if (row.push(quoted + text.slice(rest, end)) > input.limits.elements) input.reachLimit('elements');
    at = end + (text.startsWith('\r\n', end) ? 2 : 1);
    if (text[end] === separator) continue;
    yield row;
    row = [];
  }
}

/** The one that gives the most rows one width. A title row then does no harm, nor do decimal commas. */
function separatorOf(text: string, input: ExtractorInput): string {
  const scores = SEPARATORS.map((separator) => {
    const rowsByWidth = new Map<number, number>();
    for (const { length } of rowsOf(text.slice(0, SAMPLE_CHARS), separator, input)) {
      if (length > 1) rowsByWidth.set(length, (rowsByWidth.get(length) ?? 0) + 1);
    }
    return Math.max(0, ...rowsByWidth.values());
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))] as string;
}

export async function extract(input: ExtractorInput, sink: Sink): Promise<void> {
  if (!input.wantsText) return;
  const whole = await input.text();
  const [hint = '', stated] = /^"?sep=([,;|\t:])"?(?:\r\n?|\n)/i.exec(whole) ?? [];
  const text = whole.slice(hint.length);
  for (const row of rowsOf(text, stated ?? separatorOf(text, input), input)) sink.row(row);
}
