import type { MagicFormat } from '../../format.js';
import { archiverFormats } from './archivers.js';
import { compressionFormats } from './compression.js';
import { containerFormats } from './containers.js';
import { diskImageFormats } from './disk-images.js';
import { fileSystemFormats } from './file-systems.js';
import { packageFormats } from './packages.js';
import { tarFormats } from './tar.js';

export const archiveFormats: readonly MagicFormat[] = [
  ...containerFormats,
  ...compressionFormats,
  ...tarFormats,
  ...archiverFormats,
  ...packageFormats,
  ...diskImageFormats,
  ...fileSystemFormats,
];
