/** What every input becomes: a head in memory, a size if known, and reads at any offset. */
export interface ByteSource {
  /** Leading bytes, any number of them. Core reads more if its detectors want more. */
  readonly head: Uint8Array;
  readonly size: number | undefined;
  /** Up to `length` bytes; fewer only at the end of the input. A promise rules out `detectSync`. */
  read(offset: number, length: number): Uint8Array | Promise<Uint8Array>;
}

export const NO_BYTES: Uint8Array = new Uint8Array(0);

/** A plain view, never a Buffer, so that detectors see one kind of array. */
export function viewOf(bytes: Uint8Array, offset: number, length: number): Uint8Array {
  const available = Math.min(length, bytes.length - offset);
  return available > 0 ? new Uint8Array(bytes.buffer, bytes.byteOffset + offset, available) : NO_BYTES;
}

export function isPromise<Value>(value: Value | PromiseLike<Value>): value is Promise<Value> {
  return typeof (value as PromiseLike<Value> | null | undefined)?.then === 'function';
}

export class MemorySource implements ByteSource {
  constructor(
    readonly head: Uint8Array,
    readonly size: number | undefined,
  ) {}

  read(offset: number, length: number): Uint8Array {
    return viewOf(this.head, offset, length);
  }
}

/** A source over bytes in memory. Pass `complete: false` if they are only the start of something longer. */
export function sourceFromBytes(bytes: Uint8Array, { complete = true }: { complete?: boolean } = {}): ByteSource {
  return new MemorySource(bytes, complete ? bytes.length : undefined);
}
