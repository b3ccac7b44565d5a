import { escapeStrayBytes, printable } from './escape.js';
import { type Flags, isFileStyle } from './flags.js';
import type { ReadAhead, Target } from './targets.js';

/** How many names of a list are read ahead, to line the answers up. */
const ALIGNED_NAMES = 10_000;
const PLAIN_ASCII = /^[ -~]*$/;

/** The columns that text takes, as `file` counts them: two for a wide character, and one for any other. */
function widthOf(text: string): number {
  if (PLAIN_ASCII.test(text)) return text.length;
  const wide = text.match(
    /[\u1100-\u115F\u2E80-\u303E\u3041-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFE30-\uFE6F\uFF01-\uFF60\uFFE0-\uFFE6\u{20000}-\u{3FFFD}\p{Emoji_Presentation}]/gu,
  );
  return [...text].length + (wide?.length ?? 0);
}

const shownAs = (target: Target): string => printable(typeof target === 'string' ? target : escapeStrayBytes(target));

/** Puts a name and its answer together as `file` does: answers line up within each list, and among the arguments. */
export class Layout implements ReadAhead {
  readonly names: number;
  readonly #pads: boolean;
  readonly #standardInput: string;
  #width = 0;

  constructor(private readonly flags: Flags) {
    this.#pads = !flags['no-pad'] && !flags.brief && !flags.recursive && !flags.members;
    this.#standardInput = isFileStyle(flags) ? '/dev/stdin' : '-';
    this.names = this.#pads && isFileStyle(flags) && !flags['no-buffer'] ? ALIGNED_NAMES : 0;
  }

  onGroup(targets: readonly Target[]): void {
    if (this.#pads) this.#width = targets.reduce((most, target) => Math.max(most, widthOf(shownAs(target))), 0);
  }

  line(path: string, answer: string): string {
    const { brief, print0 = [], separator = ':' } = this.flags;
    const name = printable(path);
    const label = path === '-' ? this.#standardInput : name;
    if (print0.length > 1) return `${brief ? '' : `${label}\0`}${printable(answer)}\0`;
    if (brief) return `${printable(answer)}\n`;
    const padding = this.#width > 0 ? ' '.repeat(Math.max(0, this.#width - widthOf(name))) : '';
    return `${label}${print0.length > 0 ? '\0' : ''}${separator}${padding} ${printable(answer)}\n`;
  }
}
