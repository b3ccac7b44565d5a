// Long answers are made in pieces, so that neither escaping nor copying a document's text holds up other requests.

export const PIECE_CHARS = 64 * 1024;

/** No slice ends inside a surrogate pair. */
export function* slices(text: string): Generator<string> {
  for (let start = 0; start < text.length; ) {
    const splitsPair = (text.codePointAt(start + PIECE_CHARS - 1) ?? 0) > 0xffff;
    const end = start + PIECE_CHARS + (splitsPair ? 1 : 0);
    yield text.slice(start, end);
    start = end;
  }
}

function* stringPieces(pieces: Iterable<string>): Generator<string> {
  yield '"';
  for (const piece of pieces) yield JSON.stringify(piece).slice(1, -1);
  yield '"';
}

/** What `JSON.stringify` makes of plain data. An iterable other than an array stands for the string of its pieces. */
export function* jsonPieces(value: unknown): Generator<string> {
  if (typeof value === 'string' && value.length > PIECE_CHARS) yield* stringPieces(slices(value));
  else if (typeof value !== 'object' || value === null) yield JSON.stringify(value) ?? 'null';
  else if (Array.isArray(value)) {
    yield '[';
    for (const [index, item] of value.entries()) {
      if (index > 0) yield ',';
      yield* jsonPieces(item);
    }
    yield ']';
  } else if (Symbol.iterator in value) yield* stringPieces(value as Iterable<string>);
  else {
    yield '{';
    const entries = Object.entries(value).filter(([, item]) => item !== undefined);
    for (const [index, [key, item]] of entries.entries()) {
      yield `${index > 0 ? ',' : ''}${JSON.stringify(key)}:`;
      yield* jsonPieces(item);
    }
    yield '}';
  }
}
