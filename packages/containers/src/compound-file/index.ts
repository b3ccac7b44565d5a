export { CompoundFile, type Entry, hasClassId, isCompoundFile, storedClassId } from './compound-file.js';
