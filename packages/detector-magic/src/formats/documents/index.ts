import type { MagicFormat } from '../../format.js';

export const documentFormats: readonly MagicFormat[] = [];
