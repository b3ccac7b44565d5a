import zlib from 'node:zlib';

export type NativeCrc32 = (bytes: Uint8Array, previous: number) => number;

/** Node has it from 20.15 on. */
export const nativeCrc32: NativeCrc32 | undefined = zlib.crc32;
