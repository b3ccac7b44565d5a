/** A name is a string that starts with a slash; other strings have one character for each byte. */
export type Value = number | boolean | string | { bytes: string } | { object: number } | Dictionary;

/** The entries that structure and encryption depend on. */
const KEYS = new Set(
  'Type Length Filter Params Pages Root Encrypt ID Linearized L V R O U P EncryptMetadata'.split(' '),
);

/** Those entries of an object's own dictionary. An array stands as its first element, and a dictionary as `true`. */
export class Dictionary extends Map<string, Value> {
  /** How many arrays and dictionaries are open. */
  depth = 0;
  #key: string | undefined;
  #lastKey: string | undefined;
  #outer: Dictionary | undefined;

  /** Gives the dictionary that takes what comes next: a trailer may hold its encryption dictionary in place. */
  open(isDictionary: boolean): Dictionary {
    if (isDictionary && this.#key === 'Encrypt' && !this.#outer) {
      const inner = new Dictionary();
      inner.#outer = this;
      this.add(inner);
      return inner.open(true);
    }
    if (isDictionary) this.add(true);
    this.depth++;
    return this;
  }

  close(): Dictionary {
    if (this.depth > 0) this.depth--;
    if (this.depth <= 1) this.#key = undefined;
    return this.depth === 0 ? (this.#outer ?? this) : this;
  }

  /** Whether the next name is a key, or the value of one. */
  get isListening(): boolean {
    return this.depth === 1 || this.#key !== undefined;
  }

  get isKeeping(): boolean {
    return this.#key !== undefined && KEYS.has(this.#key);
  }

  addName(name: string): void {
    if (this.depth === 1 && this.#key === undefined) this.#key = this.#lastKey = name;
    else this.add(`/${name}`);
  }

  add(value: Value): void {
    if (this.isKeeping) this.set(this.#key as string, value);
    this.#key = undefined;
  }

  /** An `R` makes a reference of the number that was taken for a value. */
  markReference(): void {
    const object = this.depth === 1 ? this.numberOf(this.#lastKey ?? '') : undefined;
    if (object !== undefined) this.set(this.#lastKey as string, { object });
  }

  numberOf(key: string): number | undefined {
    const value = this.get(key);
    return typeof value === 'number' ? value : undefined;
  }

  bytesOf(key: string): string {
    return (this.get(key) as { bytes?: string } | undefined)?.bytes ?? '';
  }

  objectOf(key: string): number | undefined {
    return (this.get(key) as { object?: number } | undefined)?.object;
  }
}
