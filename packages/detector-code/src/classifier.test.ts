import { expect, test } from 'vitest';
import { Classifier } from './classifier.js';
import { LANGUAGES } from './languages.js';
import { model } from './model.js';
import { codeOf, digitOf, RADIX, ZERO_WEIGHT } from './model-format.js';

const row = (distance, ...weights) =>
  String.fromCharCode(
    ...[
      Math.floor(distance / RADIX),
      distance % RADIX,
      weights.length,
      ...weights.flatMap(([label, weight]) => [label, weight + ZERO_WEIGHT]),
    ].map(codeOf),
  );
// The features 0, 3 and 9003; the first two share a bucket, and the last lies behind a bridge.
const rows = row(0, [0, 2]) + row(3, [0, -4], [1, 2]) + row(8000) + row(1000, [1, 6]);
const classifier = new Classifier({ classes: ['a', 'b'], biases: [0, 0], step: 0.5, features: 3, weights: 4, rows });
const logOddsOfA = (hashes) => {
  const [a, b] = classifier.classify(Int32Array.from(hashes));
  return Math.log(a / b);
};

test.each([
  ['no features', [], 0],
  ['one feature', [0], 1],
  ['negative weights', [3], -3],
  ['a feature behind a bridge', [9003], -3],
  ['a repeated feature once', [0, 0, 0], 1],
  ['unknown features as nothing', [0, 1, 8003, 2 ** 25 - 1], 1],
  ['several features over the root of their count', [0, 3], -2 / Math.SQRT2],
])('weighs %s', (_, hashes, expected) => {
  expect(logOddsOfA(hashes)).toBeCloseTo(expected);
});

test('every digit is a character that needs no escape', () => {
  for (let digit = 0; digit < RADIX; digit++) {
    expect(digitOf(codeOf(digit))).toBe(digit);
    expect(String.fromCharCode(codeOf(digit))).toMatch(/[#-&(-[\]-~]/);
  }
});

test('the model knows just the listed languages, and fits the tables', () => {
  expect(model.classes.filter((name) => !name.startsWith('-')).sort()).toEqual([...LANGUAGES.keys()].sort());
  expect(model.features).toBeLessThan(2 ** 16);
});
