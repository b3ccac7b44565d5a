import { FEATURE_BITS } from './features.js';
import { digitOf, type PackedModel, RADIX, ZERO_WEIGHT } from './model-format.js';

/** Features are found by the high bits of their hashes, and told apart by the low ones. Few buckets hold two. */
const LOW_BITS = 9;
const LOW_MASK = 2 ** LOW_BITS - 1;
const BUCKETS = 2 ** (FEATURE_BITS - LOW_BITS);
const CLASS_BITS = 8;
const CLASS_MASK = 2 ** CLASS_BITS - 1;

/** Multinomial logistic regression over the set of features that a text has. The tables are small, to stay in cache. */
export class Classifier {
  /** The first feature of each bucket. A model has fewer than 65,536. */
  readonly #buckets = new Uint16Array(BUCKETS + 1);
  readonly #lowBits: Uint16Array;
  /** The first entry of each feature. */
  readonly #starts: Int32Array;
  /** A weight in the high bits, and its class in the low ones. */
  readonly #entries: Int16Array;
  readonly #isSeen: Uint8Array;
  readonly #sums: Int32Array;

  constructor(private readonly model: PackedModel) {
    this.#lowBits = new Uint16Array(model.features);
    this.#starts = new Int32Array(model.features + 1);
    this.#entries = new Int16Array(model.weights);
    this.#isSeen = new Uint8Array(model.features);
    this.#sums = new Int32Array(model.classes.length);
    this.#unpack(model.rows);
  }

  /** The probability of each of the model's classes. */
  classify(hashes: Int32Array): number[] {
    const { biases, step } = this.model;
    // The square root keeps long texts from being overconfident, and still leaves short ones unsure.
    const scale = step / Math.sqrt(Math.max(1, this.#sum(hashes)));
    const odds = biases.map((bias, index) => Math.exp(bias + (this.#sums[index] as number) * scale));
    const total = odds.reduce((sum, each) => sum + each);
    return odds.map((each) => each / total);
  }

  /** Adds up the weights of each known feature, once, and counts those features. */
  #sum(hashes: Int32Array): number {
    const buckets = this.#buckets;
    const lowBits = this.#lowBits;
    const starts = this.#starts;
    const entries = this.#entries;
    const isSeen = this.#isSeen.fill(0);
    const sums = this.#sums.fill(0);
    let known = 0;
    for (let index = 0; index < hashes.length; index++) {
      const hash = hashes[index] as number;
      const next = buckets[(hash >> LOW_BITS) + 1] as number;
      let feature = buckets[hash >> LOW_BITS] as number;
      while (feature < next && lowBits[feature] !== (hash & LOW_MASK)) feature++;
      if (feature === next || isSeen[feature] === 1) continue;
      isSeen[feature] = 1;
      known++;
      for (let at = starts[feature] as number, end = starts[feature + 1] as number; at < end; at++) {
        const entry = entries[at] as number;
        (sums[entry & CLASS_MASK] as number) += entry >> CLASS_BITS;
      }
    }
    return known;
  }

  #unpack(rows: string): void {
    let at = 0;
    const next = (): number => digitOf(rows.charCodeAt(at++));
    let feature = 0;
    let bucket = 0;
    for (let hash = 0, end = 0; at < rows.length; ) {
      hash += next() * RADIX + next();
      const count = next();
      // A row with no weights only bridges a distance that two digits cannot hold.
      if (count === 0) continue;
      while (bucket <= hash >> LOW_BITS) this.#buckets[bucket++] = feature;
      for (let left = count; left > 0; left--) this.#entries[end++] = next() | ((next() - ZERO_WEIGHT) << CLASS_BITS);
      this.#lowBits[feature++] = hash & LOW_MASK;
      this.#starts[feature] = end;
    }
    this.#buckets.fill(feature, bucket);
  }
}
