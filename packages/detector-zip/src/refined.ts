/** What the detector looks into: zip, and the compressed formats that it has a decoder for. */
export const REFINED: readonly string[] = [
  'application/zip',
  'application/gzip',
  'application/zlib',
  'application/zstd',
  'application/x-lz4',
  'application/x-bzip2',
  'application/x-xz',
  'application/x-lzma',
  'application/x-lzip',
];
