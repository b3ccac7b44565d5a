// /rmeta lists a file and everything inside it, each with its own text alone: clients join the texts.
import type { Extraction } from '@filesniff/extract';

export interface Member {
  /** Its `text` is without that of its embedded files. */
  result: Extraction;
  name: string | undefined;
  /** The names that lead to it, each after a slash; empty for the outer file. */
  path: string;
  depth: number;
}

const BREAK = '\n\n';

/**
 * Cuts the embedded files' texts off the end of their container's, and leaves the names that head them, as Tika does.
 * A text that stands elsewhere stays with the container, so none is lost or given twice.
 */
function separate({ text, pages, embedded, warnings }: Extraction): { own: string; isCut: Set<Extraction> } {
  const floor = pages?.at(-1)?.end ?? 0;
  const isCut = new Set<Extraction>();
  const kept: string[] = [];
  let end = text.length;
  const keepLastBlock = (): void => {
    const start = Math.max(floor, text.lastIndexOf(BREAK, end - BREAK.length));
    kept.push(text.slice(start, end));
    end = start;
  };
  // A member that could not be opened leaves a heading and a warning, but no entry.
  let strayHeadings = warnings.length;

  for (const inner of embedded.toReversed()) {
    if (inner.text) {
      const endsHere = (): boolean => {
        const start = end - inner.text.length;
        const isBlock = start === 0 || text.endsWith(BREAK, start);
        return start >= floor && isBlock && text.slice(start, end) === inner.text;
      };
      for (; strayHeadings > 0 && !endsHere(); strayHeadings--) keepLastBlock();
      if (!endsHere()) continue;
      end = Math.max(floor, end - inner.text.length - BREAK.length);
    }
    isCut.add(inner);
    if (inner.name) keepLastBlock();
  }
  return { own: text.slice(0, end) + kept.reverse().join(''), isCut };
}

/** The outer file first, then the others in the order of their texts. */
export function membersOf(outer: Extraction, outerName: string | undefined): Member[] {
  const members: Member[] = [];
  const add = (member: Member, hasText: boolean): void => {
    const { result, path, depth } = member;
    const { own, isCut } = hasText ? separate(result) : { own: '', isCut: undefined };
    members.push({ ...member, result: { ...result, text: own, pages: hasText ? result.pages : undefined } });
    for (const inner of result.embedded) {
      const innerPath = `${path}/${inner.name ?? `embedded-${members.length}`}`;
      add({ result: inner, name: inner.name, path: innerPath, depth: depth + 1 }, isCut?.has(inner) ?? false);
    }
  };
  add({ result: outer, name: outerName, path: '', depth: 0 }, true);
  return members;
}
