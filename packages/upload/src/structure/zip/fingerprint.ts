import type { Member } from './member.js';

/** The largest prime below 2^26, so that a product of two remainders is exact. */
const PRIME = 67_108_859;
const DIGIT = 2 ** 24;
const LANES = 3;

/** Drawn anew for each file, so that nobody can prepare two lists that agree. */
export const randomPoints = (): number[] =>
  Array.from(crypto.getRandomValues(new Uint32Array(2 * LANES)), (word) => word % PRIME);

/** Faster than `%`, which calls out for numbers beyond 32 bits. */
const reduce = (value: number): number => value - Math.floor(value / PRIME) * PRIME;

/**
 * Stands for a set of members in constant memory, whatever their order. Each member is a polynomial whose coefficients
 * are its fields, and the set is their product, taken at a few random points.
 */
export class Fingerprint {
  count = 0;
  readonly #products: number[] = new Array(LANES).fill(1);

  constructor(private readonly points: readonly number[]) {}

  add({ name, method, isEncrypted, crc, packedSize, size, offset }: Member): void {
    const digits = [name.length + 1, 2 * method + Number(isEncrypted)];
    for (const field of [crc, packedSize, size, offset]) {
      for (let rest = field, place = 0; place < 3; place++) {
        const above = Math.floor(rest / DIGIT);
        digits.push(rest - above * DIGIT);
        rest = above;
      }
    }
    for (let at = 0; at < name.length; at += 3) {
      digits.push((name.charCodeAt(at) << 16) | (name.charCodeAt(at + 1) << 8) | name.charCodeAt(at + 2));
    }
    this.count++;
    for (let lane = 0; lane < LANES; lane++) {
      const point = this.points[lane] as number;
      let value = 0;
      for (const digit of digits) value = reduce(value * point + digit);
      const factor = reduce(value + (this.points[LANES + lane] as number));
      this.#products[lane] = reduce((this.#products[lane] as number) * factor);
    }
  }

  equals(other: Fingerprint): boolean {
    return this.count === other.count && this.#products.every((product, lane) => product === other.#products[lane]);
  }
}
