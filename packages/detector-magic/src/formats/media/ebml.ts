// RFC 8794, sections 4 to 6
import { u8 } from '@filesniff/core';

const MAX_ID_BYTES = 4;
export const MAX_NUMBER_BYTES = 8;
export const ELEMENT_PEEK = MAX_ID_BYTES + 2 * MAX_NUMBER_BYTES;

export interface Element {
  id: number;
  headerSize: number;
  size: number;
}

export const widthAt = (bytes: Uint8Array, at: number): number => Math.clz32(u8(bytes, at)) - 23;

export function numberAt(bytes: Uint8Array, at: number, width: number, firstByteMask = 0xff): number {
  let value = u8(bytes, at) & firstByteMask;
  for (let index = 1; index < width; index++) value = value * 256 + u8(bytes, at + index);
  return value;
}

export function elementAt(bytes: Uint8Array, at: number): Element | undefined {
  const idWidth = widthAt(bytes, at);
  const sizeWidth = widthAt(bytes, at + idWidth);
  const headerSize = idWidth + sizeWidth;
  if (idWidth > MAX_ID_BYTES || sizeWidth > MAX_NUMBER_BYTES || at + headerSize > bytes.length) return undefined;
  return {
    id: numberAt(bytes, at, idWidth),
    headerSize,
    size: numberAt(bytes, at + idWidth, sizeWidth, 0xff >> sizeWidth),
  };
}
