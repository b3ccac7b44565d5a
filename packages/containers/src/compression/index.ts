export { bunzip2 } from './bzip2.js';
export { HuffmanCode, inflateRaw } from './deflate.js';
export { gunzip, gzipName, isGzip, unzlib } from './gzip.js';
export { unlz4 } from './lz4.js';
export { type Decoder, Output } from './output.js';
export { unlzip, unlzma, unxz } from './xz.js';
export { unzstd } from './zstd.js';
