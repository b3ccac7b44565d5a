export { CompoundFile, type Entry, hasClassId, storedClassId } from './compound-file.js';
export { isCompoundFile } from './sectors.js';
export { type CompoundEntry, CompoundTree } from './tree.js';
