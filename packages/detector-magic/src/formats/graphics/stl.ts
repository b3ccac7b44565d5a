import { type DetectionInput, u32le } from '@filesniff/core';
import type { CheckResult, MagicFormat } from '../../format.js';
import { everyByte, isPrintable } from './fields.js';

const COUNT_OFFSET = 80;
const HEADER_BYTES = 84;
const FACET_BYTES = 50;
const FACETS_CHECKED = 8;
const MAX_FACETS = 2 ** 28;
const MAX_COORDINATE = 1e9;
const NORMAL_TOLERANCE = 1e-3;

/** The size is proof; without it, as in a stream or a prefix, a title and facets with unit normals are good evidence. */
function isBinaryStl({ head, size }: DetectionInput): CheckResult {
  const count = u32le(head, COUNT_OFFSET);
  const facets = Math.min(count, FACETS_CHECKED, Math.floor((head.length - HEADER_BYTES) / FACET_BYTES));
  if (facets < 1 || count > MAX_FACETS) return false;
  if (size === HEADER_BYTES + count * FACET_BYTES) return true;
  if (!everyByte(head, 0, 4, isPrintable)) return false;
  const view = new DataView(head.buffer, head.byteOffset + HEADER_BYTES, facets * FACET_BYTES);
  for (let at = 0; at < view.byteLength; at += FACET_BYTES) {
    const float = (index: number): number => view.getFloat32(at + 4 * index, true);
    if (!(Math.abs(Math.hypot(float(0), float(1), float(2)) - 1) < NORMAL_TOLERANCE)) return false;
    for (let index = 3; index < 12; index++) if (!(Math.abs(float(index)) < MAX_COORDINATE)) return false;
  }
  return { confidence: 'likely' };
}

export const stlFormats: readonly MagicFormat[] = [
  // 3D Systems' StereoLithography Interface Specification. The title is free text, so there is no signature.
  {
    mime: 'model/stl',
    description: 'STL model',
    extensions: ['stl'],
    aliases: ['model/x.stl-binary'],
    check: isBinaryStl,
  },
];
