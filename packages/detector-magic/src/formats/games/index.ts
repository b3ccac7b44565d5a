import type { MagicFormat } from '../../format.js';

export const gameFormats: readonly MagicFormat[] = [];
