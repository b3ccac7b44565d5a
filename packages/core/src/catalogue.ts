import type { DetectionInput } from './detector.js';
import { invalidArgument } from './errors.js';
import { essenceOf, OCTET_STREAM, PLAIN_TEXT } from './media-type.js';

export interface TypeDefinition {
  mime: string;
  description?: string;
  /** Lower case, without the dot; the usual one first. */
  extensions?: readonly string[];
  aliases?: readonly string[];
  /**
   * Implied for `text/*` and for the suffixes `+xml`, `+json`, `+yaml`, `+zip` and `+gzip`. A type with no parent and
   * no `content` may be text or binary; `application/octet-stream` says that it is binary.
   */
  parent?: string;
  /**
   * How well content tells this type. `always`: a detector knows every such file, so a claim of the type that no
   * detector confirms is a mismatch. `sometimes`: some such files bear no mark, so a claim may still narrow to it.
   */
  content?: 'always' | 'sometimes';
  /** Other formats are built on this one (zip, SQLite), so a name that we cannot check is no mismatch. */
  container?: boolean;
  /** Extensions that such files truthfully carry, but that stand for another type (`mp4` for `audio/mp4`). */
  alsoNamed?: readonly string[];
  /** Other types that honest senders declare for such files. */
  alsoDeclared?: readonly string[];
  /** Whether a claim of this type is believable for content that no detector confirmed as such. */
  fits?(input: DetectionInput): boolean;
}

/** What a catalogue knows of a type: every definition of it, merged. */
export interface TypeInfo extends Readonly<TypeDefinition> {
  readonly extensions: readonly string[];
  readonly aliases: readonly string[];
}

export interface TypeFilter {
  /** `image`, `audio` and so on. */
  topLevel?: string;
  /** Only the types that content can (or cannot) confirm. */
  byContent?: boolean;
}

/** The catalogue of a registry. Its methods take aliases, any letter case and parameters. */
export interface Types {
  get(mime: string): TypeInfo | undefined;
  /** The name that results use for a type. */
  canonical(mime: string): string;
  /** Whether `mime` is `ancestor` or descends from it. */
  isA(mime: string, ancestor: string): boolean;
  /** The parent, its parent and so on, up to `application/octet-stream`. */
  ancestors(mime: string): readonly string[];
  /** The types that an extension may stand for, best first. */
  byExtension(extension: string): readonly string[];
  list(filter?: TypeFilter): TypeInfo[];
}

const MAX_ANCESTORS = 16;
const NONE: readonly string[] = Object.freeze([]);

// RFC 6839 and RFC 9512.
const SUFFIX_PARENTS = new Map([
  ['xml', 'application/xml'],
  ['json', 'application/json'],
  ['yaml', 'application/yaml'],
  ['zip', 'application/zip'],
  ['gzip', 'application/gzip'],
]);
const TEXT_SYNTAXES = new Set(['application/xml', 'application/json', 'application/yaml']);

const LAST_RESORTS: readonly TypeDefinition[] = [
  {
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
  },
  { mime: PLAIN_TEXT, description: 'Plain text', extensions: ['txt'], content: 'always', container: true },
];

function impliedParent(mime: string): string | undefined {
  if (mime === OCTET_STREAM) return undefined;
  const plus = mime.lastIndexOf('+');
  const bySuffix = plus < 0 ? undefined : SUFFIX_PARENTS.get(mime.slice(plus + 1));
  if (bySuffix) return bySuffix;
  return TEXT_SYNTAXES.has(mime) || (mime.startsWith('text/') && mime !== PLAIN_TEXT) ? PLAIN_TEXT : OCTET_STREAM;
}

function union(first: readonly string[] = NONE, second: readonly string[] = NONE): readonly string[] {
  if (first.length === 0 || second.length === 0) return first.length === 0 ? second : first;
  return [...new Set([...first, ...second])];
}

function merge(mime: string, upper: TypeDefinition, lower: TypeDefinition | undefined): TypeInfo {
  return {
    mime,
    description: upper.description ?? lower?.description,
    extensions: union(upper.extensions, lower?.extensions),
    aliases: union(upper.aliases, lower?.aliases),
    parent: upper.parent ?? lower?.parent,
    // One more way to recognise a type does not weaken the others.
    content: lower?.content === 'always' ? 'always' : (upper.content ?? lower?.content),
    container: upper.container ?? lower?.container,
    alsoNamed: union(upper.alsoNamed, lower?.alsoNamed),
    alsoDeclared: union(upper.alsoDeclared, lower?.alsoDeclared),
    fits: upper.fits ?? lower?.fits,
  };
}

const TIDY_MIME = /^[a-z0-9-]+\/[a-z0-9.+_-]+$/;
const UNTIDY_EXTENSION = /^\.|[A-Z]/;
const tidyExtension = (extension: string): string => extension.replace(/^\./, '').toLowerCase();

function tidyMime(mime: string): string {
  const essence = typeof mime !== 'string' ? undefined : TIDY_MIME.test(mime) ? mime : essenceOf(mime);
  if (!essence) throw invalidArgument(`${JSON.stringify(mime)} is not a media type; expected "type/subtype"`);
  return essence;
}

