import type { MagicFormat } from '../../format.js';

export const mediaFormats: readonly MagicFormat[] = [];
