import {
  type DirectoryPlace,
  END_RECORD,
  findDirectory,
  LOCAL_HEADER,
  LocalHeaderWalk,
  locateDirectory,
  readEntries,
  SHORT_TAIL_BYTES,
} from '@filesniff/containers/zip';
import { type DetectionInput, type Finding, hasBinaryBytes, hasText, type Reading, u32le } from '@filesniff/core';
import type { Matcher } from '../rule.js';
import { JAR, ZIP } from '../rules/containers.js';
import { ZipContents } from './contents.js';

function* firstMatch(zip: ZipContents, matchers: readonly Matcher[]): Reading<Matcher | undefined> {
  yield* zip.readDeclarations();
  for (const matcher of matchers) if (matcher.mayMatch(zip) && (yield* matcher.confirm(zip))) return matcher;
  return undefined;
}

function* byLocalHeaders(input: DetectionInput, walk: LocalHeaderWalk, matchers: readonly Matcher[]): Reading<Finding> {
  const zip = new ZipContents(input, walk.entries, true);
  const match = yield* firstMatch(zip, matchers);
  if (!match) return { mime: ZIP, confidence: 'likely', evidence: 'its local headers; no directory was found' };
  // A stream too long to hold back has still said what it is.
  const exact = match.isDeclared && input.size === undefined && !walk.isCutShort && !zip.isCutShort;
  return { mime: match.mime, confidence: 'likely', exact, evidence: `${match.evidence}, by its local headers` };
}

function* byDirectory(input: DetectionInput, place: DirectoryPlace, matchers: readonly Matcher[]): Reading<Finding> {
  const { entries, cutShortBy } = yield* readEntries(place, input.limits.entries);
  if (cutShortBy === 'entries') input.reachLimit('entries');
  const salvaged = cutShortBy === 'damage' ? (yield* new LocalHeaderWalk(input).run()).entries : [];
  const match = yield* firstMatch(new ZipContents(input, salvaged.concat(entries), !!cutShortBy), matchers);
  const confidence = cutShortBy ? 'likely' : 'certain';
  return { mime: match?.mime ?? ZIP, confidence, evidence: match?.evidence ?? 'its directory' };
}

export function startsAsZip(head: Uint8Array): boolean {
  if (head[0] !== 0x50 || head[1] !== 0x4b) return false;
  const isSplit = hasText(head, 2, '\x07\x08') || hasText(head, 2, '00');
  return u32le(head, isSplit ? 4 : 0) === LOCAL_HEADER || u32le(head, 0) === END_RECORD;
}

export function* detectZip(input: DetectionInput, matchers: readonly Matcher[]): Reading<Finding> {
  // Asking for the last byte brings the end of a stream into view, if it is near enough.
  if (input.size === undefined) yield { offset: -1, length: 1 };
  const place = input.size === undefined ? undefined : yield* findDirectory(input.size);
  // In a zip that was cut off, the last end record may be that of a stored member.
  const mayBeMember = place && place.shift > 0 && place.hasTrailingBytes;
  if (place && !mayBeMember) return yield* byDirectory(input, place, matchers);
  const walk = yield* new LocalHeaderWalk(input).run();
  const isOwn = place && !walk.dataOffsets.includes(place.shift);
  return yield* isOwn ? byDirectory(input, place, matchers) : byLocalHeaders(input, walk, matchers);
}

/** Whether an unknown input is worth a look at its end. A stream is not: its reader would have to wait. */
export function mayEndAsZip({ head, size, complete }: DetectionInput): boolean {
  if (complete) return head.includes(6, -SHORT_TAIL_BYTES);
  return size !== undefined && (hasText(head, 0, '#!') || hasBinaryBytes(head));
}

/** A zip behind other bytes, such as a launcher. */
export function* detectAppendedZip(input: DetectionInput, matchers: readonly Matcher[]): Reading<Finding | undefined> {
  const { head, size = 0, types } = input;
  const place = yield* locateDirectory(yield { offset: -SHORT_TAIL_BYTES, length: SHORT_TAIL_BYTES }, size);
  if (!place || place.hasTrailingBytes) return undefined;
  const finding = yield* byDirectory(input, place, matchers);
  // A script or a page stays one whatever it drags along; only a JAR is meant to be launched that way.
  const isCode = hasText(head, 0, '#!') || head[0] === 0x3c;
  return isCode && !types.isA(finding.mime ?? ZIP, JAR) ? undefined : { ...finding, confidence: 'likely' };
}
