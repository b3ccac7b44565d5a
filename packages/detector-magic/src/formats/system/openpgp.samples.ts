import { deflateRawSync } from 'node:zlib';
import { be16, be32, bytes, padded, randomBytes, zeros } from '#test/bytes';
import type { Sample } from '#test/sample';

const legacy = (tag: number, body: Uint8Array) => bytes(0x81 | (tag << 2), be16(body.length), body);
const current = (tag: number, body: Uint8Array) =>
  bytes(0xc0 | tag, body.length < 192 ? body.length : bytes(255, be32(body.length)), body);
const modulus = bytes(be16(2048), 0x80, zeros(255));
const encryptedData = current(18, padded(40, 1));
const userId = current(13, bytes('Example'));
const rsaKey = bytes(4, be32(1e9), 1, modulus, be16(17), 1, 0, 1);
const signedMessage = bytes(
  current(4, padded(13, 3, 0, 8, 1)),
  current(11, padded(8, 'b')),
  current(2, randomBytes(100)),
);

export const samples: Sample[] = [
  ['application/pgp-encrypted', bytes(legacy(1, bytes(3, zeros(8), 1, modulus)), encryptedData)],
  ['application/pgp-encrypted', bytes(current(1, padded(80, 6, 33, zeros(33), 25)), encryptedData), 'version 6'],
  ['application/pgp-encrypted', bytes(current(3, padded(13, 4, 9, 3, 8)), encryptedData), 'with a password'],
  ['application/pgp-keys', bytes(legacy(6, rsaKey), userId)],
  ['application/pgp-keys', bytes(current(5, rsaKey), userId), 'secret'],
  ['application/pgp-keys', bytes(current(6, padded(51, 4, be32(1e9), 22, 9, 0x2b)), userId), 'on a curve'],
  ['application/pgp-keys', current(6, padded(42, 6, be32(1e9), 27, be32(32))), 'version 6'],
  ['application/pgp-signature', legacy(2, bytes(4, 0, 1, 8, zeros(6), modulus))],
  ['application/pgp-signature', legacy(2, bytes(3, 5, zeros(13), 1, 2, zeros(2), modulus)), 'version 3'],
  ['application/pgp-signature', signedMessage, 'a signed message'],
  ['application/pgp-signature', bytes(0xa3, 1, deflateRawSync(signedMessage)), 'a compressed signed message'],
];
