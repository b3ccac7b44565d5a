import type { TextSample } from './format.js';

/** Up to `count` leading lines of `text`, a part of the sample, without one that the end of the sample cuts. */
export function leadingLines({ complete }: TextSample, text: string, count: number): string[] {
  const lines: string[] = [];
  for (let at = 0; at < text.length && lines.length < count; ) {
    const end = text.indexOf('\n', at);
    if (end < 0 && !complete) break;
    lines.push(text.slice(at, end < 0 ? undefined : end));
    at = end < 0 ? text.length : end + 1;
  }
  return lines;
}

const LINES_CHECKED = 24;
const LINE_CHARACTERS_CHECKED = 512;

/** A check that the body's leading lines, blank ones and `#` comments apart, all match, and number `least` or more. */
export function everyLine(pattern: RegExp, least: number): (sample: TextSample) => boolean {
  return (sample) => {
    let matched = 0;
    for (const line of leadingLines(sample, sample.body, LINES_CHECKED)) {
      const content = line.slice(0, LINE_CHARACTERS_CHECKED).trim();
      if (content === '' || content[0] === '#') continue;
      if (!pattern.test(content)) return false;
      matched++;
    }
    return matched >= least;
  };
}
