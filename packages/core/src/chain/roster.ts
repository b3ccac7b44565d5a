import type { Types } from '../catalogue-types.js';
import type { FileTypeDetector } from '../detector.js';

/** A detector may take types from the input itself, so there is no end to them. */
const MAX_REMEMBERED_TYPES = 4096;

/** A fixed order of detectors, and what a run needs to know of them. Each list has one entry for each detector. */
export class Roster {
  readonly readsName: readonly boolean[];
  readonly everyDetector: readonly boolean[];
  readonly noDetector: readonly boolean[];
  readonly #refinersByType = new Map<string, readonly boolean[]>();

  constructor(
    readonly detectors: readonly FileTypeDetector[],
    private readonly types: Types,
  ) {
    this.readsName = detectors.map(({ basis }) => basis === 'name');
    this.everyDetector = detectors.map(() => true);
    this.noDetector = detectors.map(() => false);
  }

  /** Whether each detector refines this type. */
  refinersOf(found: string): readonly boolean[] {
    let refiners = this.#refinersByType.get(found);
    if (!refiners) {
      const { types } = this;
      const lineage = [found, ...types.ancestors(found)];
      // Looking up the names of a detector that promises the right ones would load its tables for nothing.
      refiners = this.detectors.map(({ refines = [], commonTypes }) =>
        refines.some((refined) => lineage.includes(commonTypes ? refined : types.canonical(refined))),
      );
      if (this.#refinersByType.size < MAX_REMEMBERED_TYPES) this.#refinersByType.set(found, refiners);
    }
    return refiners;
  }
}
