import { u16le, u32le } from '@filesniff/core';
import type * as Yauzl from 'yauzl';
import { END_RECORD, END_RECORD_BYTES } from './end-record.js';

/** The most records that an end record can promise. */
const MAX_RECORDS = 0xffff;

type Callback = (error: Error | null, bytesRead: number) => void;
type MemoryReader = Yauzl.RandomAccessReader & { bytes: Uint8Array; cursor: number };

let loaded: { yauzl: typeof Yauzl; Reader: new () => MemoryReader; endRecord: Uint8Array } | undefined;

function load(): NonNullable<typeof loaded> {
  const yauzl: typeof Yauzl = require('yauzl');
  // yauzl reads a directory from front to back, so the reader just hands out the next bytes. It calls back at once,
  // which keeps yauzl synchronous.
  class Reader extends yauzl.RandomAccessReader {
    bytes: Uint8Array = new Uint8Array(0);
    cursor = 0;

    override read(target: Uint8Array, offset: number, length: number, _position: number, done: Callback): void {
      const { bytes, cursor } = this;
      if (length > 64) target.set(bytes.subarray(cursor, cursor + length), offset);
      else for (let index = 0; index < length; index++) target[offset + index] = bytes[cursor + index] as number;
      this.cursor += length;
      done(null, length);
    }
  }
  const endRecord = new Uint8Array(END_RECORD_BYTES);
  const fields = new DataView(endRecord.buffer);
  fields.setUint32(0, END_RECORD, true);
  fields.setUint16(10, MAX_RECORDS, true);
  return { yauzl, Reader, endRecord };
}

/** Has yauzl parse directory records that are already in memory. */
export class RecordParser {
  #reader: MemoryReader | undefined;
  #zip: Yauzl.ZipFile | undefined;
  #entry: Yauzl.Entry | undefined;
  #parsed = 0;

  /** The record must lie wholly within `bytes`. `undefined` if yauzl refuses it. */
  parse(bytes: Uint8Array, at: number): Yauzl.Entry | undefined {
    // yauzl puts off a read of no bytes, which is what a record with no name, extra field or comment would take.
    if (u32le(bytes, at + 28) === 0 && u16le(bytes, at + 32) === 0) return undefined;
    const reader = this.#reader && this.#parsed < MAX_RECORDS ? this.#reader : this.#open();
    reader.bytes = bytes;
    reader.cursor = at;
    this.#parsed++;
    this.#entry = undefined;
    this.#zip?.readEntry();
    // Its documentation does not promise this, and going on would pass every record off as refused.
    if (this.#entry === undefined && this.#reader !== undefined) {
      throw new Error('yauzl did not call back synchronously; install the exact version that filesniff asks for');
    }
    return this.#entry;
  }

  #open(): MemoryReader {
    loaded ??= load();
    const reader = new loaded.Reader();
    reader.bytes = loaded.endRecord;
    const options = { lazyEntries: true, decodeStrings: false, validateEntrySizes: false, autoClose: false };
    loaded.yauzl.fromRandomAccessReader(reader, END_RECORD_BYTES, options, (_error, zip) => {
      this.#zip = zip;
      zip.on('entry', (entry: Yauzl.Entry) => {
        this.#entry = entry;
      });
      // yauzl gives up on a zip at its first error, so the next record gets a new one.
      zip.on('error', () => {
        this.#reader = undefined;
      });
    });
    this.#parsed = 0;
    this.#reader = reader;
    return reader;
  }
}

/** A name as its writer meant it: UTF-8, the Info-ZIP Unicode path field, or code page 437. */
export function decodeName({ generalPurposeBitFlag, fileNameRaw, extraFields }: Yauzl.Entry): string {
  loaded ??= load();
  try {
    // macOS and Linux write UTF-8 without setting the flag that says so.
    if (!extraFields.some(({ id }) => id === 0x7075)) return strictUtf8.decode(fileNameRaw);
  } catch {
    // Not UTF-8, then.
  }
  return loaded.yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false);
}

const strictUtf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
