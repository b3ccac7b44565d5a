import { isUtf8 } from 'node:buffer';
import { decodeText, detectSync } from 'filesniff';
import { latin1 } from './bytes.js';

const SAMPLE_BYTES = 16 * 1024;
const LEAD_IN_BYTES = 64;
const SEQUENCES_OR_STRAY =
  /(?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}){1,256}|([\x80-\xff])/g;

/** A stray byte in UTF-8 mostly comes from a line that was added in windows-1252. */
const decodeMixed = (bytes: Uint8Array): string =>
  latin1(bytes).replace(SEQUENCES_OR_STRAY, (run, stray) =>
    decodeText(Buffer.from(run, 'latin1'), stray ? 'windows-1252' : 'utf-8'),
  );

/** Detection sees only the start of a file, so text that began as ASCII is judged again where it stops being so. */
export function decodeWhole(bytes: Uint8Array, charset: string | undefined): string {
  if (charset && charset !== 'us-ascii' && charset !== 'utf-8') return decodeText(bytes, charset);
  if (isUtf8(bytes)) return decodeText(bytes, 'utf-8');
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - LEAD_IN_BYTES);
  const found = start === 0 ? charset : detectSync(bytes.subarray(start, start + SAMPLE_BYTES)).charset;
  return found && found !== 'utf-8' ? decodeText(bytes, found) : decodeMixed(bytes);
}
