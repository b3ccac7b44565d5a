// Global symbols, so that a plugin with its own copy of filesniff names the same services.

/** The finished `DetectorRegistry`. */
export const REGISTRY: symbol = Symbol.for('filesniff.registry');

/** Every detector is bound here. Bind your own here too, before you first get the registry. */
export const DETECTOR: symbol = Symbol.for('filesniff.detector');

/** The registry's `Types`. */
export const CATALOGUE: symbol = Symbol.for('filesniff.catalogue');

/** The options of one plugin. */
export const optionsToken = (pluginId: string): symbol => Symbol.for(`filesniff.options.${pluginId}`);

/** A detector that is an object, such as a built-in one. A detector class is its own token. */
export const detectorToken = (detectorId: string): symbol => Symbol.for(`filesniff.detector.${detectorId}`);
