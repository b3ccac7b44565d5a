import { type DetectionInput, hasText, latin1, u8, u16be, u16le, u32be, u32le } from '@filesniff/core';
import { everyByte, hasAsciiName, isBetween } from './fields.js';

const ARJ_LARGEST_HEADER = 2600;
const ARJ_MAIN_HEADER = 2;
const ARC_HEADER_BYTES = 29;
const CPIO_LONGEST_NAME = 4096;
const LHA_METHOD = /^-(?:lh[0-9a-ex ]|lz[2-8s]|pm[0-2s])-$/;

const isOctalDigit = (byte: number): boolean => isBetween(byte, 0x30, 0x37);
const isHexDigit = (byte: number): boolean => isBetween(byte, 0x30, 0x39) || isBetween(byte | 0x20, 0x61, 0x66);

export function isArjHeader({ head }: DetectionInput): boolean {
  const fixedBytes = u8(head, 4);
  return (
    isBetween(fixedBytes, 30, 64) &&
    isBetween(u16le(head, 2), fixedBytes, ARJ_LARGEST_HEADER) &&
    head[10] === ARJ_MAIN_HEADER
  );
}

/** A method, a DOS file name, and a packed size that the file can hold. */
export function isArcHeader({ head, size }: DetectionInput): boolean {
  const method = u8(head, 1);
  if (!isBetween(method, 1, 11) || head.length < ARC_HEADER_BYTES || !hasAsciiName(head, 2, 13)) return false;
  const packedBytes = u32le(head, 15);
  const next = (method === 1 ? ARC_HEADER_BYTES - 4 : ARC_HEADER_BYTES) + packedBytes;
  if (next < head.length) return head[next] === 0x1a;
  return next <= (size ?? 2 ** 24) && isBetween((u16le(head, 19) >> 5) & 0xf, 1, 12);
}

export const isLhaHeader = ({ head }: DetectionInput): boolean =>
  LHA_METHOD.test(latin1(head, 2, 7)) && u8(head, 20) <= 3;

function isBinaryCpioHeader(head: Uint8Array, u16: typeof u16le): boolean {
  const nameBytes = u16(head, 20);
  if (!isBetween(nameBytes, 2, CPIO_LONGEST_NAME) || head[25 + nameBytes] !== 0) return false;
  const hasKind = u16(head, 6) >> 12 !== 0 || hasText(head, 26, 'TRAILER!!!');
  return hasKind && everyByte(head, 26, 25 + nameBytes, (byte) => byte >= 0x20);
}

export function isCpioHeader({ head }: DetectionInput): boolean {
  if (head[0] !== 0x30) return isBinaryCpioHeader(head, head[0] === 0xc7 ? u16le : u16be);
  const isOctal = head[5] === 0x37;
  const [headerBytes, nameField, nameFieldEnd] = isOctal ? [76, 59, 65] : [110, 94, 102];
  if (!everyByte(head, 6, headerBytes, isOctal ? isOctalDigit : isHexDigit)) return false;
  const nameBytes = Number.parseInt(latin1(head, nameField, nameFieldEnd), isOctal ? 8 : 16);
  return head[headerBytes + nameBytes - 1] === 0;
}

/** The first member's header ends in a backquote, unless there is no member. */
export function arKind({ head }: DetectionInput): boolean | string {
  if (hasText(head, 8, 'debian-binary') || hasText(head, 8, 'debian-split'))
    return 'application/vnd.debian.binary-package';
  return head.length === 8 || hasText(head, 66, '`\n');
}

/** MacBinary I has no mark, so its fork lengths must add up to the file's size. */
export function isMacBinaryHeader({ head, size }: DetectionInput): boolean {
  const nameBytes = u8(head, 1);
  if (!isBetween(nameBytes, 1, 63) || head[74] !== 0 || head[82] !== 0 || head.length < 128) return false;
  if (!everyByte(head, 2, 2 + nameBytes, (byte) => byte >= 0x20 || byte === 0x0d)) return false;
  if (hasText(head, 102, 'mBIN')) return true;
  if (u8(head, 122) >= 129 && u16be(head, 124) === xmodemCrc(head, 124)) return true;
  const padded = (length: number): number => Math.ceil(length / 128) * 128;
  const expected = 128 + padded(u32be(head, 83)) + padded(u32be(head, 87));
  const hasFinderCodes = everyByte(head, 65, 73, (byte) => byte >= 0x20);
  return (
    hasFinderCodes &&
    everyByte(head, 101, 126, (byte) => byte === 0) &&
    expected > 128 &&
    padded(size ?? 0) === expected
  );
}

function xmodemCrc(bytes: Uint8Array, end: number): number {
  let crc = 0;
  for (let at = 0; at < end; at++) {
    crc ^= u8(bytes, at) << 8;
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0)) & 0xffff;
  }
  return crc;
}
