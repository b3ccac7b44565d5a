// ISO 32000-2, 7.5: a PDF is one or more revisions, each of objects, a cross-reference section and an end marker.
import { latin1 } from '@filesniff/core';
import type { Allowance } from '../allowance.js';
import { damaged, type Fault, foreignData, missingPart, truncated } from '../fault.js';
import type { Input, Walk } from '../input.js';
import { zipAtEnd } from '../marks.js';
import { Dictionary } from './dictionary.js';
import { type Encryption, EncryptionEntries } from './encryption.js';
import { Lexer, type Token } from './lexer.js';
import { StreamData } from './stream.js';

const MAX_LEADING_BYTES = 1024;
/** Readers forgive an offset that is off by a line end or two. */
const OFFSET_SLACK = 16;
const MAX_SECTIONS = 64;

/** Where the header starts, if nothing but a byte order mark and white space comes before it; else -1. */
export function pdfHeaderAt(head: Uint8Array): number {
  const opening = /^(?:\xef\xbb\xbf)?[\0\t\n\f\r ]*(?=%PDF-)/.exec(latin1(head, 0, MAX_LEADING_BYTES));
  return opening ? opening[0].length : -1;
}

class PdfWalk {
  readonly #lexer: Lexer;
  readonly #streams: StreamData;
  #place: 'between' | 'object' | 'table' | 'trailer' | 'pointer' = 'between';
  #dictionary = new Dictionary();
  /** The numbers met since the last keyword, outside any dictionary: those of an object, or a pointer. */
  #numbers: number[] = [];
  #object = { number: 0, offset: 0 };
  #headerOffset = 0;
  /** The offsets of the cross-reference sections that the revision may point at. */
  #sections: number[] = [];
  #revision = { isOpen: true, hasContent: false, hasSection: false, pointer: -1 };
  #revisions = 0;
  #endsSoundly = false;
  #statedSize = 0;
  #hasRoot = false;
  #mayHaveCatalog = false;
  #hasAttachment = false;
  readonly #encryption = new EncryptionEntries();

  constructor(
    private readonly input: Input,
    allowance: Allowance,
  ) {
    this.#lexer = new Lexer(input);
    this.#streams = new StreamData(input, allowance);
  }

