// Public, so it names no type of @filesniff/extract, which a user may not have.

export interface ExtractionOptions {
  /** The most worker processes; one for each core unless given. */
  workers?: number;
  /** The most extractions that may wait for a worker; 64 unless given. One more gets a 503. */
  queue?: number;
  /** The limits of `@filesniff/extract`. Unless given, `timeMs` is `timeoutMs` and `inputBytes` is `maxBodyBytes`. */
  limits?: Readonly<Record<string, number>>;
}
