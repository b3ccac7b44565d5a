// RFC 9580. There is no magic: the first packet must be sound, and be followed by one that may follow it.
import { type DetectionInput, type Reading, u8, u16be, u32be } from '@filesniff/core';
import type { CheckResult, MagicFormat, Signature } from '../../format.js';
import { isBetween } from '../archives/fields.js';
import { hasDeflateBlocks } from '../archives/zlib-stream.js';

const PUBLIC_KEY_SESSION = 1;
const SIGNATURE = 2;
const PASSWORD_SESSION = 3;
const ONE_PASS_SIGNATURE = 4;
const SECRET_KEY = 5;
const PUBLIC_KEY = 6;
const LITERAL_DATA = 11;

const AFTER_SESSION_KEY = [PUBLIC_KEY_SESSION, PASSWORD_SESSION, 9, 18, 20];
const AFTER_KEY = [SIGNATURE, SECRET_KEY, PUBLIC_KEY, 7, 12, 13, 14, 17];
const INTEGER_ALGORITHMS = [1, 2, 3, 16, 17, 20];
const CURVE_ALGORITHMS = [18, 19, 22];
const SIGNATURE_TYPES = [0, 1, 2, 0x10, 0x11, 0x12, 0x13, 0x18, 0x19, 0x1f, 0x20, 0x28, 0x30, 0x40, 0x50];
const LONGEST_FIRST_PACKET = 16 * 1024;

const isKeyAlgorithm = (id: number): boolean =>
  INTEGER_ALGORITHMS.includes(id) || CURVE_ALGORITHMS.includes(id) || isBetween(id, 25, 36);
const isHash = (id: number): boolean => isBetween(id, 1, 14);
const isCipher = (id: number): boolean => isBetween(id, 1, 13);
const tagOf = (byte: number): number => (byte < 0x80 ? 0 : byte & 0x40 ? byte & 0x3f : (byte >> 2) & 0xf);

/** Where the first packet's body starts, and its length. */
function firstBody(head: Uint8Array): [start: number, length: number] {
  const first = u8(head, 1);
  if (u8(head, 0) & 0x40) {
    if (first < 192) return [2, first];
    return first === 255 ? [6, u32be(head, 2)] : [3, ((first - 192) << 8) + u8(head, 2) + 192];
  }
  const width = u8(head, 0) & 3;
  return width === 0 ? [2, first] : width === 1 ? [3, u16be(head, 1)] : [5, u32be(head, 1)];
}

/** A count of bits, which the first byte must bear out. */
function isIntegerAt(body: Uint8Array, at: number): boolean {
  const bits = u16be(body, at);
  return bits > 0 && at + 2 + Math.ceil(bits / 8) <= body.length && u8(body, at + 2) >> ((bits - 1) & 7) === 1;
}

function isKey(body: Uint8Array): boolean {
  const version = u8(body, 0);
  if (version === 2 || version === 3) return isBetween(u8(body, 7), 1, 3) && isIntegerAt(body, 8);
  const algorithm = u8(body, 5);
  if (version === 5 || version === 6) return isKeyAlgorithm(algorithm) && u32be(body, 6) <= body.length;
  if (version !== 4) return false;
  if (INTEGER_ALGORITHMS.includes(algorithm)) return isIntegerAt(body, 6);
  return CURVE_ALGORITHMS.includes(algorithm) ? body[7] === 0x2a || body[7] === 0x2b : isBetween(algorithm, 25, 28);
}

function isSignature(body: Uint8Array): boolean {
  const version = u8(body, 0);
  if (version === 2 || version === 3) return body[1] === 5 && isKeyAlgorithm(u8(body, 15)) && isHash(u8(body, 16));
  return (
    isBetween(version, 4, 6) &&
    SIGNATURE_TYPES.includes(u8(body, 1)) &&
    isKeyAlgorithm(u8(body, 2)) &&
    isHash(u8(body, 3))
  );
}

function isPublicKeySession(body: Uint8Array): boolean {
  if (body[0] === 6) return [0, 21, 33].includes(u8(body, 1)) && isKeyAlgorithm(u8(body, 2 + u8(body, 1)));
  return isBetween(u8(body, 0), 2, 3) && isKeyAlgorithm(u8(body, 9)) && (u8(body, 9) >= 25 || isIntegerAt(body, 10));
}