  *walk(): Walk<Encryption[]> {
    const { input } = this;
    const lexer = this.#lexer;
    yield* input.has(MAX_LEADING_BYTES);
    input.at = this.#headerOffset = pdfHeaderAt(input.bytes.subarray(0, input.end));
    for (let token = lexer.next(); token !== 'end'; token = lexer.next()) {
      if (token === 'wait') yield* lexer.refill();
      else if (token === 'comment' && this.#place !== 'object' && input.shows('%EOF')) yield* this.#endMarker();
      else if (token === 'comment') {
        if (!this.#passComment()) yield* input.screened(lexer.finishComment());
      } else if (token === 'word') {
        const word = lexer.text;
        if (word === 'stream' && this.#place === 'object') yield* this.#streams.walk(this.#dictionary);
        else this.#word(word);
      } else if (this.#place !== 'object' && this.#place !== 'trailer') this.#outerToken(token);
      else if (token === 'string' || token === 'hex') {
        const start = lexer.offset;
        if (!lexer.passString(token)) yield* lexer.finishString(token);
        this.#dictionary.add(this.#dictionary.isKeeping && { bytes: lexer.stringOf(token, start) });
      } else this.#innerToken(token);
    }
    this.#conclude();
    return this.#encryption.result;
  }

  #stray(): Fault {
    if (this.input.isEnded && this.input.available === 0 && this.#revision.isOpen && this.#revisions === 0)
      return truncated();
    return this.#revisions > 0 ? foreignData('after') : damaged('it has data that belongs to no object');
  }

  *#endMarker(): Walk {
    this.input.at += '%EOF'.length;
    this.#endRevision();
    yield* this.input.skipPadding();
  }

  /** `false`, and nothing is passed, if the comment's end has not arrived. */
  #passComment(): boolean {
    const { input } = this;
    const start = input.at;
    this.#revision.isOpen = true;
    const length = this.#lexer.passComment() ? input.at - start : -1;
    input.at = start;
    if (length > 0) input.passScreened(length);
    return length >= 0;
  }

  #outerToken(token: Token): void {
    if (token !== 'number') throw this.#stray();
    this.#revision.isOpen = true;
    if (this.#place === 'pointer') {
      this.#revision.pointer = this.#lexer.number;
      this.#place = 'between';
    } else if (this.#place === 'between' && this.#numbers.length === 4) throw this.#stray();
    else if (this.#place === 'between') this.#numbers.push(this.#lexer.number, this.#lexer.offset);
  }

  #innerToken(token: Token): void {
    const lexer = this.#lexer;
    const dictionary = this.#dictionary;
    if (token === 'open') this.#dictionary = dictionary.open(lexer.text === '<<');
    else if (token === 'close') {
      this.#dictionary = dictionary.close();
      if (this.#dictionary.depth === 0 && this.#place === 'trailer') this.#endObject();
    } else if (token === 'name') {
      if (dictionary.isListening) dictionary.addName(lexer.name);
    } else if (dictionary.depth > 0) dictionary.add(lexer.number);
    else this.#numbers = [...this.#numbers.slice(-2), lexer.number, lexer.offset];
  }

  #word(word: string): void {
    const place = this.#place;
    const isInside = place === 'object' || place === 'trailer';
    if (place === 'table' && (word === 'n' || word === 'f')) return;
    if (word === 'R' && isInside) this.#dictionary.markReference();
    else if (word === 'obj' || word === 'xref' || word === 'trailer' || word === 'startxref' || word === 'endobj') {
      this.#keyword(word);
    } else if (isInside) this.#dictionary.add(word === 'true');
    else throw this.#stray();
  }

  /** Any of these also ends an object, since some writers leave out `endobj`. */
  #keyword(word: string): void {
    const [number, offset = 0, generation] = this.#numbers;
    if (word === 'obj' ? generation === undefined : this.#place === 'between' && number !== undefined)
      throw this.#stray();
    this.#endObject();
    this.#revision.isOpen = this.#revision.hasContent = true;
    if (word === 'obj') {
      this.#object = { number: number ?? 0, offset };
      this.#place = 'object';
    } else if (word === 'xref') {
      this.#addSection(this.#lexer.offset);
      this.#place = 'table';
    } else if (word === 'trailer') this.#place = 'trailer';
    else if (word === 'startxref') this.#place = 'pointer';
  }

  #endObject(): void {
    const dictionary = this.#dictionary;
    const type = dictionary.get('Type');
    if (type === '/XRef') this.#addSection(this.#object.offset);
    if (type === '/XRef' || this.#place === 'trailer') {
      this.#hasRoot ||= dictionary.has('Root');
      this.#encryption.addTrailer(dictionary);
    }
    if (dictionary.has('Linearized') && this.#revisions === 0) this.#statedSize = dictionary.numberOf('L') ?? 0;
    this.#mayHaveCatalog ||= type === '/Catalog' || type === '/ObjStm' || dictionary.has('Pages');
    this.#hasAttachment ||= type === '/EmbeddedFile' || dictionary.has('Params');
    if (this.#place === 'object') this.#encryption.addObject(this.#object.number, dictionary);
    this.#dictionary = new Dictionary();
    this.#numbers = [];
    this.#place = 'between';
  }

  #addSection(offset: number): void {
    this.#revision.hasSection = true;
    if (this.#sections.push(offset) > MAX_SECTIONS) this.#sections.shift();
  }

  #endRevision(): void {
    const { isOpen, hasSection, pointer } = this.#revision;
    // A marker that is written twice adds nothing.
    if (!isOpen) return;
    if (!hasSection || pointer < 0 || this.#place !== 'between' || this.#numbers.length > 0) {
      throw this.#revisions > 0 ? foreignData('after') : damaged('it has no cross-reference section');
    }
    // Offsets count from the header, though some writers count from the start of the file.
    this.#endsSoundly = this.#sections.some((offset) =>
      [pointer, pointer + this.#headerOffset].some((target) => Math.abs(offset - target) <= OFFSET_SLACK),
    );
    // A linearised file ends by pointing back at the section that stands at its front.
    if (this.#revisions > 0 || (this.#statedSize === 0 && pointer !== 0)) this.#sections = [];
    this.#revisions++;
    this.#revision = { isOpen: false, hasContent: false, hasSection: false, pointer: -1 };
  }

  #conclude(): void {
    const { input } = this;
    const isShort = !this.#endsSoundly && this.#statedSize > input.position;
    const { isOpen, hasContent } = this.#revision;
    if (isOpen) throw this.#revisions === 0 || hasContent || isShort ? truncated() : foreignData('after');
    if (isShort) throw truncated();
    if (!this.#endsSoundly) throw damaged('it does not point at its cross-reference section');
    if (!this.#hasRoot || !this.#mayHaveCatalog) throw missingPart('catalog');
    const zip = zipAtEnd(input.tail, input.position);
    if (zip === 'whole-file' || (zip && !this.#hasAttachment)) throw foreignData('inside');
  }
}

/** Says how the file is encrypted, if it is. */
export const walkPdf = (input: Input, allowance: Allowance): Walk<Encryption[]> => new PdfWalk(input, allowance).walk();
