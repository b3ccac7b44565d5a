export function invalidArgument(message: string): TypeError {
  return Object.assign(new TypeError(message), { code: 'ERR_INVALID_ARGUMENT' });
}

export function checkedText(text: string): string {
  if (typeof text === 'string') return text;
  throw invalidArgument(`Expected a string, found ${text === null ? 'null' : typeof text}`);
}

/** Native code stops at a NUL, so `a.php\0.jpg` would be checked as one name and opened as another. */
export function checkedName(name: string): string {
  if (checkedText(name).includes('\0')) throw invalidArgument('A file name must not contain a NUL character');
  return name;
}
