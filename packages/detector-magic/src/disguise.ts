// What holds for every built-in format: a signature does not outweigh the script, page or program around it.
import type { Candidate } from './candidate.js';
import { endOfText, holdsCode, isCodeNear, isProgramAt, isTextFrom, opensAsScript } from './foreign-bytes.js';

/** What a policy admits by a wildcard. */
const MEDIA = /^(?:image|audio|video|font)\//;
/** Documents and archives that have binary fields behind their signature, though what they hold may follow soon. */
const BINARY_HEADER =
  /^application\/(?:x-|vnd\.)?(?:7z|rar|xz|zstd|lz4|(?:[bgl]|lr)?zip|ms-|msword|wordperfect|sqlite3|dicom|ogg|mxf|rn-|apache|rpm|mobi|onenote|font)/;
/** Their comments come so early that their own checks have to tell those from a disguise. */
const CHECK_THEMSELVES = new Set(['image/jpeg', 'image/gif', 'image/tiff', 'audio/mpeg']);
/** A kernel is a program too, and says so further on. */
const PROGRAMS = new Set(['application/x-linux-kernel']);

/** Whether the head belies the type that a candidate found in it. */
export function isDisguise(candidate: Candidate, mime: string, head: Uint8Array): boolean {
  const { format, markEnd } = candidate;
  if (!candidate.opensFile && (opensAsScript(head) || (isProgramAt(head, 0) && !PROGRAMS.has(mime)))) return true;
  if (markEnd === undefined) return false;
  // The bytes are looked at first: they acquit nearly every file, and sooner than a look at its type.
  if (format.text) {
    if (MEDIA.test(mime) && !CHECK_THEMSELVES.has(format.mime) && holdsCode(head, markEnd, endOfText(head, markEnd)))
      return true;
  } else if (isTextFrom(head, markEnd) && !CHECK_THEMSELVES.has(format.mime)) {
    if (MEDIA.test(mime) || BINARY_HEADER.test(mime)) return true;
  }
  if (!isCodeNear(head, markEnd) || CHECK_THEMSELVES.has(format.mime)) return false;
  // Any other format may hold code, but has at least a length or two before it.
  return (
    MEDIA.test(mime) || (!format.container && isCodeNear(head, markEnd, 2)) || holdsCode(head, markEnd, markEnd + 2)
  );
}
