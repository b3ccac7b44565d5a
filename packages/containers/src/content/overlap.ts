import { damaged } from './budget.js';

/** A few writers store equal members once, so some sharing is let through. */
const MAX_USES_OF_A_BYTE = 4;

/** Bounds members that share their data, by which a small file could be read again and again. */
export class OverlapGuard {
  #left: number;

  /** `size` is that of the container, in any unit. */
  constructor(size: number) {
    this.#left = MAX_USES_OF_A_BYTE * size;
  }

  get isExceeded(): boolean {
    return this.#left < 0;
  }

  claim(amount: number): void {
    this.#left -= amount;
    this.check();
  }

  check(): void {
    if (this.isExceeded) throw damaged('its members overlap');
  }
}
