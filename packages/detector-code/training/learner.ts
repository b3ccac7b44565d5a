import type { Example } from './examples.js';
import { CLASSES } from './labels.js';
import { seeded, shuffle } from './random.js';

const LEARNING_RATE = 0.5;
const BIAS_RATE = 0.002;
/** Keeps the first steps of a weight small. */
const INITIAL_SQUARES = 0.003;
/** Each step hides up to this share of an example's features, so that no class leans on a few. */
const MAX_DROPOUT = 0.8;
/** Smaller errors are not worth a step. */
const MIN_ERROR = 0.004;
/** A feature gets a weight for a class if this many of its examples have it, or if it is common. */
const MIN_EXAMPLES = 2;
const COMMON_FEATURES = 4000;
/** How much the errors that a weight has met count beside its size, when weights are pruned. */
const ERROR_POWER = 0.7;

/** Sparse multinomial logistic regression, learnt by AdaGrad and thinned by pruning. */
export class Learner {
  readonly biases = new Float64Array(CLASSES.length);
  /** The weights of feature `f` lie from `starts[f]` up to `starts[f + 1]`. */
  readonly starts: Int32Array;
  readonly classes: Uint8Array;
  readonly weights: Float32Array;
  private readonly squares: Float32Array;
  private readonly random = seeded(2024);

  constructor(
    private readonly examples: Example[],
    readonly features: number,
  ) {
    const counts = new Uint16Array(features * CLASSES.length);
    for (const { label, features } of examples)
      for (const feature of features) counts[feature * CLASSES.length + label]++;
    const classes: number[] = [];
    this.starts = new Int32Array(features + 1);
    for (let feature = 0; feature < features; feature++) {
      for (let label = 0; label < CLASSES.length; label++) {
        if (feature < COMMON_FEATURES || counts[feature * CLASSES.length + label] >= MIN_EXAMPLES) classes.push(label);
      }
      this.starts[feature + 1] = classes.length;
    }
    this.classes = Uint8Array.from(classes);
    this.weights = new Float32Array(classes.length);
    this.squares = new Float32Array(classes.length).fill(INITIAL_SQUARES);
  }

  /** One pass over the examples. Returns the mean loss. */
  learn(pace = 1): number {
    const shown = new Int32Array(this.features);
    const errors = new Float64Array(CLASSES.length);
    let loss = 0;
    for (const example of shuffle(this.examples, this.random)) {
      const dropout = MAX_DROPOUT * this.random();
      let known = 0;
      let count = 0;
      for (const feature of example.features) {
        if (this.starts[feature] === this.starts[feature + 1]) continue;
        known++;
        if (this.random() >= dropout) shown[count++] = feature;
      }
      if (count === 0) continue;
      const features = shown.subarray(0, count);
      const scale = Math.sqrt(known) / count;
      this.predict(features, scale, errors);
      loss -= example.weight * Math.log(errors[example.label] + 1e-9);
      errors[example.label] -= 1;
      if (-errors[example.label] < MIN_ERROR) continue;
      for (let label = 0; label < errors.length; label++) {
        const error = Math.abs(errors[label]) < MIN_ERROR / 4 ? 0 : errors[label] * example.weight;
        this.biases[label] -= BIAS_RATE * pace * error;
        errors[label] = error * scale;
      }
      this.step(features, errors, LEARNING_RATE * pace);
    }
    return loss / this.examples.length;
  }

  /** Keeps the weights whose loss would be felt most, as judged by their size and by the errors that they met. */
  prune(kept: number): void {
    const { starts, classes, weights, squares } = this;
    const worth = weights.map((weight, at) => weight * weight * (squares[at] - INITIAL_SQUARES) ** ERROR_POWER || 0);
    const least = worth.slice(0, starts[this.features]).sort().at(-kept) ?? 0;
    let to = 0;
    for (let feature = 0, from = 0; feature < this.features; feature++) {
      for (; from < starts[feature + 1]; from++) {
        if (worth[from] < least) continue;
        classes[to] = classes[from];
        weights[to] = weights[from];
        squares[to++] = squares[from];
      }
      starts[feature + 1] = to;
    }
  }

  private predict(features: Int32Array, scale: number, probabilities: Float64Array): void {
    const { starts, classes, weights } = this;
    probabilities.fill(0);
    for (let index = 0; index < features.length; index++) {
      const feature = features[index];
      for (let at = starts[feature], end = starts[feature + 1]; at < end; at++)
        probabilities[classes[at]] += weights[at];
    }
    let total = 0;
    for (let label = 0; label < probabilities.length; label++) {
      probabilities[label] = Math.exp(this.biases[label] + probabilities[label] * scale);
      total += probabilities[label];
    }
    for (let label = 0; label < probabilities.length; label++) probabilities[label] /= total;
  }

  private step(features: Int32Array, gradients: Float64Array, rate: number): void {
    const { starts, classes, weights, squares } = this;
    for (let index = 0; index < features.length; index++) {
      const feature = features[index];
      for (let at = starts[feature], end = starts[feature + 1]; at < end; at++) {
        const gradient = gradients[classes[at]];
        if (gradient === 0) continue;
        squares[at] += gradient * gradient;
        weights[at] -= (rate * gradient) / Math.sqrt(squares[at]);
      }
    }
  }
}
