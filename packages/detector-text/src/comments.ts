import type { CommentMark } from './format.js';

export function skipSpace(text: string, from: number): number {
  let at = from;
  while (at < text.length && text.charCodeAt(at) <= 0x20) at++;
  return at;
}

/** The place just past the next `closer`, or the end of the text. */
export function skipPast(text: string, closer: string, from: number): number {
  const at = text.indexOf(closer, from);
  return at < 0 ? text.length : at + closer.length;
}

export function commentMarkAt(text: string, at: number): CommentMark | undefined {
  const first = text[at];
  const second = text[at + 1];
  if (first === '#' || first === ';' || first === '%' || first === "'") return first;
  if (first === '/') return second === '/' || second === '*' ? '//' : undefined;
  if (first === '-') return second === '-' ? '--' : undefined;
  return first === '(' && second === '*' ? '(*' : undefined;
}

/** The end of the comment that starts at `at`. */
export function skipComment(text: string, at: number): number {
  if (text.startsWith('/*', at)) return skipPast(text, '*/', at + 2);
  return text.startsWith('(*', at) ? skipPast(text, '*)', at + 2) : skipPast(text, '\n', at);
}
