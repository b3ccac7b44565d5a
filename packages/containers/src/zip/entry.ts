/** One member of a zip, as its directory or local header describes it. */
export interface ZipEntry {
  /** A folder's ends in a slash. */
  name: string;
  /** 0 for stored, 8 for deflated. */
  method: number;
  isEncrypted: boolean;
  /** The sizes are the zip's own claims. */
  compressedSize: number;
  size: number;
  /** Where its local header starts in the file. */
  offset: number;
  /** The checksum of the content, as the directory states it. Detection leaves it out. */
  crc32?: number;
}

export const LOCAL_HEADER = 0x04034b50;
export const LOCAL_HEADER_BYTES = 30;
export const DIRECTORY_RECORD = 0x02014b50;
export const IS_ENCRYPTED = 1;
