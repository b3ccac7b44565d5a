import type { TypeDefinition, TypeFilter, TypeInfo, Types } from './catalogue-types.js';
import { impliedParent, merge, NONE, tidy, tidyExtension } from './definitions.js';
import { essenceOf, OCTET_STREAM, PLAIN_TEXT } from './media-type.js';

const MAX_ANCESTORS = 16;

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

type Layer = readonly TypeDefinition[];

/** It holds thousands of types and a short process asks for few, so it merges and indexes only on demand. */
export class TypeCatalogue implements Types {
  /** One definition of each type, or several merged. */
  readonly #definitions = new Map<string, TypeDefinition>();
  readonly #infos = new Map<string, TypeInfo>();
  /** The types that only deferred tables define. */
  readonly #lesser = new Map<string, TypeInfo>();
  readonly #aliases = new Map<string, string>();
  /** The names that only deferred tables give. */
  readonly #lesserAliases = new Map<string, string>();
  /** The newest first: that is their rank where several claim one extension. */
  readonly #layers: Layer[] = [];
  readonly #deferredLayers: Layer[] = [];
  readonly #deferred: (() => Layer)[] = [];
  #extensions: Map<string, string[]> | undefined;
  readonly #ancestors = new Map<string, readonly string[]>();

  constructor() {
    this.add(LAST_RESORTS);
  }

  /** Later definitions outrank earlier ones. */
  add(definitions: Layer): void {
    const layer = definitions.map(tidy);
    for (const definition of layer) {
      const mime = this.#aliases.get(definition.mime) ?? definition.mime;
      const earlier = this.#definitions.get(mime);
      this.#definitions.set(mime, earlier ? merge(mime, definition, earlier) : definition);
      for (const alias of definition.aliases ?? NONE) {
        if (!this.#definitions.has(alias)) this.#aliases.set(alias, mime);
      }
    }
    this.#layers.unshift(layer);
    this.#extensions = undefined;
    this.#infos.clear();
    this.#ancestors.clear();
  }

  /**
   * Deferred definitions rank below all others, and add nothing to a type that is otherwise defined. One with nothing
   * but aliases gives a known type further names, which any later definition may take for a type of its own.
   */
  defer(load: () => Layer): void {
    this.#deferred.push(load);
    this.#extensions = undefined;
  }

  get(given: string): TypeInfo | undefined {
    const known = this.#infos.get(given);
    if (known) return known;
    const mime = this.canonical(given);
    const definition = this.#definitions.get(mime);
    if (!definition) return this.#lesserTypes().get(mime);
    if (!this.#infos.has(mime)) this.#infos.set(mime, merge(mime, definition, undefined));
    return this.#infos.get(mime);
  }

  canonical(mime: string): string {
    if (this.#infos.has(mime) || this.#definitions.has(mime)) return mime;
    const essence = essenceOf(mime) ?? mime;
    const known = this.#definitions.has(essence) ? essence : this.#aliases.get(essence);
    if (known !== undefined) return known;
    const lesser = this.#lesserTypes();
    const meant = this.#lesserAliases.get(essence);
    if (meant === undefined) return essence;
    const type = this.#aliases.get(meant) ?? meant;
    return this.#definitions.has(type) || lesser.has(type) ? type : essence;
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
    if (this.#definitions.has(mime) || this.#lesser.has(mime)) this.#ancestors.set(mime, ancestors);
    return ancestors;
  }

  byExtension(extension: string): readonly string[] {
    this.#extensions ??= this.#indexExtensions();
    return this.#extensions.get(extension) ?? this.#extensions.get(tidyExtension(extension)) ?? NONE;
  }

  list({ topLevel, byContent }: TypeFilter = {}): TypeInfo[] {
    const names = new Set(
      [...this.#definitions.keys(), ...this.#lesserTypes().keys()].map((mime) => this.canonical(mime)),
    );
    return [...names]
      .filter((mime) => topLevel === undefined || mime.startsWith(`${topLevel.toLowerCase()}/`))
      .sort()
      .map((mime) => this.get(mime) as TypeInfo)
      .filter(({ content }) => byContent === undefined || byContent === (content !== undefined));
  }

  #lesserTypes(): ReadonlyMap<string, TypeInfo> {
    while (this.#deferred.length > 0) {
      const layer = (this.#deferred.shift() as () => Layer)();
      for (const definition of layer) {
        const { mime, aliases, description, extensions, parent } = definition;
        if (aliases && !(description || extensions || parent)) {
          for (const alias of aliases) this.#lesserAliases.set(alias, mime);
        } else {
          this.#lesser.set(mime, merge(mime, definition, undefined));
          this.#lesserAliases.delete(mime);
        }
      }
      this.#deferredLayers.unshift(layer);
    }
    return this.#lesser;
  }

  #indexExtensions(): Map<string, string[]> {
    this.#lesserTypes();
    const index = new Map<string, string[]>();
    // A user's table may give one extension to thousands of types, which a list would take too long to search.
    const shared = new Map<string, Set<string>>();
    const enter = (extension: string, mime: string): void => {
      const entered = index.get(extension);
      if (!entered) index.set(extension, [mime]);
      else if (entered[0] !== mime) shared.set(extension, (shared.get(extension) ?? new Set(entered)).add(mime));
    };
    const defined = this.#layers.flat();
    // A type's usual extension is a better claim to it than another type's rare one.
    for (const { mime, extensions } of defined) if (extensions?.[0]) enter(extensions[0], this.canonical(mime));
    for (const { mime, extensions = NONE } of [...defined, ...this.#deferredLayers.flat()]) {
      for (const extension of extensions) enter(extension, this.canonical(mime));
    }
    for (const [extension, mimes] of shared) index.set(extension, [...mimes]);
    return index;
  }
}
