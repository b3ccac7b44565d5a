import { checkedName } from './arguments.js';
import { type CaseOptions, fold } from './compare.js';
import { SEPARATOR } from './paths.js';

/** Only the latest star ever needs to take more, so no item meets the same token twice. */
function matchesSequence(
  items: readonly string[],
  tokens: readonly string[],
  star: string,
  matchesOne: (item: string, token: string) => boolean,
): boolean {
  let next = 0;
  let afterStar = -1;
  let starEnd = 0;
  for (let at = 0; at < items.length; ) {
    const token = tokens[next];
    if (token === star) {
      afterStar = ++next;
      starEnd = at;
    } else if (token !== undefined && matchesOne(items[at] as string, token)) {
      next++;
      at++;
    } else if (afterStar >= 0) {
      next = afterStar;
      at = ++starEnd;
    } else return false;
  }
  while (tokens[next] === star) next++;
  return next === tokens.length;
}

const matchesCharacter = (character: string, token: string): boolean => token === '?' || token === character;

const matchesSegment = (segment: string, pattern: string): boolean =>
  matchesSequence([...segment], [...pattern], '*', matchesCharacter);

/**
 * Matches a whole name or path. `?` is one character and `*` any number, within a segment; a segment `**` is any
 * number of segments. For a given pattern, the time is linear in the length of the path.
 */
export function matchesWildcard(path: string, pattern: string, { ignoreCase = false }: CaseOptions = {}): boolean {
  const segmentsOf = (text: string): string[] => fold(checkedName(text), ignoreCase).split(SEPARATOR);
  return matchesSequence(segmentsOf(path), segmentsOf(pattern), '**', matchesSegment);
}
