import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { inOrder } from './in-order.js';

const WINDOW = { running: 3, waiting: 10, weight: 1000, weightOf: () => 1 };

async function* numbers(count) {
  for (let number = 0; number < count; number++) yield number;
}

async function collected(results) {
  const all = [];
  for await (const result of results) all.push(result);
  return all;
}

test('results keep their order, with no more tasks at once than allowed', async () => {
  let [running, most] = [0, 0];
  const task = async (number) => {
    most = Math.max(most, ++running);
    for (let turn = 0; turn <= (number * 7) % 5; turn++) await setImmediate();
    running--;
    return number;
  };
  expect(await collected(inOrder(numbers(50), task, WINDOW))).toEqual([...Array(50).keys()]);
  expect(most).toBe(3);
});

test.each([
  ['their number', 1, 11],
  ['their weight', 500, 3],
])('others pass a stuck task until %s is reached', async (_, weight, expected) => {
  let started = 0;
  let release = () => {};
  const task = (number) => {
    started++;
    return number === 0 ? new Promise((resolve) => (release = resolve)) : setImmediate();
  };
  const results = collected(inOrder(numbers(50), task, { ...WINDOW, running: 2, weightOf: () => weight }));
  for (let turn = 0; turn < 100; turn++) await setImmediate();
  expect(started).toBe(expected);
  release();
  expect(await results).toHaveLength(50);
});

test('a result comes while the next item is awaited, and a failure after the results before it', async () => {
  let fail = () => {};
  async function* items() {
    yield 1;
    await new Promise((_, reject) => (fail = reject));
  }
  const results = inOrder(items(), (number) => setImmediate(number), WINDOW);
  expect((await results.next()).value).toBe(1);
  fail(new Error('No more'));
  await expect(results.next()).rejects.toThrow('No more');
});
