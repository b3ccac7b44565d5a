import {
  type DirectoryPlace,
  END_RECORD,
  findDirectory,
  LOCAL_HEADER,
  LOCAL_HEADER_BYTES,
  LocalHeaderWalk,
  locateDirectory,
  readEntries,
  SHORT_TAIL_BYTES,
} from '@filesniff/containers/zip';
import {
  type DetectionInput,
  type Finding,
  hasBinaryBytes,
  hasText,
  latin1,
  type Reading,
  u8,
  u16le,
  u32le,
} from '@filesniff/core';
import type { Matcher } from '../rule.js';
import { JAR, ZIP } from '../rules/containers.js';
import { ZipContents } from './contents.js';

const OPENS_AS_CODE = /^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*(?:#!|<)/;
const LAST_METHOD = 99;
const NAME_LENGTH = 26;
const LONGEST_NAME = 2048;

// Apart from the generator, where a loop runs slowly until the compiler gets to it.
function nextCandidate(zip: ZipContents, matchers: readonly Matcher[], from: number): number {
  for (let index = from; index < matchers.length; index++) if ((matchers[index] as Matcher).mayMatch(zip)) return index;
  return -1;
}

function* firstMatch(zip: ZipContents, matchers: readonly Matcher[]): Reading<Matcher | undefined> {
  yield* zip.readDeclarations();
  for (let at = nextCandidate(zip, matchers, 0); at >= 0; at = nextCandidate(zip, matchers, at + 1)) {
    if (yield* (matchers[at] as Matcher).confirm(zip)) return matchers[at];
  }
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
  return u32le(head, isSplit ? 4 : 0) === LOCAL_HEADER || (u32le(head, 0) === END_RECORD && u32le(head, 4) === 0);
}

/** Whether the first local header has a known method and a name, as far as the file goes. */
function opensWithMember(head: Uint8Array): boolean {
  const at = u32le(head, 4) === LOCAL_HEADER ? 4 : 0;
  const nameBytes = u16le(head, at + NAME_LENGTH);
  const hasName =
    head.length <= at + LOCAL_HEADER_BYTES ||
    (nameBytes > 0 && nameBytes <= LONGEST_NAME && u8(head, at + LOCAL_HEADER_BYTES) > 0);
  return u32le(head, at) === LOCAL_HEADER && u16le(head, at + 8) <= LAST_METHOD && hasName;
}

export function* detectZip(input: DetectionInput, matchers: readonly Matcher[]): Reading<Finding | undefined> {
  // Asking for the last byte brings the end of a stream into view, if it is near enough.
  if (input.size === undefined) yield { offset: -1, length: 1 };
  const place = input.size === undefined ? undefined : yield* findDirectory(input.size);
  // In a zip that was cut off, the last end record may be that of a stored member.
  const mayBeMember = place && place.shift > 0 && place.hasTrailingBytes;
  if (place && !mayBeMember) return yield* byDirectory(input, place, matchers);
  const walk = yield* new LocalHeaderWalk(input).run();
  // With no directory, the first header is all that speaks for a zip.
  if (!place && input.found === undefined && !opensWithMember(input.head)) return undefined;
  const isOwn = place && !walk.dataOffsets.includes(place.shift);
  return yield* isOwn ? byDirectory(input, place, matchers) : byLocalHeaders(input, walk, matchers);
}

/** Whether an unknown input is worth a look at its end. A stream is not: its reader would have to wait. */
export function mayEndAsZip({ head, size, complete }: DetectionInput): boolean {
  if (u32le(head, 0) === END_RECORD) return false;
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
  const isLauncher = hasText(head, 0, '#!') && types.isA(finding.mime ?? ZIP, JAR);
  return !isLauncher && OPENS_AS_CODE.test(latin1(head).replaceAll('\0', ''))
    ? undefined
    : { ...finding, confidence: 'likely' };
}
