import type { NativeCrc32 } from './native-crc32.js';

export const nativeCrc32: NativeCrc32 | undefined = undefined;
