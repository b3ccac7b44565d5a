import { type DetectionInput, hasText, type Reading, u8, u16le, u32le } from '@filesniff/core';
import { isBetween, isPowerOfTwo } from './fields.js';

export const FIRST_VOLUME_DESCRIPTOR = 32768;
const MBR_ENTRIES = [446, 462, 478, 494];

/** ISO 9660 or UDF, by the descriptor in sector 16. A disc that is both starts as ISO 9660. */
export function* opticalDiscKind({ size }: DetectionInput): Reading<boolean | string> {
  if (size !== undefined && size <= FIRST_VOLUME_DESCRIPTOR) return false;
  const descriptor = yield { offset: FIRST_VOLUME_DESCRIPTOR, length: 16 };
  if (hasText(descriptor, 1, 'BEA01')) return 'application/x-udf-image';
  // High Sierra, the forerunner, has its mark 8 bytes on.
  return hasText(descriptor, 1, 'CD001') || hasText(descriptor, 9, 'CDROM');
}

/** The BIOS parameter block: sector and cluster sizes, reserved sectors, the number of tables and the medium. */
export function isFatBootSector({ head }: DetectionInput): boolean {
  const sectorBytes = u16le(head, 11);
  const medium = u8(head, 21);
  return (
    isPowerOfTwo(sectorBytes) &&
    isBetween(sectorBytes, 128, 4096) &&
    isPowerOfTwo(u8(head, 13)) &&
    u16le(head, 14) > 0 &&
    isBetween(u8(head, 16), 1, 2) &&
    (medium === 0xf0 || medium >= 0xf8)
  );
}

/** Every entry is unused or sound, and one is in use. */
export function hasPartitionTable({ head }: DetectionInput): boolean {
  const used = MBR_ENTRIES.filter((entry) => head[entry + 4] !== 0);
  return (
    used.length > 0 &&
    MBR_ENTRIES.every((entry) => (u8(head, entry) & 0x7f) === 0) &&
    used.every((entry) => u32le(head, entry + 12) > 0)
  );
}

/** The magic is two bytes, so the block size, state, error policy and revision must hold too. */
export function isExtSuperblock({ head }: DetectionInput): boolean {
  return (
    u32le(head, 1024) > 0 &&
    u32le(head, 1048) <= 6 &&
    u16le(head, 1082) <= 7 &&
    u16le(head, 1084) <= 3 &&
    u32le(head, 1100) <= 1
  );
}
