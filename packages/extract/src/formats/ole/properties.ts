// [MS-OLEPS] property sets, and the ids of [MS-OSHARED] 2.3.3.
import type { Metadata } from '../../extraction.js';
import { beforeNul, f64, i16, i32, slice, u16, u32, u64, utf16 } from '../shared/bytes.js';
import { decodeCodePage, UTF_16, WESTERN } from '../shared/code-pages.js';
import { fileTimeDate, isoDate, keywordsOf } from '../shared/values.js';
import type { Storage } from './storage.js';

const TYPE = { int16: 2, int32: 3, double: 5, boolean: 11, text: 30, wideText: 31, time: 64 };
const SUMMARY = {
  title: 2,
  subject: 3,
  author: 4,
  keywords: 5,
  comments: 6,
  lastAuthor: 8,
  created: 12,
  saved: 13,
  pages: 14,
  application: 18,
};
const DOCUMENT = { category: 2, manager: 14, company: 15 };
const [DICTIONARY, CODE_PAGE] = [0, 1];
const MAX_PROPERTIES = 1000;
const MAX_TEXT_BYTES = 32 * 1024;

class PropertySet {
  readonly #offsets = new Map<number, number>();
  readonly #bytes: Uint8Array;
  readonly #codePage: number;

  constructor(stream: Uint8Array, index: number) {
    this.#bytes = stream.subarray(index < u32(stream, 24) ? u32(stream, 44 + 20 * index) : stream.length);
    const count = Math.min(u32(this.#bytes, 4), MAX_PROPERTIES);
    for (let at = 8; at < 8 + 8 * count; at += 8) this.#offsets.set(u32(this.#bytes, at), u32(this.#bytes, at + 4));
    const codePageAt = this.#offsets.get(CODE_PAGE);
    this.#codePage = codePageAt ? u16(this.#bytes, codePageAt + 4) : WESTERN;
  }

  value(id: number): string | number | boolean | undefined {
    const [bytes, start] = [this.#bytes, this.#offsets.get(id)];
    if (start === undefined) return undefined;
    const at = start + 4;
    switch (u16(bytes, start)) {
      case TYPE.int16:
        return i16(bytes, at);
      case TYPE.int32:
        return i32(bytes, at);
      case TYPE.double:
        return f64(bytes, at);
      case TYPE.boolean:
        return u16(bytes, at) !== 0;
      case TYPE.text:
        return this.#text(at + 4, u32(bytes, at));
      case TYPE.wideText:
        return beforeNul(utf16(bytes, at + 4, Math.min(u32(bytes, at), MAX_TEXT_BYTES)));
      case TYPE.time:
        return fileTimeDate(u64(bytes, at));
      default:
        return undefined;
    }
  }

  text(id: number): string | undefined {
    const value = this.value(id);
    return typeof value === 'string' ? value : undefined;
  }

  /** The properties that the dictionary names. Those of the program itself start with an underscore. */
  named(): Record<string, unknown> {
    const [bytes, start] = [this.#bytes, this.#offsets.get(DICTIONARY)];
    const entries: [string, unknown][] = [];
    const isWide = this.#codePage === UTF_16;
    for (let at = (start ?? 0) + 4, left = start ? Math.min(u32(bytes, start), MAX_PROPERTIES) : 0; left > 0; left--) {
      const length = u32(bytes, at + 4) * (isWide ? 2 : 1);
      entries.push([this.#text(at + 8, length), this.value(u32(bytes, at))]);
      at += 8 + (isWide ? Math.ceil(length / 4) * 4 : length);
    }
    return Object.fromEntries(entries.filter(([name]) => name && !name.startsWith('_')));
  }

  #text(at: number, length: number): string {
    return beforeNul(decodeCodePage(slice(this.#bytes, at, Math.min(length, MAX_TEXT_BYTES)), this.#codePage));
  }
}

export async function readSummary(storage: Storage): Promise<Metadata> {
  const summary = new PropertySet(await storage.read('\x05SummaryInformation'), 0);
  const further = await storage.read('\x05DocumentSummaryInformation');
  const document = new PropertySet(further, 0);
  const date = (id: number): string | undefined => isoDate(summary.text(id));
  return {
    title: summary.text(SUMMARY.title),
    author: summary.text(SUMMARY.author),
    subject: summary.text(SUMMARY.subject),
    keywords: keywordsOf(summary.text(SUMMARY.keywords)),
    created: date(SUMMARY.created),
    modified: date(SUMMARY.saved),
    pages: Math.max(0, Number(summary.value(SUMMARY.pages))) || undefined,
    extra: {
      description: summary.text(SUMMARY.comments),
      category: document.text(DOCUMENT.category),
      lastModifiedBy: summary.text(SUMMARY.lastAuthor),
      application: summary.text(SUMMARY.application),
      company: document.text(DOCUMENT.company),
      manager: document.text(DOCUMENT.manager),
      custom: new PropertySet(further, 1).named(),
    },
  };
}
