// Brands are registered at https://mp4ra.org/registered-types/brands

import { type DetectionInput, type Finding, findText, latin1, type Reading, u32be } from '@filesniff/core';
import { isCodeNear, isTextFrom } from '../../foreign-bytes.js';
import type { CheckResult } from '../../format.js';
import { movieKind } from './iso-tracks.js';

const MIN_FTYP_BYTES = 12;
const MAX_FTYP_BYTES = 1024;
/** Canon's compressor version is the first box inside the first box of `moov`. */
const CANON_VERSION_WITHIN = 128;

/** Brands that settle the type as the major brand. Those of images do so as compatible brands too. */
const IMAGE_BRANDS = new Map([
  ['avif', 'image/avif'],
  ['avis', 'image/avif'],
  ['avio', 'image/avif'],
  ['heic', 'image/heic'],
  ['heix', 'image/heic'],
  ['heim', 'image/heic'],
  ['heis', 'image/heic'],
  ['hevc', 'image/heic-sequence'],
  ['hevx', 'image/heic-sequence'],
  ['hevm', 'image/heic-sequence'],
  ['hevs', 'image/heic-sequence'],
  ['avci', 'image/avci'],
  ['avcs', 'image/avcs'],
  ['j2ki', 'image/hej2k'],
]);
const MAJOR_BRANDS = new Map<string, string | Finding>([
  ['qt', 'video/quicktime'],
  ['M4A', 'audio/mp4'],
  ['M4P', { mime: 'audio/mp4', extension: 'm4p' }],
  ['F4A', { mime: 'audio/mp4', extension: 'f4a' }],
  ['F4B', { mime: 'audio/mp4', extension: 'f4b' }],
  ['M4B', 'audio/x-m4b'],
  ['M4V', 'video/x-m4v'],
  ['M4VH', 'video/x-m4v'],
  ['M4VP', 'video/x-m4v'],
  ['F4V', { mime: 'video/mp4', extension: 'f4v' }],
  ['F4P', { mime: 'video/mp4', extension: 'f4p' }],
  ['aax', 'audio/vnd.audible.aax'],
  ['aaxc', 'audio/vnd.audible.aaxc'],
  ['mjp2', 'video/mj2'],
  ['mj2s', 'video/mj2'],
  ['dvr1', 'video/vnd.dvb.file'],
  ['dvt1', 'video/vnd.dvb.file'],
  ['mqt', 'video/quicktime'],
]);
const HEIF_BRANDS = new Map([
  ['mif1', 'image/heif'],
  ['mif2', 'image/heif'],
  ['mif3', 'image/heif'],
  ['msf1', 'image/heif-sequence'],
]);
const JPEG_2000_BRANDS = new Map([
  ['jp2', 'image/jp2'],
  ['jpx', 'image/jpx'],
  ['jpxb', 'image/jpx'],
  ['jpm', 'image/jpm'],
  ['jph', 'image/jph'],
  ['mjp2', 'video/mj2'],
  ['mj2s', 'video/mj2'],
]);
const MP4_BRAND = /^(?:iso[m2-9a-c]|mp[47][12]|avc1|dash|cmf[c2]|mmp4|piff|isml|MSNV|NDAS|XAVC)$/;
const THIRD_GENERATION_BRAND = /^(?:3g[a-z2][\da-z]|kddi|KDDI)$/;
const PRINTABLE_BRAND = /^[ -~]{2,4}$/;

function brandAt(head: Uint8Array, at: number): string {
  let end = at + 4;
  // Short brands are padded with spaces, or by some writers with zeros.
  while (end > at && (head[end - 1] === 0x20 || head[end - 1] === 0)) end--;
  return latin1(head, at, end);
}

/** The major brand and then the compatible ones, of the `ftyp` box at `start`. */
function brandsOf(head: Uint8Array, start: number): string[] {
  const brands = [brandAt(head, start + 8)];
  const end = Math.min(start + Math.min(u32be(head, start), MAX_FTYP_BYTES), head.length);
  for (let at = start + 16; at + 4 <= end; at += 4) brands.push(brandAt(head, at));
  return brands;
}

function firstOf<Type>(brands: readonly string[], table: ReadonlyMap<string, Type>): Type | undefined {
  for (const brand of brands) if (table.has(brand)) return table.get(brand);
  return undefined;
}

function* byTracks(input: DetectionInput, subtype: string, isKnownBrand: boolean): Reading<CheckResult> {
  const kind = yield* movieKind(input);
  if (kind === undefined) return { mime: `video/${subtype}`, confidence: isKnownBrand ? 'likely' : 'guess' };
  if (kind === 'other') return subtype === 'mp4' ? 'application/mp4' : `video/${subtype}`;
  return `${kind}/${subtype}`;
}

/** The type of a file that starts with an `ftyp` box. */
export function checkBrands(input: DetectionInput): CheckResult | Reading<CheckResult> {
  const { head } = input;
  const size = u32be(head, 0);
  if (size < MIN_FTYP_BYTES || size > MAX_FTYP_BYTES || head.length < MIN_FTYP_BYTES) return false;
  if (isCodeNear(head, size, 4) || isTextFrom(head, size)) return false;
  const major = brandAt(head, 8);
  if (major === 'crx') {
    return findText(head, 'CanonCRM', size, size + CANON_VERSION_WITHIN) < 0
      ? 'image/x-canon-cr3'
      : 'video/x-canon-crm';
  }
  const settled = MAJOR_BRANDS.get(major) ?? IMAGE_BRANDS.get(major);
  if (settled) return settled;
  const brands = brandsOf(head, 0);
  const image = firstOf(brands, IMAGE_BRANDS) ?? firstOf(brands, HEIF_BRANDS);
  if (image) return image;
  for (const brand of brands) {
    if (MP4_BRAND.test(brand)) return byTracks(input, 'mp4', true);
    if (THIRD_GENERATION_BRAND.test(brand)) return byTracks(input, /^(?:3g2|k)/i.test(brand) ? '3gpp2' : '3gpp', true);
  }
  return firstOf(brands, MAJOR_BRANDS) ?? (PRINTABLE_BRAND.test(major) && byTracks(input, 'mp4', false));
}

/** The type of a file that starts with the JPEG 2000 signature box. */
export function checkJpeg2000Brands({ head }: DetectionInput): CheckResult {
  return firstOf(brandsOf(head, 12), JPEG_2000_BRANDS) ?? true;
}
