import { createDecoder, type Decoder, type DetectorRegistry, latin1 } from '@filesniff/core';
import { ByteCollector } from '@filesniff/core/internal';
import { isActiveType } from '../active.js';
import type { Identity } from '../identify.js';
import { extensionsOf } from '../names.js';
import { isMarkdown } from '../opening.js';
import type { Rules } from '../options.js';
import type { Reason } from '../verdict.js';
import { ActiveXmlScan } from './active-xml-scan.js';
import { ControlScan } from './control-scan.js';
import { CsvScan } from './csv-scan.js';
import { createStrictDecoder } from './decoder.js';
import { LegacySample } from './legacy-sample.js';
import { PageScan } from './page-scan.js';
import type { Scan } from './scan.js';

/** Text is decoded in pieces of this size, which bounds memory. */
export const PIECE_BYTES = 64 * 1024;
/** What browsers take unlabelled text for, and the only guess left where the registry makes none. */
const USUAL_LEGACY_CHARSET = 'windows-1252';

const MEDIA = /^(?:image|audio|video)\//;

export interface ScanPlan {
  charset: string;
  text: boolean;
  csv: boolean;
  xml: boolean;
  page: boolean;
}

/** What must be checked to the end of such a file, if anything. */
export function planScan(
  { type, content }: Identity,
  name: string,
  { verifyText, allow, registry }: Rules,
): ScanPlan | undefined {
  const { types } = registry;
  const isA = (mime: string): boolean => types.isA(type.mime, mime) || types.isA(content.mime, mime);
  const isInert = !isActiveType(type.mime, types);
  // A browser goes by the suffix or the extension, whatever the catalogue gives as the parent.
  const isXml =
    isA('application/xml') ||
    content.detector === 'xml' ||
    (!!type.charset && (type.mime.endsWith('+xml') || type.extension === 'xml'));
  // Markdown that opens with a tag is stored as Markdown, which no browser parses as XML.
  const isArticle = content.confidence === 'guess' && isMarkdown(type.mime, types) && allow.names(type.mime);
  const xml = isXml && isInert && !isArticle && !allow.names('application/xhtml+xml');
  const isTextFormat = type.charset !== undefined || isA('text/plain') || content.detector === 'text';
  // Text that only bears the name of a playlist keeps that name, and is then served as one.
  const [named = ''] = content.mime === 'text/plain' ? types.byExtension(extensionsOf(name).at(-1) ?? '') : [];
  const page =
    isInert && isTextFormat && !isXml && (MEDIA.test(type.mime) || (type.basis === 'content' && MEDIA.test(named)));
  const text = verifyText && type.charset !== undefined && isA('text/plain');
  // A word list with commas that is allowed as plain text need not be a table.
  const isTable = ['text/csv', 'text/tab-separated-values'].some((table) => types.isA(type.mime, table));
  const csv = text && isTable && (allow.names(type.mime) || !allow.names('text/plain'));
  return xml || text || page ? { charset: type.charset ?? 'utf-8', text, csv, xml, page } : undefined;
}

/** Decodes a file once for all the scans of a plan. It cuts its own pieces, so that chunks cannot change the reason. */
export class TextScan {
  readonly #decode: Decoder;
  readonly #ofText: Scan[] = [];
  /** Markup is sought in the bytes themselves, as a browser may choose another charset than we did. */
  readonly #ofBytes: Scan[] = [];
  readonly #sample: LegacySample | undefined;
  #piece = new ByteCollector(PIECE_BYTES);
  #isLegacy = false;

  constructor({ charset, text, csv, xml, page }: ScanPlan) {
    const noteLegacy = (): void => {
      this.#isLegacy = true;
    };
    this.#decode = text ? createStrictDecoder(charset, noteLegacy) : createDecoder(charset);
    const isWide = /^utf-(?:16|32)/.test(charset);
    if (xml) this.#ofBytes.push(new ActiveXmlScan(isWide));
    if (page) this.#ofBytes.push(new PageScan());
    if (xml && isWide) this.#ofText.push(new ActiveXmlScan());
    if (text) this.#ofText.push(new ControlScan());
    if (csv) this.#ofText.push(new CsvScan());
    if (text && charset === 'utf-8') this.#sample = new LegacySample();
  }

  push(bytes: Uint8Array): Reason | undefined {
    for (let rest = bytes; rest.length > 0; ) {
      const part = rest.subarray(0, PIECE_BYTES - this.#piece.length);
      rest = rest.subarray(part.length);
      this.#piece.add(part);
      const reason = this.#piece.length === PIECE_BYTES ? this.#readPiece() : undefined;
      if (reason) return reason;
    }
    return undefined;
  }

  #readPiece(): Reason | undefined {
    const piece = this.#piece.bytes;
    if (piece.length === 0) return undefined;
    this.#piece = new ByteCollector(PIECE_BYTES);
    this.#sample?.read(piece);
    return readAll(this.#ofBytes, () => latin1(piece)) ?? readAll(this.#ofText, () => this.#decode(piece));
  }

  /** Also corrects the charset in `identity`, if the file began as ASCII and went on in a legacy charset. */
  async end({ type }: Identity, registry: DetectorRegistry): Promise<Reason | undefined> {
    const reason =
      this.#readPiece() ?? readAll(this.#ofText, this.#decode) ?? earliest(this.#ofText.map((scan) => scan.end?.()));
    if (!reason && this.#isLegacy && this.#sample) {
      const { charset } = await registry.detect(this.#sample.bytes, { strategy: 'content-only' });
      type.charset = charset === undefined || charset.startsWith('utf-') ? USUAL_LEGACY_CHARSET : charset;
    }
    return reason;
  }
}

function readAll(scans: readonly Scan[], decode: () => string): Reason | undefined {
  const text = scans.length > 0 ? decode() : '';
  return text === '' ? undefined : earliest(scans.map((scan) => scan.read(text)));
}

function earliest(reasons: (Reason | undefined)[]): Reason | undefined {
  return reasons.filter((reason) => reason !== undefined).sort((a, b) => (a.line ?? 0) - (b.line ?? 0))[0];
}
