/** Extensions that are added to the name of the file that was compressed. */
export const COMPRESSORS: ReadonlySet<string> = new Set(
  'br bz bz2 bz3 gz gzip lrz lz lz4 lzfse lzma lzo rz sz xz z zck zlib zst zstd zz'.split(' '),
);

interface CompressedForm {
  /** The extension of what it holds, with the dot. */
  inner: string;
  compressors: readonly string[];
}

const form = (inner: string, ...compressors: string[]): CompressedForm => ({ inner: `.${inner}`, compressors });

/** Extensions that stand for two: `tgz` for `tar.gz`. */
export const COMPRESSED_FORMS: ReadonlyMap<string, CompressedForm> = new Map([
  ['cpgz', form('cpio', 'gz')],
  ['dvz', form('dvi', 'gz')],
  ['emz', form('emf', 'gz')],
  ['svgz', form('svg', 'gz')],
  ['taz', form('tar', 'z', 'gz')],
  ['tb2', form('tar', 'bz2')],
  ['tbz', form('tar', 'bz2', 'bz')],
  ['tbz2', form('tar', 'bz2')],
  ['tbz3', form('tar', 'bz3')],
  ['tgz', form('tar', 'gz')],
  ['tlrz', form('tar', 'lrz')],
  ['tlz', form('tar', 'lzma', 'lz')],
  ['tlz4', form('tar', 'lz4')],
  ['trz', form('tar', 'rz')],
  ['txz', form('tar', 'xz')],
  ['tzo', form('tar', 'lzo')],
  ['tzst', form('tar', 'zst')],
  ['vgz', form('vgm', 'gz')],
  ['wmz', form('wmf', 'gz', 'zip')],
  ['wrz', form('wrl', 'gz')],
  ['x3dz', form('x3d', 'gz')],
  ['zabw', form('abw', 'gz')],
]);
