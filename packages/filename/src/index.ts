export { type CaseOptions, compareNames, sameName } from './compare.js';
export {
  baseNameOf,
  type ExtensionLists,
  type ExtensionOptions,
  extensionFilter,
  extensionOf,
  hasExtension,
  withExtension,
  withoutExtension,
} from './extensions.js';
export { formatLayeredName, type Layer, type LayeredName, parseLayeredName } from './layered-name.js';
export {
  isAncestor,
  joinPaths,
  nameOf,
  normalizePath,
  type PathOptions,
  parentOf,
  prefixOf,
  relativeName,
} from './paths.js';
export { type SafeNameOptions, safeName, uniqueName } from './safe-name.js';
export { displayUri, parseUri, percentDecode, schemeOf, type UriParts } from './uri.js';
export { matchesWildcard } from './wildcard.js';
