export { readEntries, readZipDirectory, type ZipDirectory } from './directory.js';
export { type DirectoryPlace, END_RECORD, findDirectory, locateDirectory, SHORT_TAIL_BYTES } from './end-record.js';
export { LOCAL_HEADER, LOCAL_HEADER_BYTES, type ZipEntry } from './entry.js';
export { LocalHeaderWalk } from './local-headers.js';
export { asStored, NamePattern } from './names.js';
