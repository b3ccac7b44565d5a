import type { TypeDefinition, TypeFilter, TypeInfo, Types } from './catalogue-types.js';
import { type Layer, tidy } from './definitions.js';
import { OCTET_STREAM, PLAIN_TEXT } from './media-type.js';
import { TypeTable } from './type-table.js';

const UNKNOWN: TypeDefinition = {
  mime: OCTET_STREAM,
  description: 'Binary data',
  aliases: [
    'binary/octet-stream',
    'application/binary',
    'application/unknown',
    'application/download',
    'application/force-download',
    'application/x-download',
    'application/x-octet-stream',
    'application/octetstream',
    'unknown/unknown',
    '*/*',
  ],
  container: true,
};
const TEXT: TypeDefinition = {
  mime: PLAIN_TEXT,
  description: 'Plain text',
  extensions: ['txt'],
  content: 'always',
  container: true,
};

/** A registry's types. It answers for the common ones without loading the large tables, until it must have those. */
export class TypeCatalogue implements Types {
  readonly #table = new TypeTable();
  /** What the table has yet to take in, in order. */
  readonly #pending: (() => Layer)[] = [() => [UNKNOWN, TEXT]];
  /** Given up once the table is whole, or as soon as a definition could change one of them. */
  #common: TypeTable | undefined = new TypeTable();

  constructor() {
    this.#common?.add([UNKNOWN]);
  }

  /** Later definitions outrank earlier ones. */
  add(definitions: Layer): void {
    if (definitions.length === 0) return;
    const layer = definitions.map(tidy);
    this.#pending.push(() => layer);
    this.#common = undefined;
  }

  /** As `add`, for a tidy table that is loaded when a type other than the `common` ones is asked for. */
  addLazily(common: Layer, load: () => Layer): void {
    this.#pending.push(load);
    this.#common?.add(common);
  }

  /** See `TypeTable.defer`. */
  defer(load: () => Layer): void {
    this.#table.defer(load);
  }

  get(mime: string): TypeInfo | undefined {
    return this.#tableFor(mime).get(mime);
  }

  canonical(mime: string): string {
    return this.#tableFor(mime).canonical(mime);
  }

  isA(mime: string, ancestor: string): boolean {
    const target = this.canonical(ancestor);
    return this.canonical(mime) === target || this.ancestors(mime).includes(target);
  }

  ancestors(mime: string): readonly string[] {
    return this.#tableFor(mime).ancestors(mime);
  }

  byExtension(extension: string): readonly string[] {
    return this.#whole().byExtension(extension);
  }

  list(filter?: TypeFilter): TypeInfo[] {
    return this.#whole().list(filter);
  }

  #tableFor(mime: string): TypeTable {
    return this.#common?.defines(mime) ? this.#common : this.#whole();
  }

  #whole(): TypeTable {
    if (this.#pending.length === 0) return this.#table;
    this.#common = undefined;
    for (; this.#pending.length > 0; this.#pending.shift()) this.#table.add((this.#pending[0] as () => Layer)());
    return this.#table;
  }
}
