import type { MagicFormat } from '../../format.js';

export const systemFormats: readonly MagicFormat[] = [];
