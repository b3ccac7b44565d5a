// ISO 32000-2, 7.6.4: the standard security handler. A PDF that has only an owner's password opens for anyone, so it
// hides nothing from a scanner. Statements and forms that forbid editing are of this kind.
import { concatBytes, latin1, u8 } from '@filesniff/core';
import { Dictionary } from './dictionary.js';
import { decodeHex } from './lexer.js';
import { md5 } from './md5.js';

export interface Encryption {
  /** The encryption dictionary, if it is of the standard handler. */
  handler: Dictionary | undefined;
  /** The first part of the file's identifier. */
  id: string;
}

const MAX_HANDLERS = 64;

/** Finds a file's encryption dictionary, which may come before or after the trailer that names it. */
export class EncryptionEntries {
  readonly #handlers = new Map<number, Dictionary>();
  /** The first and the last trailer that name one: readers take either, as the file is linearised or updated. */
  readonly #trailers: Dictionary[] = [];

  addObject(number: number, dictionary: Dictionary): void {
    if (dictionary.get('Filter') !== '/Standard') this.#handlers.delete(number);
    else if (this.#handlers.size < MAX_HANDLERS) this.#handlers.set(number, dictionary);
  }

  addTrailer(trailer: Dictionary): void {
    if (trailer.get('Encrypt')) this.#trailers[Math.min(1, this.#trailers.length)] = trailer;
  }

  get result(): Encryption[] {
    return this.#trailers.map((trailer) => {
      const entry = trailer.get('Encrypt');
      const handler = entry instanceof Dictionary ? entry : this.#handlers.get(trailer.objectOf('Encrypt') ?? -1);
      return { handler: handler?.get('Filter') === '/Standard' ? handler : undefined, id: trailer.bytesOf('ID') };
    });
  }
}

type Bytes = Uint8Array<ArrayBuffer>;

const bytesOf = (text: string): Bytes => Uint8Array.from(text, (letter) => letter.charCodeAt(0));

/** What a password is filled up with, and so all of an empty one. */
const PADDING = decodeHex('28BF4E5E4E758A4164004E56FFFA01082E2E00B6D0683E802F0CA9FE6453697A');

function rc4(key: Uint8Array, data: Uint8Array): Uint8Array {
  const box = Uint8Array.from({ length: 256 }, (_, index) => index);
  let j = 0;
  const swap = (i: number, step: number): void => {
    j = (j + u8(box, i) + step) & 0xff;
    [box[i], box[j]] = [u8(box, j), u8(box, i)];
  };
  for (let i = 0; i < 256; i++) swap(i, u8(key, i % key.length));
  j = 0;
  return data.map((byte, index) => {
    swap(index + 1, 0);
    return byte ^ u8(box, (u8(box, index + 1) + u8(box, j)) & 0xff);
  });
}

/** Algorithms 2, 4 and 5: the start of the entry `U` that an empty password gives in revisions 2 to 4. */
function legacyCheck(handler: Dictionary, revision: number, id: string): Uint8Array {
  const version = handler.numberOf('V') ?? 0;
  const bits = version >= 4 ? 128 : version >= 2 && revision >= 3 ? (handler.numberOf('Length') ?? 40) : 40;
  const keyBytes = Math.min(16, Math.max(5, bits >> 3));
  const flags = handler.numberOf('P') ?? 0;
  const permissions = String.fromCharCode(...[0, 8, 16, 24].map((shift) => (flags >>> shift) & 0xff));
  const plainMetadata = revision >= 4 && handler.get('EncryptMetadata') === false ? '\xff\xff\xff\xff' : '';
  let key = md5(bytesOf(PADDING + handler.bytesOf('O').slice(0, 32) + permissions + id + plainMetadata)).subarray(
    0,
    keyBytes,
  );
  if (revision === 2) return rc4(key, bytesOf(PADDING));
  for (let round = 0; round < 50; round++) key = md5(key).subarray(0, keyBytes);
  let check = md5(bytesOf(PADDING + id));
  for (let round = 0; round < 20; round++)
    check = rc4(
      key.map((byte) => byte ^ round),
      check,
    );
  return check;
}

/** Algorithms 2.B and 11, for revisions 5 and 6. */
async function modernCheck(salt: Bytes, revision: number): Promise<Uint8Array> {
  const { subtle } = crypto;
  const digest = async (bits: number, data: Bytes): Promise<Bytes> =>
    new Uint8Array(await subtle.digest(`SHA-${bits}`, data));
  let hash = await digest(256, salt);
  // The last byte is at most 255, so this ends within 288 rounds.
  for (let round = 0, last = 0; revision === 6 && (round < 64 || last > round - 32); round++) {
    const repeated = concatBytes(new Array(64).fill(hash)) as Bytes;
    const key = await subtle.importKey('raw', hash.subarray(0, 16), 'AES-CBC', false, ['encrypt']);
    const padded = await subtle.encrypt({ name: 'AES-CBC', iv: hash.subarray(16, 32) }, key, repeated);
    const cipher = new Uint8Array(padded, 0, repeated.length);
    hash = await digest(256 + 128 * (cipher.subarray(0, 16).reduce((sum, byte) => sum + byte, 0) % 3), cipher);
    last = u8(cipher, cipher.length - 1);
  }
  return hash.subarray(0, 32);
}

export async function opensWithoutPassword({ handler, id }: Encryption): Promise<boolean> {
  const revision = handler?.numberOf('R') ?? 0;
  // A page that is not served securely has no `subtle`.
  if (!handler || revision < 2 || revision > 6 || (revision >= 5 && !crypto.subtle)) return false;
  const user = handler.bytesOf('U');
  const check =
    revision <= 4 ? legacyCheck(handler, revision, id) : await modernCheck(bytesOf(user.slice(32, 40)), revision);
  return user.startsWith(latin1(check));
}
