import { sourceFromBytes } from '@filesniff/core';
import { bytes } from '#test/bytes';
import { verifySource } from './index.js';

export const PHP = '<?php system($_GET[1]); ?>';
/** A script that bears none of the known marks. */
export const PLAIN_SCRIPT = '\nalert(document.cookie)\n';

/** A check of files of one type. It gives `verified`, `unverified` or the code of the fault. */
export const checkerFor =
  (types, mime: string) =>
  async (content, { mayRunCode = false, ...options } = {}) => {
    const file = bytes(content);
    const ending = { mime, mayRunCode, source: sourceFromBytes(file) };
    const outcome = await verifySource(file.subarray(0, 65536), ending, types, { allowEncrypted: false, ...options });
    return outcome.fault?.code ?? (outcome.isVerified ? 'verified' : 'unverified');
  };

/** A copy with one byte changed. A negative offset counts from the end. */
export function flipped(file: Uint8Array, at: number) {
  const copy = bytes(file);
  copy[at < 0 ? copy.length + at : at] ^= 0x10;
  return copy;
}

/** The outcomes of the file cut at every length from `shortest` on. */
export async function outcomesOfCuts(check, file: Uint8Array, shortest: number, longest = file.length - 1) {
  const outcomes = new Set();
  for (let length = shortest; length <= longest; length++) outcomes.add(await check(file.subarray(0, length)));
  return [...outcomes].sort();
}
