import type { MagicFormat } from '../format.js';
import { archiveFormats } from './archives/index.js';
import { dataFormats } from './data/index.js';
import { documentFormats } from './documents/index.js';
import { gameFormats } from './games/index.js';
import { graphicsFormats } from './graphics/index.js';
import { mediaFormats } from './media/index.js';
import { systemFormats } from './system/index.js';

/** Where two types share their usual extension, the earlier one has it. */
export const formats: readonly MagicFormat[] = [
  ...graphicsFormats,
  ...mediaFormats,
  ...documentFormats,
  ...archiveFormats,
  ...systemFormats,
  ...dataFormats,
  ...gameFormats,
];
