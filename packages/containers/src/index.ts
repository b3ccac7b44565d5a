export { readTar, type TarMember } from './archive/read-tar.js';
export { type CompoundArchive, openCompoundFile } from './compound-file/open-compound-file.js';
export type { CompoundEntry } from './compound-file/tree.js';
export { type Compression, decompress } from './compression/decompress.js';
export { type ArchiveLimits, Budget } from './content/budget.js';
export { collectBytes } from './content/content.js';
export type { ZipEntry } from './zip/entry.js';
export { openZip, type ZipArchive } from './zip/zip-reader.js';
