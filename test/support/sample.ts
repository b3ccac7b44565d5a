/** The expected type, the content (a string is UTF-8), and what sets it apart from the type's other samples. */
export type Sample = readonly [mime: string, content: Uint8Array | string, note?: string];

/** An input made to exhaust a detector. It is built on demand, as it may be large. */
export interface HostileInput {
  name: string;
  build(): Uint8Array;
  /** The answer that it must get. */
  mime: string;
  limit?: string;
}
