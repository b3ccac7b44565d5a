import { encrypted, Fault } from './fault.js';

export interface StructureOptions {
  maxPixels?: number;
  maxUnpackedBytes?: number;
  allowEncrypted: boolean;
}

/** 16,384 squared: a third more than the largest phone cameras give. */
const DEFAULT_MAX_PIXELS = 2 ** 28;
const DEFAULT_UNPACKED_BYTES = 2 ** 30;
/** By default a large archive may unpack to this many times its size. A bomb of deflate reaches 1,000. */
const DEFAULT_UNPACKED_RATIO = 100;

/** What one file may use and be, under a policy's options. */
export class Allowance {
  /** Whether content was admitted that could not be read. */
  hasUnreadContent = false;
  #unpackedBytes = 0;

  constructor(private readonly options: StructureOptions) {}

  checkPixels(width: number, height: number): void {
    const { maxPixels = DEFAULT_MAX_PIXELS } = this.options;
    if (width * height > maxPixels)
      throw new Fault('too-many-pixels', `The picture has more than ${maxPixels} pixels.`);
  }

  /** Whether `count` more bytes may come out of the file's first `packedBytes`. */
  checkUnpacked(count: number, packedBytes: number): void {
    const limit =
      this.options.maxUnpackedBytes ?? Math.max(DEFAULT_UNPACKED_BYTES, DEFAULT_UNPACKED_RATIO * packedBytes);
    if (this.#unpackedBytes + count <= limit) return;
    throw new Fault('unpacks-too-large', `The file unpacks to more than ${limit} bytes.`);
  }

  addUnpacked(count: number, packedBytes: number): void {
    this.checkUnpacked(count, packedBytes);
    this.#unpackedBytes += count;
  }

  admitEncrypted(): void {
    if (!this.options.allowEncrypted) throw encrypted();
    this.hasUnreadContent = true;
  }
}
