import { type DetectionInput, hasText, u8 } from '@filesniff/core';
import type { CheckResult, MagicFormat } from '../../format.js';

const BLOCK_BYTES = 512;
const NAME_BYTES = 100;
const CHECKSUM_START = 148;
const CHECKSUM_END = 156;
const SPACE = 0x20;

/** An octal number, padded with spaces or zeros; -1 if there is none. */
function octalAt(bytes: Uint8Array, start: number, end: number): number {
  let at = start;
  while (at < end && bytes[at] === SPACE) at++;
  const first = at;
  let value = 0;
  for (; at < end && (u8(bytes, at) & 0xf8) === 0x30; at++) value = value * 8 + (u8(bytes, at) & 7);
  return at > first && (at === end || (u8(bytes, at) & ~SPACE) === 0) ? value : -1;
}

function hasValidChecksum(head: Uint8Array): boolean {
  const stated = octalAt(head, CHECKSUM_START, CHECKSUM_END);
  if (stated <= 0 || head.length < BLOCK_BYTES) return false;
  let sum = 0;
  let highBytes = 0;
  for (let at = 0; at < BLOCK_BYTES; at++) {
    const byte = at >= CHECKSUM_START && at < CHECKSUM_END ? SPACE : (head[at] as number);
    sum += byte;
    highBytes += byte >> 7;
  }
  // Some old programs summed signed bytes.
  return stated === sum || stated === sum - 256 * highBytes;
}

/** A block that is cut short or damaged has no checksum to prove it, so its magic and numbers must. */
function hasMagicAndNumbers(head: Uint8Array): boolean {
  if (!hasText(head, 257, 'ustar')) return false;
  return octalAt(head, 100, 108) >= 0 && octalAt(head, CHECKSUM_START, CHECKSUM_END) > 0;
}

function firstNameEndsWith(head: Uint8Array, suffix: string): boolean {
  let end = 0;
  while (end < NAME_BYTES && head[end] !== 0) end++;
  return hasText(head, end - suffix.length, suffix);
}

function tarKind({ head }: DetectionInput): CheckResult {
  if (!hasValidChecksum(head)) {
    if (!hasMagicAndNumbers(head)) return false;
    if (head.length >= BLOCK_BYTES) return { confidence: 'likely' };
  }
  return firstNameEndsWith(head, '.ovf') || firstNameEndsWith(head, '.OVF') ? 'application/ovf' : true;
}

export const tarFormats: readonly MagicFormat[] = [
  // POSIX.1-2017, pax, "ustar Interchange Format"
  {
    mime: 'application/x-tar',
    description: 'Tar archive',
    extensions: ['tar', 'gtar', 'ustar'],
    aliases: ['application/x-gtar', 'application/x-ustar', 'application/tar'],
    container: true,
    signature: [
      { offset: 257, bytes: '"ustar"' },
      // Version 7 has no magic: its checksum starts with a zero or a space, and the header ends early.
      { offset: CHECKSUM_START, bytes: '20', mask: 'EF', and: { offset: 257, bytes: '00' } },
    ],
    check: tarKind,
    // The file starts with a member's name, which may spell any other signature.
    priority: 100,
  },
  // DMTF DSP0243, Open Virtualization Format: the descriptor is the first member.
  {
    mime: 'application/ovf',
    description: 'Open Virtualization Format appliance',
    extensions: ['ova'],
    aliases: ['application/x-virtualbox-ova'],
    parent: 'application/x-tar',
    content: 'sometimes',
  },
];
