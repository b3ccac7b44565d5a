// https://www.w3.org/TR/png-3/, which includes APNG.
import { latin1, u8, u32be } from '@filesniff/core';
import type { Allowance } from '../allowance.js';
import { crc32 } from '../crc32.js';
import { damaged, missingPart } from '../fault.js';
import type { Input, Walk } from '../input.js';

export const PNG_SIGNATURE = '\x89PNG\r\n\x1a\n';
const MAX_CHUNK_BYTES = 2 ** 31 - 1;
/** The fields that are read of a chunk lie within this many bytes. */
const FIELD_BYTES = 26;
const INDEXED_COLOUR = 3;
/** The bit depths of each colour type. */
const DEPTHS: Record<number, number[]> = { 0: [1, 2, 4, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 4: [8, 16], 6: [8, 16] };
const FIXED_LENGTHS = new Map([
  ['IHDR', 13],
  ['IEND', 0],
  ['acTL', 8],
  ['fcTL', 26],
]);

/** The rules for the order and the fields of chunks. */
class Chunks {
  #width = 0;
  #height = 0;
  #lacksPalette = false;
  #dataBytes = 0;
  /** Apple's variant, whose data has no zlib header. */
  #isCgBI = false;
  #previous = '';
  #framesLeft: number | undefined;
  #sequence = 0;

  constructor(private readonly allowance: Allowance) {}

  /** The chunk's data starts at `bytes[at]`. */
  check(type: string, length: number, bytes: Uint8Array, at: number): void {
    if (length !== (FIXED_LENGTHS.get(type) ?? length)) throw damaged('a chunk has the wrong length');
    if (type === 'CgBI' && this.#previous === '') this.#isCgBI = true;
    else if ((type === 'IHDR') !== (this.#width === 0)) throw damaged('its header is out of place');
    else if (type === 'IHDR') this.#header(bytes, at);
    else if (type === 'PLTE') this.#palette(length);
    else if (type === 'IDAT') this.#data(length, bytes, at);
    else if (type === 'IEND') this.#end();
    else if (type === 'acTL' && this.#dataBytes === 0) this.#framesLeft = u32be(bytes, at);
    else if (type === 'fcTL' || type === 'fdAT') this.#frame(type, bytes, at);
    else if (type < 'a') throw damaged('it has a critical chunk that is unknown');
    this.#previous = type;
  }

  #header(bytes: Uint8Array, at: number): void {
    this.#width = u32be(bytes, at);
    this.#height = u32be(bytes, at + 4);
    const colour = u8(bytes, at + 9);
    const hasKnownMethods = bytes[at + 10] === 0 && bytes[at + 11] === 0 && u8(bytes, at + 12) <= 1;
    if (this.#width * this.#height === 0 || !DEPTHS[colour]?.includes(u8(bytes, at + 8)) || !hasKnownMethods) {
      throw damaged('its header is invalid');
    }
    this.#lacksPalette = colour === INDEXED_COLOUR;
    this.allowance.checkPixels(this.#width, this.#height);
  }

  #palette(length: number): void {
    if (length % 3 !== 0 || length > 3 * 256) throw damaged('its palette is invalid');
    this.#lacksPalette = false;
  }

  #data(length: number, bytes: Uint8Array, at: number): void {
    if (this.#lacksPalette) throw missingPart('palette');
    if (this.#dataBytes > 0 && this.#previous !== 'IDAT') throw damaged('its picture data is interrupted');
    if (this.#dataBytes === 0 && length >= 2 && !this.#isCgBI) {
      const method = u8(bytes, at);
      if ((method & 0x8f) !== 8 || (method * 256 + u8(bytes, at + 1)) % 31 !== 0) {
        throw damaged('its picture data is not compressed');
      }
    }
    this.#dataBytes += length;
  }

  #frame(type: string, bytes: Uint8Array, at: number): void {
    // Without an animation control chunk, readers ignore frames.
    if (this.#framesLeft === undefined) return;
    if (u32be(bytes, at) !== this.#sequence++) throw damaged('its frames are out of order');
    if (type !== 'fcTL') return;
    this.#framesLeft--;
    const right = u32be(bytes, at + 4) + u32be(bytes, at + 12);
    const bottom = u32be(bytes, at + 8) + u32be(bytes, at + 16);
    if (right > this.#width || bottom > this.#height) throw damaged('a frame lies outside the picture');
  }

  #end(): void {
    if (this.#dataBytes === 0) throw missingPart('picture data');
    if (this.#framesLeft) throw damaged('it has the wrong number of frames');
  }
}

export function* walkPng(input: Input, allowance: Allowance): Walk {
  yield* input.need(PNG_SIGNATURE.length);
  if (!input.shows(PNG_SIGNATURE)) throw damaged('its signature is altered');
  input.at += PNG_SIGNATURE.length;
  const { bytes } = input;
  const chunks = new Chunks(allowance);
  let crc = 0;
  const addToCrc = (_: Uint8Array, start: number, end: number): void => {
    crc = crc32(bytes, start, end, crc);
  };
  for (let type = ''; type !== 'IEND'; ) {
    if (input.available < 12) yield* input.need(12);
    const length = u32be(bytes, input.at);
    type = latin1(bytes, input.at + 4, input.at + 8);
    if (length > MAX_CHUNK_BYTES || !/^[A-Za-z]{4}$/.test(type)) throw damaged('a chunk has no valid header');
    if (input.available < 8 + FIELD_BYTES) yield* input.need(8 + Math.min(length, FIELD_BYTES));
    chunks.check(type, length, bytes, input.at + 8);
    input.at += 4;
    crc = 0;
    yield* input.skip(4 + length, addToCrc);
    if (input.available < 4) yield* input.need(4);
    if (u32be(bytes, input.at) !== crc) throw damaged('a checksum is wrong');
    input.at += 4;
  }
}
