import { codeOf, type PackedModel, RADIX, ZERO_WEIGHT } from '../src/model-format.js';
import { CLASSES } from './labels.js';
import type { Learner } from './learner.js';

const MAX_DISTANCE = RADIX * RADIX - 1;
const MAX_STEPS = RADIX - 1 - ZERO_WEIGHT;

export function pack({ starts, classes, weights, biases, features }: Learner, vocabulary: Int32Array): PackedModel {
  const largest = weights.subarray(0, starts[features]).reduce((most, weight) => Math.max(most, weight), 0);
  const step = Number((largest / MAX_STEPS).toPrecision(3));
  const digits: number[] = [];
  const addDistance = (distance: number): number => digits.push(Math.floor(distance / RADIX), distance % RADIX);
  const counts = { features: 0, weights: 0 };
  let lastHash = 0;
  for (const feature of [...vocabulary.keys()].sort((a, b) => vocabulary[a] - vocabulary[b])) {
    const row: number[] = [];
    for (let at = starts[feature]; at < starts[feature + 1]; at++) {
      const steps = Math.max(-ZERO_WEIGHT, Math.min(MAX_STEPS, Math.round(weights[at] / step)));
      if (steps !== 0) row.push(classes[at], steps + ZERO_WEIGHT);
    }
    if (row.length === 0) continue;
    for (; vocabulary[feature] - lastHash > MAX_DISTANCE; lastHash += MAX_DISTANCE) {
      addDistance(MAX_DISTANCE);
      digits.push(0);
    }
    addDistance(vocabulary[feature] - lastHash);
    digits.push(row.length / 2, ...row);
    lastHash = vocabulary[feature];
    counts.features++;
    counts.weights += row.length / 2;
  }
  const rows = Buffer.from(digits.map(codeOf)).toString('latin1');
  return { classes: CLASSES, biases: Array.from(biases, (bias) => Number(bias.toFixed(2))), step, ...counts, rows };
}

export function sourceOf({ classes, biases, step, features, weights, rows }: PackedModel): string {
  return `// Written by ../training/train.ts. Do not edit.
import type { PackedModel } from './model-format.js';

// biome-ignore format: generated
export const model: PackedModel = {
  classes: [${classes.map((name) => `'${name}'`).join(', ')}],
  biases: [${biases.join(', ')}],
  step: ${step},
  features: ${features},
  weights: ${weights},
  // biome-ignore lint/suspicious/noTemplateCurlyInString: digits
  rows: '${rows}',
};
`;
}
