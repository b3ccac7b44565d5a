// What holds for every built-in format: a signature does not outweigh the script, page or program around it.
import type { Candidate } from './candidate.js';
import { endOfText, holdsCode, isCodeNear, isProgramAt, isTextFrom, opensAsScript } from './foreign-bytes.js';

/** What a policy admits by a wildcard. */
const MEDIA = /^(?:image|audio|video|font)\//;
/** Documents and archives that have binary fields behind their signature, though what they hold may follow soon. */
const BINARY_HEADER =
  /^application\/(?:x-|vnd\.)?(?:7z|rar|xz|zstd|lz4|(?:[bgl]|lr)?zip|ms-|msword|wordperfect|sqlite3|dicom|ogg|mxf|rn-|apache|rpm|mobi|onenote|font)/;
/** Their comments come so early that their own checks have to tell those from a disguise. */
const CHECK_THEMSELVES = new Set(['image/jpeg', 'image/gif', 'image/tiff', 'image/x-tga', 'audio/mpeg']);
/** A kernel is a program too, and says so further on. */
const PROGRAMS = new Set(['application/x-linux-kernel']);

/** Enough bytes behind a signature for a version and a size or two. */
const FIELD_BYTES = 16;
/** An archive may store code as it is, but not before this many bytes of lengths and checksums. */
const ARCHIVE_FIELD_BYTES = 8;
const CHECKED_ARCHIVE = /^application\/(?:x-|vnd\.)?(?:7z|rar|xz|bzip|(?:l|r|lr)?zip)/;

/** How many bytes at the start of a format are numbers and marks, with no room for a name, a comment or content. */
const FIXED_HEADER_BYTES = new Map([
  ['application/x-7z-compressed', 32],
  ['application/x-ole-storage', 512],
  ['application/ogg', 27],
  ['audio/flac', 42],
  ['image/bmp', 54],
]);

/** Whether words follow the first few fields, and nothing else does. Samples and pixels may be printable for a while. */
const isWordsFrom = (head: Uint8Array, at: number): boolean =>
  isTextFrom(head, at) && endOfText(head, at) === head.length && head.includes(0x20, at);

// The bytes are looked at before the type: they acquit nearly every file, and sooner.
function isTextBehind(markEnd: number, mime: string, head: Uint8Array): boolean {
  if (isTextFrom(head, markEnd)) return MEDIA.test(mime) || BINARY_HEADER.test(mime);
  return isWordsFrom(head, markEnd + FIELD_BYTES) && MEDIA.test(mime);
}

function isCodeBehind(markEnd: number, mime: string, head: Uint8Array, isContainer: boolean): boolean {
  if (!isCodeNear(head, markEnd, FIELD_BYTES)) return false;
  if (MEDIA.test(mime)) return true;
  if (CHECKED_ARCHIVE.test(mime)) return isCodeNear(head, markEnd, ARCHIVE_FIELD_BYTES);
  // Any other format may hold code, but has at least a length before it.
  return isContainer ? holdsCode(head, markEnd, markEnd + 2) : isCodeNear(head, markEnd, 2);
}

/** Whether the head belies the type that a candidate found in it. */
export function isDisguise({ format, markEnd, opensFile }: Candidate, mime: string, head: Uint8Array): boolean {
  if (!opensFile && (opensAsScript(head) || (isProgramAt(head, 0) && !PROGRAMS.has(mime)))) return true;
  if (markEnd === undefined || CHECK_THEMSELVES.has(format.mime)) return false;
  if (holdsCode(head, markEnd, FIXED_HEADER_BYTES.get(format.mime) ?? 0)) return true;
  if (isCodeBehind(markEnd, mime, head, format.container ?? false)) return true;
  if (!format.text) return isTextBehind(markEnd, mime, head);
  return MEDIA.test(mime) && holdsCode(head, markEnd, endOfText(head, markEnd));
}
