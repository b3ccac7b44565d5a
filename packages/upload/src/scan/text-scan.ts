import { isActiveType } from '../active.js';
import type { Identity } from '../identify.js';
import type { Rules } from '../options.js';
import type { Reason } from '../verdict.js';
import { ActiveXmlScan } from './active-xml-scan.js';
import { ControlScan } from './control-scan.js';
import { CsvScan } from './csv-scan.js';
import { createDecoder, type Decoder } from './decoder.js';
import type { Scan } from './scan.js';

/** Text is decoded in pieces of this size, which bounds memory. */
export const PIECE_BYTES = 64 * 1024;

export interface ScanPlan {
  charset: string;
  text: boolean;
  csv: boolean;
  xml: boolean;
}

/** What must be checked to the end of such a file, if anything. */
export function planScan({ type, content }: Identity, { verifyText, allow, registry }: Rules): ScanPlan | undefined {
  const { types } = registry;
  const isA = (mime: string): boolean => types.isA(type.mime, mime) || types.isA(content.mime, mime);
  const xml = isA('application/xml') && !isActiveType(type.mime, types) && !allow.names('application/xhtml+xml');
  const text = verifyText && type.charset !== undefined && isA('text/plain');
  // A word list with commas that is allowed as plain text need not be a table.
  const isTable = ['text/csv', 'text/tab-separated-values'].some((table) => types.isA(type.mime, table));
  const csv = text && isTable && (allow.names(type.mime) || !allow.names('text/plain'));
  return xml || text ? { charset: type.charset ?? 'utf-8', text, csv, xml } : undefined;
}

/** Decodes a file once for all the scans of a plan. The first bytes pushed must be a whole piece, or the whole file. */
export class TextScan {
  readonly #decode: Decoder;
  readonly #scans: Scan[] = [];

  constructor({ charset, text, csv, xml }: ScanPlan) {
    this.#decode = createDecoder(charset, text);
    if (xml) this.#scans.push(new ActiveXmlScan());
    if (text) this.#scans.push(new ControlScan());
    if (csv) this.#scans.push(new CsvScan());
  }

  push(bytes: Uint8Array): Reason | undefined {
    for (let offset = 0; offset < bytes.length; offset += PIECE_BYTES) {
      const reason = this.#read(this.#decode(bytes.subarray(offset, offset + PIECE_BYTES)));
      if (reason) return reason;
    }
    return undefined;
  }

  end(): Reason | undefined {
    return this.#read(this.#decode()) ?? earliest(this.#scans.map((scan) => scan.end?.()));
  }

  #read(text: string): Reason | undefined {
    return text === '' ? undefined : earliest(this.#scans.map((scan) => scan.read(text)));
  }
}

function earliest(reasons: (Reason | undefined)[]): Reason | undefined {
  return reasons.filter((reason) => reason !== undefined).sort((a, b) => (a.line ?? 0) - (b.line ?? 0))[0];
}
