import { type Finding, hasText, type Reading } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';

const TRAILER_BYTES = 512;

// Apple's Universal Disk Image Format: the "koly" trailer, with its version and length.
export const appleDiskImage: MagicFormat = {
  mime: 'application/x-apple-diskimage',
  description: 'Apple disk image',
  extensions: ['dmg'],
  alsoNamed: ['img', 'smi'],
  signature: [
    { offset: -TRAILER_BYTES, bytes: '"koly" 00 00 00 04 00 00 02 00' },
    // An encrypted image hides its trailer.
    '"encrcdsa" 00 00 00 02',
  ],
};

/** The check for a compressed stream, with which a disk image may also begin. */
export function* unlessAppleDiskImage(): Reading<Finding | string> {
  const trailer = yield { offset: -TRAILER_BYTES, length: 8 };
  return hasText(trailer, 0, 'koly\0\0\0\x04') ? appleDiskImage.mime : { exact: true };
}
