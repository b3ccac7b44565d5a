import type { FileTypeDetector } from './detector.js';
import { FilesniffError, invalidArgument } from './errors.js';

export type Position = 'first' | 'last' | { before: string } | { after: string };

function assertDetector(detector: FileTypeDetector): void {
  if (typeof detector?.id !== 'string' || detector.id === '' || typeof detector.detect !== 'function') {
    throw invalidArgument('A detector needs an id and a detect function');
  }
}

/** Detectors in order, each id once. */
export class DetectorList {
  readonly #detectors: FileTypeDetector[] = [];

  toArray(): FileTypeDetector[] {
    return [...this.#detectors];
  }

  get(id: string): FileTypeDetector {
    return this.#detectors[this.#indexOf(id)] as FileTypeDetector;
  }

  insert(detector: FileTypeDetector, position: Position): void {
    assertDetector(detector);
    this.#assertFree(detector.id);
    this.#detectors.splice(this.#indexFor(position), 0, detector);
  }

  replace(id: string, detector: FileTypeDetector): void {
    assertDetector(detector);
    const index = this.#indexOf(id);
    if (detector.id !== id) this.#assertFree(detector.id);
    this.#detectors[index] = detector;
  }

  move(id: string, position: Position): void {
    const from = this.#indexOf(id);
    const to = this.#indexFor(position);
    this.#detectors.splice(to > from ? to - 1 : to, 0, ...this.#detectors.splice(from, 1));
  }

  remove(id: string): void {
    this.#detectors.splice(this.#indexOf(id), 1);
  }

  #indexFor(position: Position): number {
    if (position === 'first') return 0;
    if (position === 'last') return this.#detectors.length;
    const { before, after } = Object(position) as { before?: string; after?: string };
    if (before !== undefined && after === undefined) return this.#indexOf(before);
    if (after !== undefined && before === undefined) return this.#indexOf(after) + 1;
    throw invalidArgument("A position is 'first', 'last', { before: id } or { after: id }");
  }

  #indexOf(id: string): number {
    const index = this.#detectors.findIndex((detector) => detector.id === id);
    if (index >= 0) return index;
    const ids = this.#detectors.map((detector) => detector.id).join(', ') || 'none';
    throw new FilesniffError('ERR_UNKNOWN_DETECTOR', `There is no detector "${id}"; the chain has: ${ids}`, {
      detector: id,
    });
  }

  #assertFree(id: string): void {
    if (!this.#detectors.some((detector) => detector.id === id)) return;
    throw new FilesniffError('ERR_DUPLICATE_DETECTOR', `A detector "${id}" is already registered; use replace`, {
      detector: id,
    });
  }
}
