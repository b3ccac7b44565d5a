import type { MagicFormat } from '../../format.js';

export const dataFormats: readonly MagicFormat[] = [];
