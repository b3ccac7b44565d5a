// PKWARE's APPNOTE.TXT, 4.3.6. A zip is followed from the front, as a stream must be, and its directory must then list
// just the members that were met. So readers that start at either end see the same archive, and no members overlap.
import { hasText, u16le, u32le, u64le } from '@filesniff/core';
import type { Allowance } from '../allowance.js';
import { damaged, foreignData, truncated } from '../fault.js';
import type { Input, Walk } from '../input.js';
import { Fingerprint, randomPoints } from './fingerprint.js';
import { SEE_ZIP64, takeDirectoryRecord, takeLocalHeader } from './member.js';
import { canUnpack, MemberData } from './member-data.js';
import { PackageParts } from './package-parts.js';

const LOCAL_HEADER = 'PK\x03\x04';
const DIRECTORY_RECORD = 'PK\x01\x02';
const DIRECTORY_SIGNATURE = 'PK\x05\x05';
const ZIP64_END = 'PK\x06\x06';
const ZIP64_LOCATOR = 'PK\x06\x07';
const END = 'PK\x05\x06';
const END_BYTES = 22;
/** They open an archive that was to be split, and turned out to fit one part. */
const SPLIT_MARKERS = ['PK\x07\x08', 'PK00'];
const SIGNING_BLOCK_END = 'APK Sig Block 42';

export const opensAsZip = (head: Uint8Array): boolean =>
  [LOCAL_HEADER, END, ZIP64_END, ...SPLIT_MARKERS].some((signature) => hasText(head, 0, signature));

interface Directory {
  start: number;
  length: number;
  count: number;
}

/** Every record is followed by the end record at least. */
function* isNext(input: Input, signature: string): Walk<boolean> {
  if (input.available < END_BYTES) yield* input.need(END_BYTES);
  return input.shows(signature);
}

/** https://source.android.com/docs/security/features/apksigning/v2#apk-signing-block, after zeros that align it. */
function* skipSigningBlock(input: Input): Walk {
  const earliest = input.position;
  while ((yield* input.has(1)) && input.bytes[input.at] === 0) input.at++;
  const latest = input.position;
  if (!(yield* input.seek(SIGNING_BLOCK_END))) throw foreignData('inside');
  const length = 8 + u64le(input.bytes, input.at - 8);
  input.at += SIGNING_BLOCK_END.length;
  if (input.position - length < earliest || input.position - length > latest) throw foreignData('inside');
}

function* walkMembers(input: Input, allowance: Allowance, met: Fingerprint, parts: PackageParts): Walk {
  const data = new MemberData(input, allowance);
  while (yield* isNext(input, LOCAL_HEADER)) {
    const member = yield* takeLocalHeader(input);
    if (member.isEncrypted) allowance.admitEncrypted();
    else if (!canUnpack(member)) allowance.hasUnreadContent = true;
    yield* data.walk(member, parts.add(member));
    // Android's build tools fill gaps with empty members that have no name and are not listed.
    if (member.name !== '' || member.size > 0) met.add(member);
  }
}

function* takeZip64End(input: Input): Walk<Directory> {
  const start = input.position;
  const record = yield* input.take(56);
  const stated = { count: u64le(record, 32), length: u64le(record, 40), start: u64le(record, 48) };
  yield* input.skipScreened(Math.max(0, u64le(record, 4) - 44));
  if (!(yield* isNext(input, ZIP64_LOCATOR)) || u64le(yield* input.take(20), 8) !== start) {
    throw damaged('its zip64 records disagree');
  }
  return stated;
}

function* walkEnd(input: Input, directory: Directory): Walk {
  if (yield* isNext(input, DIRECTORY_SIGNATURE)) {
    yield* input.skipScreened(u16le(yield* input.take(6), 4));
    directory.length = input.position - directory.start;
  }
  const wide = (yield* isNext(input, ZIP64_END)) ? yield* takeZip64End(input) : undefined;
  if (!(yield* isNext(input, END))) throw foreignData('inside');
  const record = yield* input.take(END_BYTES);
  const agrees = (field: keyof Directory, stated: number, marker: number): boolean =>
    // Writers that know no zip64 let the count of members wrap round.
    (wide ?? directory)[field] === directory[field] &&
    (stated === directory[field] % (marker + 1) || stated === marker);
  const isRight =
    agrees('count', u16le(record, 10), 0xffff) &&
    agrees('length', u32le(record, 12), SEE_ZIP64) &&
    agrees('start', u32le(record, 16), SEE_ZIP64);
  if (!isRight) throw damaged('its end record does not describe its directory');
  const commentBytes = u16le(record, 20);
  yield* input.need(commentBytes);
  // Readers take the last end record that they find.
  const rival = input.indexOf(END);
  yield* input.skipScreened(commentBytes);
  if ((rival >= 0 && commentBytes >= END_BYTES) || (yield* input.skipPadding())) throw foreignData('after');
}

export function* walkZip(input: Input, allowance: Allowance): Walk<PackageParts> {
  const points = randomPoints();
  const [met, listed] = [new Fingerprint(points), new Fingerprint(points)];
  const parts = new PackageParts();
  yield* input.need(END_BYTES);
  if (SPLIT_MARKERS.some((marker) => input.shows(marker))) input.at += 4;
  yield* walkMembers(input, allowance, met, parts);
  if (![DIRECTORY_RECORD, ZIP64_END, END].some((signature) => input.shows(signature))) {
    if (parts.has('androidmanifest.xml')) yield* input.screened(skipSigningBlock(input));
    else throw (yield* input.skipPadding()) ? foreignData('inside') : truncated();
  }
  const start = input.position;
  while (yield* isNext(input, DIRECTORY_RECORD)) {
    const member = yield* takeDirectoryRecord(input);
    if (member.name !== '' || member.size > 0) listed.add(member);
  }
  yield* walkEnd(input, { start, length: input.position - start, count: listed.count });
  if (!met.equals(listed)) throw damaged('its directory does not agree with its members');
  return parts;
}
