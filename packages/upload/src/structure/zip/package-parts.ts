// The formats built on zip: ECMA-376 part 2 (Office Open XML), OpenDocument part 2, and EPUB's container format.
import { charsetOfBom, decodeText, latin1 } from '@filesniff/core';
import { ByteCollector } from '@filesniff/core/internal';
import type { Allowance } from '../allowance.js';
import { crc32 } from '../crc32.js';
import { damaged, macros, missingPart } from '../fault.js';
import type { Visitor } from '../input.js';
import type { Member } from './member.js';
import { canUnpack } from './member-data.js';

const CONTENT_TYPES = '[content_types].xml';
const RELATIONSHIPS = '_rels/.rels';
const MANIFEST = 'meta-inf/manifest.xml';
const CONTAINER = 'meta-inf/container.xml';
/** The members that say what else a package must hold. */
const INDEXES = new Set([CONTENT_TYPES, RELATIONSHIPS, MANIFEST, CONTAINER]);
const MAX_INDEX_BYTES = 1024 * 1024;
/** In a package of more members than this, any part is taken to be there. */
const MAX_NAMES = 100_000;
const MAX_TAG_LENGTH = 2048;

const OFFICE_OPEN_XML = /^application\/vnd\.(?:openxmlformats-officedocument\.|ms-.*\.macroenabled|ms-visio\.)/i;
const OPEN_DOCUMENT = /^application\/vnd\.(?:oasis\.opendocument|sun\.xml)\./;
const MAIN_RELATIONSHIP = /\/(?:officeDocument|document)$/;
/** Libraries with no module leave only their lists, script-lc.xml (once script.xml) and script-lb.xml. */
const OPEN_DOCUMENT_MACRO = /(?:^|\/)(?:basic\/(?!(?:script(?:-lc)?|[^/]*\/script-lb)\.xml$)|scripts\/)/;

const encoder = new TextEncoder();
const lowerAscii = (text: string): string => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());

/** References escape characters that names hold as they are, and writers differ in case. */
function keyOf(name: string): number {
  const unescaped = name.replace(/%([\da-f]{2})/gi, (_, pair) => String.fromCharCode(Number.parseInt(pair, 16)));
  const bytes = encoder.encode(lowerAscii(unescaped).replace(/^\.?\//, ''));
  return crc32(bytes, 0, bytes.length) | 0;
}

/** The value of `wanted` in the first tag whose attribute `key` matches. */
function attributeWhere(xml: string, key: string, pattern: RegExp, wanted: string): string | undefined {
  const [keyIn, wantedIn] = [key, wanted].map((name) => new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`));
  for (const [tag] of xml.matchAll(/<[^<>]+/g)) {
    if (tag.length > MAX_TAG_LENGTH || !pattern.test(keyIn?.exec(tag)?.[2] ?? '')) continue;
    return wantedIn?.exec(tag)?.[2]?.replaceAll('&amp;', '&').replaceAll('&apos;', "'");
  }
  return undefined;
}

/** What a zip's members show of it as a document. It is judged at the end, when a stream's type is known. */
export class PackageParts {
  readonly #names = new Set<number>();
  readonly #indexes = new Map<string, ByteCollector>();
  #hasSecondIndex = false;
  #hasOddMethod = false;
  #hasVba = false;
  #hasScripts = false;

  /** Gives a visitor for the member's content, if that is wanted. */
  add(member: Member): Visitor | undefined {
    const name = member.name.toLowerCase();
    this.#hasOddMethod ||= !member.isEncrypted && !canUnpack(member);
    if (name.endsWith('/')) return undefined;
    if (this.#names.size < MAX_NAMES) this.#names.add(keyOf(member.name));
    this.#hasVba ||= name.endsWith('vbaproject.bin') || name.startsWith('xl/macrosheets/');
    this.#hasScripts ||= OPEN_DOCUMENT_MACRO.test(name);
    if (!INDEXES.has(name)) return undefined;
    if (this.#indexes.has(name)) {
      this.#hasSecondIndex = true;
      return undefined;
    }
    const content = new ByteCollector(MAX_INDEX_BYTES);
    this.#indexes.set(name, content);
    return (bytes, start, end) =>
      content.add(bytes.subarray(start, Math.min(end, start + MAX_INDEX_BYTES - content.length)));
  }

  has(name: string): boolean {
    return this.#names.size === MAX_NAMES || this.#names.has(keyOf(latin1(encoder.encode(name))));
  }

  /** `mayRunCode` tells that the policy has admitted the type as an active one. */
  judge(mime: string, mayRunCode: boolean, allowance: Allowance): void {
    if (OFFICE_OPEN_XML.test(mime)) {
      if (this.#hasVba && !mayRunCode) throw macros();
      const related = attributeWhere(this.#textOf(RELATIONSHIPS), 'Type', MAIN_RELATIONSHIP, 'Target');
      this.#require(
        related ?? attributeWhere(this.#textOf(CONTENT_TYPES), 'ContentType', /\.main(?:\+xml)?$/, 'PartName'),
      );
      this.#require(CONTENT_TYPES);
    } else if (OPEN_DOCUMENT.test(mime)) {
      if (this.#hasScripts && !mayRunCode) throw macros();
      const isWhollyEncrypted = this.#names.has(keyOf('encrypted-package'));
      if (isWhollyEncrypted || /[<:]encryption-data[\s>]/.test(this.#textOf(MANIFEST))) allowance.admitEncrypted();
      // A template may consist of styles alone.
      if (!isWhollyEncrypted)
        this.#require(mime.endsWith('template') && this.has('styles.xml') ? 'styles.xml' : 'content.xml');
    } else if (mime === 'application/epub+zip') {
      this.#require(attributeWhere(this.#textOf(CONTAINER), 'full-path', /./, 'full-path'));
    }
  }

  #require(part: string | undefined): void {
    if (this.#hasSecondIndex) throw damaged('it has two lists of its parts');
    if (this.#hasOddMethod) throw damaged('a part is packed in a way that its format does not allow');
    if (part === undefined || !this.has(part)) throw missingPart('main part');
  }

  #textOf(index: string): string {
    const bytes = this.#indexes.get(index)?.bytes ?? new Uint8Array(0);
    return decodeText(bytes, charsetOfBom(bytes) ?? 'utf-8');
  }
}