function isPasswordSession(body: Uint8Array): boolean {
  if (body[0] === 4) return isCipher(u8(body, 1)) && (body[2] === 4 || (u8(body, 2) <= 3 && isHash(u8(body, 3))));
  const cipherAt = u8(body, 0) - 4;
  return isBetween(cipherAt, 1, 2) && isCipher(u8(body, cipherAt)) && isBetween(u8(body, cipherAt + 1), 1, 3);
}

const isOnePassSignature = (body: Uint8Array): boolean =>
  (body[0] === 3 || body[0] === 6) && u8(body, 1) <= 1 && isHash(u8(body, 2)) && isKeyAlgorithm(u8(body, 3));

interface Opening {
  isSound(body: Uint8Array): boolean;
  /** The packets that may come second. */
  next: readonly number[];
  mayStandAlone?: boolean;
}

const OPENINGS: Record<number, Opening> = {
  [PUBLIC_KEY_SESSION]: { isSound: isPublicKeySession, next: AFTER_SESSION_KEY },
  [PASSWORD_SESSION]: { isSound: isPasswordSession, next: AFTER_SESSION_KEY },
  [SIGNATURE]: { isSound: isSignature, next: [SIGNATURE, LITERAL_DATA], mayStandAlone: true },
  [ONE_PASS_SIGNATURE]: { isSound: isOnePassSignature, next: [ONE_PASS_SIGNATURE, 8, LITERAL_DATA] },
  [SECRET_KEY]: { isSound: isKey, next: AFTER_KEY, mayStandAlone: true },
  [PUBLIC_KEY]: { isSound: isKey, next: AFTER_KEY, mayStandAlone: true },
};

function* hasSoundOpening({ head }: DetectionInput): Reading<boolean> {
  const opening = OPENINGS[tagOf(u8(head, 0))];
  const [offset, length] = firstBody(head);
  if (!opening || length > LONGEST_FIRST_PACKET || !isBetween(u8(head, offset), 2, 6)) return false;
  const bytes = yield { offset, length: length + 1 };
  if (bytes.length < length || !opening.isSound(bytes.subarray(0, length))) return false;
  return bytes.length === length ? opening.mayStandAlone === true : opening.next.includes(tagOf(u8(bytes, length)));
}

/** A compressed packet of open length, by deflate, zlib or bzip2. */
const COMPRESSED_MESSAGES = ['A3 01', 'A3 02 78 9C', 'A3 02 78 01', 'A3 03 "BZh"'];

/** A message that is compressed and not encrypted is nearly always a signed one. */
function isSignedMessage(input: DetectionInput): CheckResult | Reading<boolean> {
  if (input.head[0] !== 0xa3) return hasSoundOpening(input);
  return (input.head[1] !== 1 || hasDeflateBlocks(input, 0)) && { confidence: 'likely' };
}

/** The first byte of a packet: the current form, and the legacy one with its three widths of length. */
const packets = (...tags: number[]): Signature[] =>
  tags
    .flatMap((tag) => [0xc0 | tag, 0x80 | (tag << 2), 0x81 | (tag << 2), 0x82 | (tag << 2)])
    .map((byte) => byte.toString(16));

export const openPgpFormats: readonly MagicFormat[] = [
  {
    mime: 'application/pgp-encrypted',
    description: 'OpenPGP encrypted message',
    extensions: ['pgp', 'gpg'],
    aliases: ['application/pgp'],
    signature: packets(PUBLIC_KEY_SESSION, PASSWORD_SESSION),
    check: hasSoundOpening,
  },
  {
    mime: 'application/pgp-keys',
    description: 'OpenPGP keys',
    extensions: ['pkr', 'skr'],
    alsoNamed: ['gpg', 'pgp', 'key', 'pub', 'asc'],
    signature: packets(SECRET_KEY, PUBLIC_KEY),
    check: hasSoundOpening,
  },
  {
    mime: 'application/pgp-signature',
    description: 'OpenPGP signature or signed message',
    alsoNamed: ['sig', 'sign', 'gpg', 'pgp', 'asc'],
    signature: [...packets(SIGNATURE, ONE_PASS_SIGNATURE), ...COMPRESSED_MESSAGES],
    check: isSignedMessage,
  },
];
