// Just enough of ITU-T X.690 to see the shape of a value. It may run past the bytes at hand.
import { u8 } from '@filesniff/core';

export const INTEGER = 0x02;
export const BIT_STRING = 0x03;
export const OCTET_STRING = 0x04;
export const OID = 0x06;
export const ENUMERATED = 0x0a;
export const UTC_TIME = 0x17;
export const GENERALIZED_TIME = 0x18;
export const SEQUENCE = 0x30;
export const SET = 0x31;
export const CONTEXT_0 = 0xa0;

const CONSTRUCTED = 0x20;
const MAX_LENGTH_BYTES = 5;
/** No structure is told by more of its fields than this. */
const MAX_FIELDS = 10;
const MAX_OID_BYTES = 32;

export class DerValue {
  #fields: DerValue[] | undefined;

  private constructor(
    private readonly bytes: Uint8Array,
    readonly tag: number,
    private readonly start: number,
    /** Infinite where the length is left open, as BER allows. */
    readonly end: number,
  ) {}

  static at(bytes: Uint8Array, at: number): DerValue | undefined {
    const tag = u8(bytes, at);
    const first = u8(bytes, at + 1);
    if (tag === 0 || at + 2 > bytes.length || first > 0x80 + MAX_LENGTH_BYTES) return undefined;
    if (first < 0x80) return new DerValue(bytes, tag, at + 2, at + 2 + first);
    if (first === 0x80)
      return tag & CONSTRUCTED ? new DerValue(bytes, tag, at + 2, Number.POSITIVE_INFINITY) : undefined;
    const start = at + 2 + (first & 0x7f);
    let length = 0;
    for (let next = at + 2; next < start; next++) length = length * 256 + u8(bytes, next);
    return new DerValue(bytes, tag, start, start + length);
  }

  get length(): number {
    return this.end - this.start;
  }

  /** The first fields, as far as they start within the bytes and end within this value. */
  get fields(): readonly DerValue[] {
    if (this.#fields) return this.#fields;
    this.#fields = [];
    for (let at = this.start; this.tag & CONSTRUCTED && at < this.end && this.#fields.length < MAX_FIELDS; ) {
      const field = DerValue.at(this.bytes, at);
      if (!field || (field.end > this.end && Number.isFinite(field.end))) break;
      this.#fields.push(field);
      at = field.end;
    }
    return this.#fields;
  }

  /** The value of a one-byte integer. */
  get smallInteger(): number | undefined {
    return this.tag === INTEGER && this.length === 1 ? this.bytes[this.start] : undefined;
  }

  /** In dotted form; empty for any other kind of value. */
  get oid(): string {
    if (this.tag !== OID || this.length > MAX_OID_BYTES) return '';
    const first = u8(this.bytes, this.start);
    let dotted = `${Math.floor(first / 40)}.${first % 40}`;
    for (let at = this.start + 1, arc = 0; at < this.end; at++) {
      const byte = u8(this.bytes, at);
      arc = arc * 128 + (byte & 0x7f);
      if (byte & 0x80) continue;
      dotted += `.${arc}`;
      arc = 0;
    }
    return dotted;
  }

  /** Whether this is a sequence whose first fields have these tags. */
  startsWith(...tags: number[]): boolean {
    return this.tag === SEQUENCE && tags.every((tag, index) => this.fields[index]?.tag === tag);
  }
}
