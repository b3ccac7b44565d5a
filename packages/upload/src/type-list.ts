import { FilesniffError, MediaType, type Types } from '@filesniff/core';
import { isActiveExtension, isActiveType } from './active.js';

const UNKNOWN_DATA = 'application/octet-stream';
const PLAIN_TEXT = 'text/plain';

/** The `allow` or `deny` list of a policy. */
export class TypeList {
  /** The number of entries. */
  readonly size: number;
  /** The entries that are exact types. */
  readonly listedTypes: string[] = [];
  readonly #mimes = new Set<string>();
  readonly #topLevels = new Set<string>();
  readonly #extensions = new Set<string>();

  constructor(
    private readonly option: 'allow' | 'deny',
    entries: string | readonly string[],
    private readonly types: Types,
  ) {
    const list = typeof entries === 'string' ? entries.split(',') : entries;
    if (!Array.isArray(list)) throw this.#mistake(entries, 'expected a list of types and extensions');
    this.size = list.length;
    for (const entry of list) {
      if (typeof entry !== 'string') throw this.#mistake(entry, 'expected a string');
      const tidy = entry.trim().toLowerCase();
      if (tidy.startsWith('.')) this.#addExtension(tidy.slice(1));
      else this.#addType(tidy);
    }
  }

  /** Whether the list has this very type, not just a parent or a wildcard. */
  names(mime: string): boolean {
    return this.#mimes.has(this.types.canonical(mime));
  }

  covers(mime: string): boolean {
    if (this.names(mime) || this.#topLevels.has('*') || this.#topLevels.has(mime.split('/')[0] as string)) return true;
    const isCovered = (parent: string): boolean =>
      this.#mimes.has(parent) || (parent === PLAIN_TEXT && this.#topLevels.has('text'));
    // Everything descends from unknown data, which in a list stands only for itself.
    return this.types.ancestors(mime).some((parent) => parent !== UNKNOWN_DATA && isCovered(parent));
  }

  /** The list's extension that ends these: `gz` or `tar.gz` for `['tar', 'gz']`. */
  endingOf(extensions: readonly string[]): string | undefined {
    const ending = `.${extensions.join('.')}`;
    return [...this.#extensions].find((extension) => ending.endsWith(`.${extension}`));
  }

  #addType(entry: string): void {
    const parsed = entry.includes(',') ? undefined : MediaType.tryParse(entry);
    if (!parsed) throw this.#mistake(entry, 'expected a type (image/png), a wildcard (image/*) or an extension (.png)');
    const { type, subtype, essence } = parsed;
    const isKnown =
      subtype === '*' ? type === '*' || this.types.list({ topLevel: type }).length > 0 : this.types.get(essence);
    if (!isKnown) throw this.#mistake(entry, 'the registry knows no such type');
    if (subtype === '*') this.#topLevels.add(type);
    else {
      this.#mimes.add(this.types.canonical(essence));
      this.listedTypes.push(this.types.canonical(essence));
    }
  }

  #addExtension(extension: string): void {
    const { types } = this;
    const isKnown = (part: string): boolean =>
      types.byExtension(part).length > 0 ||
      isActiveExtension(part) ||
      types.list().some(({ alsoNamed }) => alsoNamed?.includes(part));
    const parts = extension.split('.');
    if (!isKnown(extension) && !parts.every(isKnown)) {
      throw this.#mistake(`.${extension}`, 'the registry knows no such extension');
    }
    const own = types.byExtension(extension);
    // `.tar.gz` is of the type of `.gz`.
    const candidates = own.length === 0 && this.option === 'allow' ? types.byExtension(parts.at(-1) as string) : own;
    this.#extensions.add(extension);
    for (const [rank, mime] of candidates.entries()) {
      if (this.#isMeant(extension, mime, rank)) this.#mimes.add(mime);
    }
  }

  #isMeant(extension: string, mime: string, rank: number): boolean {
    const type = this.types.get(mime);
    // Denying `.log` must not deny all text, nor `.xml` allow an active format that is also saved under it.
    // Source code is meant wherever it ranks: `.ts` is TypeScript as much as video.
    if (this.option === 'deny') return !type?.container || type.extensions[0] === extension;
    const isSource = this.types.isA(mime, 'text/x-script');
    return !isActiveType(mime, this.types) || rank === 0 || isActiveExtension(extension) || isSource;
  }

  #mistake(entry: unknown, problem: string): FilesniffError {
    return new FilesniffError('ERR_INVALID_ARGUMENT', `${JSON.stringify(entry)} in "${this.option}": ${problem}`);
  }
}