function tidy(definition: TypeDefinition): TypeDefinition {
  const { extensions, aliases } = definition;
  if (extensions !== undefined && !Array.isArray(extensions)) {
    throw invalidArgument(`The extensions of ${definition.mime} must be a list of strings`);
  }
  const isTidy =
    !extensions?.some((extension) => UNTIDY_EXTENSION.test(extension)) &&
    !aliases?.some((alias) => !TIDY_MIME.test(alias));
  return isTidy
    ? definition
    : { ...definition, extensions: extensions?.map(tidyExtension), aliases: aliases?.map(tidyMime) };
}

export class TypeCatalogue implements Types {
  readonly #types = new Map<string, TypeInfo>();
  /** The types that only deferred tables define. */
  readonly #lesser = new Map<string, TypeInfo>();
  readonly #aliases = new Map<string, string>();
  /** The newest first: that is their rank where several claim one extension. */
  readonly #layers: (readonly TypeDefinition[])[] = [];
  readonly #deferredLayers: (readonly TypeDefinition[])[] = [];
  #deferred: (() => readonly TypeDefinition[])[] = [];
  #extensions: Map<string, string[]> | undefined;
  readonly #ancestors = new Map<string, readonly string[]>();

  constructor() {
    this.add(LAST_RESORTS);
  }

  /** Later definitions outrank earlier ones. */
  add(definitions: readonly TypeDefinition[]): void {
    const layer = definitions.map(tidy);
    for (const definition of layer) {
      const given = tidyMime(definition.mime);
      const mime = this.#aliases.get(given) ?? given;
      this.#types.set(mime, merge(mime, definition, this.#types.get(mime)));
      for (const alias of definition.aliases ?? NONE) {
        if (!this.#types.has(alias)) this.#aliases.set(alias, mime);
      }
    }
    this.#layers.unshift(layer);
    this.#extensions = undefined;
    this.#ancestors.clear();
  }

  /** Deferred definitions rank below all others, and add nothing to a type that is otherwise defined. */
  defer(load: () => readonly TypeDefinition[]): void {
    this.#deferred.push(load);
    this.#extensions = undefined;
  }

  get(mime: string): TypeInfo | undefined {
    return this.#types.get(mime) ?? this.#types.get(this.canonical(mime)) ?? this.#lesserType(this.canonical(mime));
  }

  canonical(mime: string): string {
    if (this.#types.has(mime)) return mime;
    const essence = essenceOf(mime) ?? mime;
    return this.#aliases.get(essence) ?? essence;
  }

  isA(mime: string, ancestor: string): boolean {
    const target = this.canonical(ancestor);
    return this.canonical(mime) === target || this.ancestors(mime).includes(target);
  }

  ancestors(mime: string): readonly string[] {
    const cached = this.#ancestors.get(mime);
    if (cached) return cached;
    const line = [this.canonical(mime)];
    while (line.length <= MAX_ANCESTORS) {
      const child = line.at(-1) as string;
      const parent = this.get(child)?.parent ?? impliedParent(child);
      if (parent === undefined || line.includes(this.canonical(parent))) break;
      line.push(this.canonical(parent));
    }
    if (line.at(-1) !== OCTET_STREAM) line.push(OCTET_STREAM);
    const ancestors = Object.freeze(line.slice(1));
    // Only known types are cached: senders choose the others.
    if (this.#types.has(mime) || this.#lesser.has(mime)) this.#ancestors.set(mime, ancestors);
    return ancestors;
  }

  byExtension(extension: string): readonly string[] {
    this.#extensions ??= this.#indexExtensions();
    return this.#extensions.get(extension) ?? this.#extensions.get(tidyExtension(extension)) ?? NONE;
  }

  list({ topLevel, byContent }: TypeFilter = {}): TypeInfo[] {
    this.#loadDeferred();
    const lesser = [...this.#lesser.values()].filter(({ mime }) => !this.#types.has(this.canonical(mime)));
    return [...this.#types.values(), ...lesser]
      .filter(({ mime }) => topLevel === undefined || mime.startsWith(`${topLevel.toLowerCase()}/`))
      .filter(({ content }) => byContent === undefined || byContent === (content !== undefined))
      .sort((a, b) => (a.mime < b.mime ? -1 : 1));
  }

  #lesserType(mime: string): TypeInfo | undefined {
    this.#loadDeferred();
    return this.#lesser.get(mime);
  }

  #loadDeferred(): void {
    if (this.#deferred.length === 0) return;
    const loaders = this.#deferred;
    this.#deferred = [];
    for (const load of loaders) {
      const layer = load();
      for (const definition of layer) this.#lesser.set(definition.mime, merge(definition.mime, definition, undefined));
      this.#deferredLayers.unshift(layer);
    }
  }

  #indexExtensions(): Map<string, string[]> {
    this.#loadDeferred();
    const index = new Map<string, string[]>();
    const enter = (extension: string, mime: string): void => {
      const entered = index.get(extension);
      if (!entered) index.set(extension, [mime]);
      else if (!entered.includes(mime)) entered.push(mime);
    };
    const defined = this.#layers.flat();
    // A type's usual extension is a better claim to it than another type's rare one.
    for (const { mime, extensions } of defined) if (extensions?.[0]) enter(extensions[0], this.canonical(mime));
    for (const { mime, extensions = NONE } of [...defined, ...this.#deferredLayers.flat()]) {
      for (const extension of extensions) enter(extension, this.canonical(mime));
    }
    return index;
  }
}
