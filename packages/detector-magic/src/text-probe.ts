import { charsetOfBom, hasBinaryBytes } from '@filesniff/core';

/** How much of the head decides whether a signature is only a coincidence of text. */
const TEXT_PROBE_BYTES = 1024;

export function looksLikeText(head: Uint8Array): boolean {
  if (!hasBinaryBytes(head, TEXT_PROBE_BYTES)) return true;
  return charsetOfBom(head)?.startsWith('utf-16') ?? false;
}

export function beginsAsAscii(head: Uint8Array): boolean {
  if (hasBinaryBytes(head, TEXT_PROBE_BYTES)) return false;
  let bits = 0;
  for (let at = Math.min(head.length, TEXT_PROBE_BYTES) - 1; at >= 0; at--) bits |= head[at] as number;
  return bits < 0x80;
}
