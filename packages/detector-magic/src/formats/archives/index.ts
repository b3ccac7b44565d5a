import type { MagicFormat } from '../../format.js';
import { appleDiskImage } from './apple-disk-image.js';
import { compressionFormats } from './compression.js';
import { containerFormats } from './containers.js';
import { tarFormats } from './tar.js';

export const archiveFormats: readonly MagicFormat[] = [
  ...containerFormats,
  ...compressionFormats,
  ...tarFormats,
  appleDiskImage,
];
