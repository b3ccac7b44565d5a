export function invalidArgument(message: string): TypeError {
  return Object.assign(new TypeError(message), { code: 'ERR_INVALID_ARGUMENT' });
}

export function checkedText(text: string): string {
  if (typeof text === 'string') return text;
  throw invalidArgument(`Expected a string, found ${text === null ? 'null' : typeof text}`);
}

/** Twice the longest path of any system, which is that of Windows. */
const MAX_NAME_CHARACTERS = 65_536;

/** Native code stops at a NUL, so `a.php\0.jpg` would be checked as one name and opened as another. */
export function withoutNul(text: string): string {
  if (checkedText(text).includes('\0')) throw invalidArgument('A file name must not contain a NUL character');
  return text;
}

export function checkedName(name: string): string {
  if (checkedText(name).length <= MAX_NAME_CHARACTERS) return withoutNul(name);
  throw invalidArgument(`A file name or path may have at most ${MAX_NAME_CHARACTERS} characters; found ${name.length}`);
}
