import { isUtf8 } from 'node:buffer';
import { decodeText, detectSync } from 'filesniff';

const SAMPLE_BYTES = 16 * 1024;
const BOM_START = 0xef;
const LEAD_IN_BYTES = 64;

/** Detection sees only the start of a file, so text that began as ASCII is judged again where it stops being so. */
export function decodeWhole(bytes: Uint8Array, charset: string | undefined): string {
  if (charset && charset !== 'us-ascii' && charset !== 'utf-8') return decodeText(bytes, charset);
  if (isUtf8(bytes) || bytes[0] === BOM_START) return decodeText(bytes, 'utf-8');
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - LEAD_IN_BYTES);
  return decodeText(bytes, detectSync(bytes.subarray(start, start + SAMPLE_BYTES)).charset ?? 'windows-1252');
}
