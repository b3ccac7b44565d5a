import { digitOf, type PackedModel, RADIX, ZERO_WEIGHT } from './model-format.js';

export interface Verdict {
  /** One of the model's classes. */
  label: string;
  probability: number;
}

/** A slot of the hash table holds a feature's hash plus one, where its weights start and end, and its last use. */
const SLOT = { key: 0, start: 1, end: 2, use: 3, size: 4 } as const;
const SLOTS_PER_FEATURE = 2;

/** Multinomial logistic regression over the set of features that a text has. */
export class Classifier {
  readonly #table: Int32Array;
  readonly #mask: number;
  /** A class, then its weight. */
  readonly #weights: Int8Array;
  readonly #sums: Int32Array;
  #use = 0;

  constructor(private readonly model: PackedModel) {
    this.#mask = 2 ** Math.ceil(Math.log2(model.features * SLOTS_PER_FEATURE)) - 1;
    this.#table = new Int32Array((this.#mask + 1) * SLOT.size);
    this.#weights = new Int8Array(model.weights * 2);
    this.#sums = new Int32Array(model.classes.length);
    this.#unpack(model.rows);
  }

  classify(hashes: Int32Array): Verdict {
    const { classes, biases, step } = this.model;
    // The square root keeps long texts from being overconfident, and still leaves short ones unsure.
    const scale = step / Math.sqrt(Math.max(1, this.#sum(hashes)));
    const scores = biases.map((bias, index) => bias + (this.#sums[index] as number) * scale);
    const best = Math.max(...scores);
    const total = scores.reduce((sum, score) => sum + Math.exp(score - best), 0);
    return { label: classes[scores.indexOf(best)] as string, probability: 1 / total };
  }

  /** Adds up the weights of each known feature, once, and counts those features. */
  #sum(hashes: Int32Array): number {
    const table = this.#table;
    const weights = this.#weights;
    const sums = this.#sums.fill(0);
    const use = (this.#use + 1) | 0;
    this.#use = use;
    let known = 0;
    for (let index = 0; index < hashes.length; index++) {
      const slot = this.#slotOf(hashes[index] as number);
      if (table[slot + SLOT.key] === 0 || table[slot + SLOT.use] === use) continue;
      table[slot + SLOT.use] = use;
      known++;
      for (let at = table[slot + SLOT.start] as number, end = table[slot + SLOT.end] as number; at < end; at += 2) {
        (sums[weights[at] as number] as number) += weights[at + 1] as number;
      }
    }
    return known;
  }

  /** The slot that holds the feature, or the free one where it belongs. */
  #slotOf(hash: number): number {
    for (let index = hash & this.#mask; ; index = (index + 1) & this.#mask) {
      const key = this.#table[index * SLOT.size];
      if (key === 0 || key === hash + 1) return index * SLOT.size;
    }
  }

  #unpack(rows: string): void {
    let at = 0;
    const next = (): number => digitOf(rows.charCodeAt(at++));
    for (let hash = 0, end = 0; at < rows.length; ) {
      hash += next() * RADIX + next();
      const count = next();
      // A row with no weights only bridges a distance that two digits cannot hold.
      if (count === 0) continue;
      const slot = this.#slotOf(hash);
      this.#table[slot + SLOT.key] = hash + 1;
      this.#table[slot + SLOT.start] = end;
      for (let left = count; left > 0; left--) {
        this.#weights[end++] = next();
        this.#weights[end++] = next() - ZERO_WEIGHT;
      }
      this.#table[slot + SLOT.end] = end;
    }
  }
}
