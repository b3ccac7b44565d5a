import type { DetectorRegistry } from '@filesniff/core';
import type { Extraction, ExtractionError, ExtractOptions, ExtractorRegistry } from '@filesniff/extract';
import { INSTALL_EXTRACT, loadExtract } from 'filesniff/load-extract';
import { boundaryOf, FormReader } from './body/form.js';
import type { Call } from './call.js';
import { claimsOf } from './claims.js';
import type { ExtractionOptions } from './extraction-options.js';
import { HttpError } from './http-error.js';

const RETRY_AFTER_SECONDS = 1;

export type Wishes = Pick<ExtractOptions, 'name' | 'format' | 'password' | 'metadataOnly' | 'embedded' | 'language'>;

/** What is known of a file before it is read. */
export interface Upload {
  name: string | undefined;
  size: number;
}

interface Settings extends Required<ExtractionOptions> {
  registry: DetectorRegistry;
  onError(error: unknown): void;
}

/** The service's workers, and the queue in front of them. */
export class Extractions {
  #extractor: Promise<ExtractorRegistry | undefined> | undefined;
  /** Requests that wait for a worker, have one, or are being sent their result. */
  #taken = 0;

  constructor(private readonly settings: Settings) {}

  /** `undefined` if the package is not installed. */
  load(): Promise<ExtractorRegistry | undefined> {
    const { registry, workers, limits } = this.settings;
    this.#extractor ??= loadExtract().then((module) =>
      module?.createExtractor({ registry, limits, isolate: { workers } }),
    );
    return this.#extractor;
  }

  /** Extracts a request's body, or the file in it if it is a form. */
  async run(call: Call, wishes: Wishes): Promise<Upload & { result: Extraction }> {
    const { headers, signal } = call;
    const extractor = await this.load();
    if (!extractor) throw new HttpError(501, 'extraction-not-installed', INSTALL_EXTRACT, { reason: INSTALL_EXTRACT });
    // Any other client might miss an early answer, and one that sends slowly is to take no place meanwhile.
    if (headers.expect) this.#checkRoom();
    const boundary = boundaryOf(headers);
    const form = boundary ? new FormReader(boundary) : undefined;

    return call.withBody(
      async ({ bytes, path, size }) => {
        call.extendTime(this.#takePlace(signal) * extractor.limits.timeMs);
        const claims = claimsOf(headers, form?.headers);
        const name = wishes.name ?? claims.name;
        // With no name at all, that of the temporary file would be taken.
        const options = { ...wishes, name: name ?? '', declaredType: claims.declaredType, signal };
        const running = bytes ? extractor.extract(bytes, options) : extractor.extractFile(path as string, options);
        return { name, size, result: await running.catch((error) => this.#refuse(error)) };
      },
      { form, keepsName: true },
    );
  }

  async close(): Promise<void> {
    const extractor = await this.#extractor?.catch(() => undefined);
    await extractor?.close();
  }

  #checkRoom(): void {
    if (this.#taken < this.settings.workers + this.settings.queue) return;
    throw new HttpError(503, 'busy', 'Every worker is busy and the queue is full.', {
      headers: { 'retry-after': String(RETRY_AFTER_SECONDS) },
    });
  }

  /** Holds a place until `signal` ends the request. Returns how many extractions in a row, its own included, it may take. */
  #takePlace(signal: AbortSignal): number {
    signal.throwIfAborted();
    this.#checkRoom();
    this.#taken++;
    signal.addEventListener('abort', () => this.#taken--);
    return Math.ceil(this.#taken / this.settings.workers);
  }

  #refuse(error: ExtractionError): never {
    const { code, message, mime } = error;
    if (code === 'ERR_ENCRYPTED') throw new HttpError(422, 'encrypted', message, { mime });
    if (code === 'ERR_DAMAGED') throw new HttpError(422, 'damaged', message, { mime });
    if (code === 'ERR_LIMIT') throw new HttpError(413, 'too-large', message);
    if (code !== 'ERR_EXTRACTOR_FAILED') throw error;
    // Its message may tell of the server's insides.
    this.settings.onError(error);
    throw new HttpError(422, 'extraction-failed', 'The file could not be read.', { mime });
  }
}
