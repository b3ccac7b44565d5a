import type { FileTypeDetector } from './detector.js';

/** What a chain must know of a detector before its code is loaded. */
export type DetectorOutline = Pick<FileTypeDetector, 'id' | 'refines' | 'basis' | 'headBytes' | 'commonTypes'>;

/** A detector whose code and tables are loaded when an input or the catalogue first needs them. See `commonTypes`. */
export function lazyDetector(
  { commonTypes = [], ...outline }: DetectorOutline,
  load: () => FileTypeDetector,
): FileTypeDetector {
  let detector: FileTypeDetector | undefined;
  const loaded = (): FileTypeDetector => {
    detector ??= load();
    return detector;
  };
  const lazy: FileTypeDetector = {
    ...outline,
    get types() {
      return loaded().types;
    },
    deferredTypes: () => loaded().deferredTypes?.() ?? [],
    detect: (input) => loaded().detect(input),
    withRules: (rules) => loaded().withRules?.(rules) as FileTypeDetector,
  };
  // Not enumerable, so that a changed copy does not make its promise.
  return Object.defineProperty(lazy, 'commonTypes', { value: commonTypes });
}
