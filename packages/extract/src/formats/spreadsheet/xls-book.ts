import type { ExtractorInput } from '../../extractor.js';
import { slice, u8, u16, u32 } from '../shared/bytes.js';
import { decodeCodePage, UTF_16, WESTERN } from '../shared/code-pages.js';
import { type BiffRecord, StringReader } from './biff.js';
import { NumberFormats, STRINGS_PER_ELEMENT } from './cells.js';

export const RECORD = {
  end: 0x0a,
  oldFormat: 0x1e,
  dateMode: 0x22,
  password: 0x2f,
  codePage: 0x42,
  sheet: 0x85,
  style: 0xe0,
  sharedStrings: 0xfc,
  style3: 0x243,
  format: 0x41e,
  style4: 0x443,
};
const VERSIONS: Readonly<Record<number, number>> = { 9: 2, 521: 3, 1033: 4, 2057: 5 };
const BIFF8 = 0x600;

export const isBeginning = (type: number): boolean => type in VERSIONS;

/** What the sheets of a binary workbook draw on. */
export class BiffBook {
  /** 2, 3, 4, 5 or 8. */
  readonly version: number;
  readonly sheets: { name: string; offset: number; kind: number }[] = [];
  readonly strings: string[] = [];
  readonly formats = new NumberFormats();
  #codePage = WESTERN;

  constructor(
    stream: Uint8Array,
    readonly input: ExtractorInput,
  ) {
    const version = VERSIONS[u16(stream, 0)] ?? 5;
    this.version = version === 5 && u16(stream, 4) === BIFF8 ? 8 : version;
  }

  /** `lengthBytes` is that of BIFF8, and `oldLengthBytes` that of the versions before. */
  stringAt({ data, continued }: BiffRecord, at: number, lengthBytes: number, oldLengthBytes: number): string {
    if (this.version === 8) return new StringReader([data, ...continued], at).string(lengthBytes);
    const length = oldLengthBytes === 1 ? u8(data, at) : u16(data, at);
    return decodeCodePage(slice(data, at + oldLengthBytes, length), this.#codePage);
  }

  add(record: BiffRecord): void {
    const { type, data } = record;
    const { formats } = this;
    if (type === RECORD.codePage && u16(data, 0) !== UTF_16) this.#codePage = u16(data, 0);
    else if (type === RECORD.dateMode) formats.is1904 = u16(data, 0) === 1;
    else if (type === RECORD.style) formats.idsOfStyles.push(u16(data, 2));
    else if (type === RECORD.style3 || type === RECORD.style4) formats.idsOfStyles.push(u8(data, 1));
    else if (type === RECORD.oldFormat) formats.codes.set(formats.codes.size, this.stringAt(record, 0, 1, 1));
    else if (type === RECORD.format)
      formats.codes.set(this.version < 5 ? formats.codes.size : u16(data, 0), this.stringAt(record, 2, 2, 1));
    else if (type === RECORD.sheet)
      this.sheets.push({ name: this.stringAt(record, 6, 1, 1), offset: u32(data, 0), kind: u8(data, 5) });
    else if (type === RECORD.sharedStrings) this.#addStrings(record);
    if (this.sheets.length > this.input.limits.elements) this.input.reachLimit('elements');
  }

  #addStrings({ data, continued }: BiffRecord): void {
    const { strings, input } = this;
    // The stated count is wrong in the files of some programs.
    for (const reader = new StringReader([data, ...continued], 8); !reader.isAtEnd; ) {
      if (strings.push(reader.string()) > input.limits.elements * STRINGS_PER_ELEMENT) input.reachLimit('elements');
    }
  }
}
