import type { MagicFormat } from '../../format.js';

export const graphicsFormats: readonly MagicFormat[] = [];
