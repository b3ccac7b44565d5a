import type { MagicFormat } from '../../format.js';

export const archiveFormats: readonly MagicFormat[] = [];
