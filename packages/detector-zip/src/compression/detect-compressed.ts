import type { Decoder } from '@filesniff/containers/compression';
import {
  bunzip2,
  gunzip,
  gzipName,
  isGzip,
  unlz4,
  unlzip,
  unlzma,
  unxz,
  unzlib,
  unzstd,
} from '@filesniff/containers/compression';
import { type DetectionInput, type Finding, hasText, type Reading } from '@filesniff/core';
import { ALPINE_PACKAGE, GZIP } from '../rules/containers.js';
import { GZIPPED_KOFFICE } from '../rules/koffice.js';
import { readInner } from './inner.js';

export const DECODERS: ReadonlyMap<string, Decoder> = new Map([
  [GZIP, gunzip],
  ['application/zlib', unzlib],
  ['application/zstd', unzstd],
  ['application/x-lz4', unlz4],
  ['application/x-bzip2', bunzip2],
  ['application/x-xz', unxz],
  ['application/x-lzma', unlzma],
  ['application/x-lzip', unlzip],
]);

/** A full bzip2 block takes a tenth of a second, so only a file within this share of `inflateBytes` is opened. */
const BZIP2_SHARE = 1 / 16;

// KOffice 1 wrote its type where gzip keeps the original name, followed by the bytes 4 and 6.
function kofficeType(head: Uint8Array): string | undefined {
  const name = hasText(head, 10, 'KOffice ') ? gzipName(head) : '';
  const mime = name.slice('KOffice '.length, -2);
  return name.endsWith('\x04\x06') && GZIPPED_KOFFICE.has(mime) ? mime : undefined;
}

function* detectGzip(input: DetectionInput): Reading<Finding | undefined> {
  const koffice = kofficeType(input.head);
  if (koffice) return { mime: koffice, evidence: 'the type in its gzip header' };
  const inner = yield* readInner(input, gunzip);
  if (inner && hasText(inner.head, 0, '.SIGN.RSA') && hasText(inner.head, 257, 'ustar')) {
    return { mime: ALPINE_PACKAGE, inner, evidence: 'a tar that starts with a package signature' };
  }
  return input.found ? inner && { inner } : { mime: GZIP, inner, evidence: 'its signature' };
}

function* lookInside(input: DetectionInput, decode: Decoder): Reading<Finding | undefined> {
  if (
    decode === bunzip2 &&
    (yield { offset: Math.floor(input.limits.inflateBytes * BZIP2_SHARE), length: 1 }).length > 0
  ) {
    input.reachLimit('inflateBytes');
    return undefined;
  }
  const inner = yield* readInner(input, decode);
  return inner && { inner };
}

/** Adds what a compressed file holds. Gzip is also recognised here; the others must have been found already. */
export function detectCompressed(input: DetectionInput): Reading<Finding | undefined> | undefined {
  if (isGzip(input.head)) return detectGzip(input);
  const decode = input.found && DECODERS.get(input.found);
  return decode ? lookInside(input, decode) : undefined;
}
