import { constants, deflateRawSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { bytes, hex, randomBytes, zeros } from '#test/bytes';
import { InflateCounter } from './inflate-counter.js';
import { packBits } from './zip/zip.fixtures.js';

const TEXT = Array.from({ length: 40_000 }, (_, line) => `${(line * line) % 977} words\n`).join('');
const PLAIN = bytes(TEXT, randomBytes(90_000), zeros(300_000));

function inflate(packed, step, isWritten = true, isDeflate64 = false) {
  const counter = new InflateCounter();
  const pieces = [];
  counter.start(isWritten ? (window, start, end) => pieces.push(window.slice(start, end)) : undefined, isDeflate64);
  let at = 0;
  while (counter.isRunning) {
    const end = Math.min(packed.length, at + step);
    at = counter.run(packed, at, end, end === packed.length);
  }
  return { state: counter.state, size: counter.size, end: at, output: Buffer.concat(pieces) };
}

test.each([{ level: 0 }, { level: 9 }, { strategy: constants.Z_FIXED }, { strategy: constants.Z_HUFFMAN_ONLY }])(
  'unpacks and counts what zlib packs with %o, and finds its end',
  (options) => {
    const packed = deflateRawSync(PLAIN, options);
    const expected = { state: 'finished', size: PLAIN.length, end: packed.length };
    for (const step of [601, 1e7]) {
      const { output, ...rest } = inflate(bytes(packed, 'more'), step);
      expect(rest).toEqual(expected);
      expect(output.equals(PLAIN)).toBe(true);
    }
    expect(inflate(packed, 5000, false)).toMatchObject(expected);
    expect(inflate(packed.subarray(0, -2), 5000).state).toBe('starved');
  },
);

test('the last length symbol has sixteen extra bits in Deflate64', () => {
  // Fixed codes: the letter a, then symbol 285 with the extra value 1000, at distance 1.
  const packed = packBits('110 10010001 11000101 0001011111000000 00000 0000000');
  expect(inflate(packed, 1000, true, true).output.toString()).toBe('a'.repeat(1004));
});

test.each([
  ['a block of no kind', '07 00'],
  ['a stored block whose lengths differ', '01 0100 0000 41'],
  ['a match before the start', '03 02 00'],
])('%s is corrupt', (_, digits) => expect(inflate(hex(digits), 1000).state).toBe('corrupt'));
