/** Legacy text forms a valid sequence now and then by chance, but never this many for each error. */
const SEQUENCES_PER_ERROR = 8;
const MAX_ERRORS = 64;

/** The length of the well-formed sequence at `at` (Unicode, table 3-7), which may run past the end; else 0. */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at] as number;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  let least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (let next = at + 1; next < at + length && next < bytes.length; next++) {
    const byte = bytes[next] as number;
    if (byte < least || byte > most) return 0;
    least = 0x80;
    most = 0xbf;
  }
  return length;
}

/** Whether the bytes are UTF-8, but for rare damage or a last character that is cut short. */
export function isUtf8(bytes: Uint8Array, isWhole: boolean): boolean {
  let sequences = 0;
  let errors = 0;
  for (let at = 0; at < bytes.length; at++) {
    if ((bytes[at] as number) < 0x80) continue;
    const length = sequenceLength(bytes, at);
    if (length === 0) {
      if (++errors > MAX_ERRORS) return false;
    } else if (at + length <= bytes.length) sequences++;
    // A whole file whose only high byte is its last is `café` in Latin-1.
    else if (isWhole && sequences === 0 && at === bytes.length - 1) return false;
    at += Math.max(0, length - 1);
  }
  return sequences >= errors * SEQUENCES_PER_ERROR;
}
