import type { TypeDefinition, TypeFilter, TypeInfo } from './catalogue-types.js';
import { impliedParent, type Layer, merge, NONE, tidyExtension } from './definitions.js';
import { ExtensionIndex } from './extension-index.js';
import { essenceOf, OCTET_STREAM } from './media-type.js';

const MAX_ANCESTORS = 16;

/** Layers of definitions, as one set of types. It holds thousands, and merges and indexes only on demand. */
export class TypeTable {
  /** One definition of each type, or several merged. */
  readonly #definitions = new Map<string, TypeDefinition>();
  readonly #infos = new Map<string, TypeInfo>();
  /** The types that only deferred tables define. */
  readonly #lesser = new Map<string, TypeDefinition>();
  readonly #aliases = new Map<string, string>();
  /** The names that only deferred tables give. */
  readonly #lesserAliases = new Map<string, string>();
  /** The newest first: that is their rank where several claim one extension. */
  readonly #layers: Layer[] = [];
  readonly #deferredLayers: Layer[] = [];
  readonly #deferred: (() => Layer)[] = [];
  #extensions: ExtensionIndex | undefined;
  readonly #ancestors = new Map<string, readonly string[]>();

  /** Later definitions outrank earlier ones. They must be tidy. */
  add(layer: Layer): void {
    const definitions = this.#definitions;
    layer.forEach((definition) => {
      const mime = this.#aliases.get(definition.mime) ?? definition.mime;
      const earlier = definitions.get(mime);
      definitions.set(mime, earlier ? merge(mime, definition, earlier) : definition);
      definition.aliases?.forEach((alias) => {
        if (!definitions.has(alias)) this.#aliases.set(alias, mime);
      });
    });
    this.#layers.unshift(layer);
    this.#forget();
  }

  /**
   * Deferred definitions rank below all others, and add nothing to a type that is otherwise defined. One with nothing
   * but aliases gives a known type further names, which any later definition may take for a type of its own.
   */
  defer(load: () => Layer): void {
    this.#deferred.push(load);
    this.#forget();
  }

  /** Whether a layer defines a type by this very name. */
  defines(mime: string): boolean {
    return this.#definitions.has(mime);
  }

  get(given: string): TypeInfo | undefined {
    const known = this.#infos.get(given);
    if (known) return known;
    const mime = this.canonical(given);
    const definition = this.#definitions.get(mime) ?? this.#lesserTypes().get(mime);
    if (!definition) return undefined;
    if (!this.#infos.has(mime)) this.#infos.set(mime, merge(mime, definition, undefined));
    return this.#infos.get(mime);
  }

  canonical(mime: string): string {
    if (this.#definitions.has(mime)) return mime;
    const essence = essenceOf(mime) ?? mime;
    const known = this.#definitions.has(essence) ? essence : this.#aliases.get(essence);
    if (known !== undefined) return known;
    const lesser = this.#lesserTypes();
    const meant = this.#lesserAliases.get(essence);
    if (meant === undefined) return essence;
    const type = this.#aliases.get(meant) ?? meant;
    return this.#definitions.has(type) || lesser.has(type) ? type : essence;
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
    this.#lesserTypes();
    this.#extensions ??= new ExtensionIndex(this.#layers, this.#deferredLayers, this);
    return this.#extensions.find(extension) ?? this.#extensions.find(tidyExtension(extension)) ?? NONE;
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

  #forget(): void {
    this.#extensions = undefined;
    this.#infos.clear();
    this.#ancestors.clear();
  }

  #lesserTypes(): ReadonlyMap<string, TypeDefinition> {
    while (this.#deferred.length > 0) {
      const layer = (this.#deferred.shift() as () => Layer)();
      layer.forEach((definition) => {
        const { mime, aliases } = definition;
        if (aliases && !(definition.description || definition.extensions || definition.parent)) {
          for (const alias of aliases) this.#lesserAliases.set(alias, mime);
        } else {
          this.#lesser.set(mime, definition);
          this.#lesserAliases.delete(mime);
        }
      });
      this.#deferredLayers.unshift(layer);
    }
    return this.#lesser;
  }
}
