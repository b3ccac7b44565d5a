export interface Line {
  /** Of its first part, if it is continued. */
  number: number;
  text: string;
}

/** The lines that are neither blank nor comments, trimmed. One that ends in a backslash goes on in the next. */
export function* logicalLines(text: string, commentMarks: string): Generator<Line> {
  let pending: Line | undefined;
  for (let start = 0, number = 1; start < text.length; number++) {
    const lineBreak = text.indexOf('\n', start);
    const end = lineBreak < 0 ? text.length : lineBreak;
    const part = text.slice(start, end).trim();
    start = end + 1;
    if (!pending && (part === '' || commentMarks.includes(part.charAt(0)))) continue;
    const continues = part.endsWith('\\');
    pending ??= { number, text: '' };
    pending.text += continues ? `${part.slice(0, -1)} ` : part;
    if (continues) continue;
    yield pending;
    pending = undefined;
  }
  if (pending) yield pending;
}
