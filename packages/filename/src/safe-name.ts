import { checkedText, invalidArgument } from './arguments.js';
import { fold } from './compare.js';
import { extensionOf } from './extensions.js';

export interface SafeNameOptions {
  /** For a name of which nothing is left. The default is `file`. */
  fallback?: string;
  /** In UTF-8. The default is 255. */
  maxBytes?: number;
}

const MAX_NAME_BYTES = 255;
/** Leaves room for an extension, a number and one character of the name. */
const MIN_NAME_BYTES = 32;
const MAX_KEPT_EXTENSION_BYTES = 16;
const MAX_NUMBER = 1_000_000;
/** Normalising a long run of accents takes quadratic time, so the middle of a longer name is dropped first. */
const MAX_EXAMINED_CHARACTERS = 4096;

// Joiners and tags stay: Persian, Indic scripts and emoji need them.
const INVISIBLE = /(?!\u200c|\u200d|[\u{e0020}-\u{e007f}])\p{Cf}/gu;
const FORBIDDEN = /[/\\:*?"<>|\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu;
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|(?:com|lpt)[0-9¹²³]|conin\$|conout\$|clock\$) *(?:\.|$)/i;
const DOT_OR_SPACE = /[.\s]/;

const encoder = new TextEncoder();
const byteLength = (text: string): number => encoder.encode(text).length;

function cutToBytes(text: string, maxBytes: number): string {
  if (text.length * 3 <= maxBytes) return text;
  return text.slice(0, encoder.encodeInto(text, new Uint8Array(maxBytes)).read);
}

function trimDotsAndSpaces(name: string): string {
  let [start, end] = [0, name.length];
  while (start < end && DOT_OR_SPACE.test(name.charAt(start))) start++;
  while (end > start && DOT_OR_SPACE.test(name.charAt(end - 1))) end--;
  return name.slice(start, end);
}

function keptExtension(name: string): string {
  const extensions = [extensionOf(name, { compound: true }), extensionOf(name)];
  return extensions.find((extension) => byteLength(extension) <= MAX_KEPT_EXTENSION_BYTES) ?? '';
}

function shorten(name: string, maxBytes: number): string {
  if (byteLength(name) <= maxBytes) return name;
  const extension = keptExtension(name);
  // Cutting must not bring an inner extension to the end, as it would for `a.php` and 300 spaces and `x`.
  const stem = extension ? name.slice(0, -extension.length) : name.replaceAll('.', '_');
  return trimDotsAndSpaces(cutToBytes(stem, maxBytes - byteLength(extension))) + extension;
}

function clean(name: string, maxBytes: number): string {
  const half = MAX_EXAMINED_CHARACTERS / 2;
  const examined = name.length > MAX_EXAMINED_CHARACTERS ? name.slice(0, half) + name.slice(-half) : name;
  const visible = examined.replace(FORBIDDEN, '_').replace(INVISIBLE, '').normalize('NFC');
  const short = shorten(trimDotsAndSpaces(visible), maxBytes);
  return WINDOWS_DEVICE.test(short) ? shorten(`_${short}`, maxBytes) : short;
}

function checkedMaxBytes(maxBytes: number = MAX_NAME_BYTES): number {
  if (Number.isInteger(maxBytes) && maxBytes >= MIN_NAME_BYTES) return maxBytes;
  throw invalidArgument(`maxBytes must be a whole number of at least ${MIN_NAME_BYTES}`);
}

/** Makes any text one visible file name that Linux, macOS and Windows store as it is. The extension is kept. */
export function safeName(name: string, { fallback = 'file', maxBytes }: SafeNameOptions = {}): string {
  const limit = checkedMaxBytes(maxBytes);
  return clean(checkedText(name), limit) || clean(checkedText(fallback), limit) || 'file';
}

function testOf(taken: Iterable<string>): (name: string) => boolean {
  const names = new Set(Array.from(taken, (name) => fold(name, true)));
  return (name) => names.has(fold(name, true));
}

/**
 * The safe form of `name` or, if that is taken, the first free one of `a (2).txt`, `a (3).txt` and so on.
 * A list of taken names is compared in any letter case.
 */
export function uniqueName(
  name: string,
  taken: Iterable<string> | ((name: string) => boolean),
  options: SafeNameOptions = {},
): string {
  if (typeof taken === 'string') throw invalidArgument('The taken names must be a list or a function');
  const isTaken = typeof taken === 'function' ? taken : testOf(taken);
  const safe = safeName(name, options);
  if (!isTaken(safe)) return safe;
  const extension = keptExtension(safe);
  const stem = safe.slice(0, safe.length - extension.length);
  const numbered = / \(([1-9]\d{0,2})\)$/.exec(stem);
  const base = stem.slice(0, numbered?.index);
  const room = checkedMaxBytes(options.maxBytes) - byteLength(extension);
  for (let number = Number(numbered?.[1] ?? 1) + 1; number <= MAX_NUMBER; number++) {
    const suffix = ` (${number})`;
    const candidate = cutToBytes(base, room - suffix.length) + suffix + extension;
    if (!isTaken(candidate)) return candidate;
  }
  throw invalidArgument(`Every numbered form of ${JSON.stringify(safe)} up to ${MAX_NUMBER} is taken`);
}
