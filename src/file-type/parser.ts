import type { Readable } from 'node:stream';
import { type ByteStream, DetectorRegistry, FilesniffError } from '@filesniff/core';
import { detectTokenizer, isEndOfStream, type Tokenizer } from './tokenizer.js';
import { type FileTypeResult, getRegistry, translate } from './translate.js';

/** One of file-type's plugins. If it moves the tokenizer and has no answer, nothing else is tried. */
export interface Detector {
  id: string;
  detect(tokenizer: Tokenizer): Promise<FileTypeResult | undefined>;
}

export interface FileTypeOptions {
  /** Tried in order, ahead of the built-in formats. */
  customDetectors?: Iterable<Detector>;
  signal?: AbortSignal;
  /** Accepted and ignored: MPEG audio is always searched for behind tags and padding. */
  mpegOffsetTolerance?: number;
}

export interface StreamOptions {
  /** The bytes that custom detectors see. For the built-in formats, as much is read as the format needs. */
  sampleSize?: number;
}

export type ReadableStreamWithFileType = Readable & { readonly fileType?: FileTypeResult };
export type AnyWebReadableByteStreamWithFileType = ReadableStream<Uint8Array> & { readonly fileType?: FileTypeResult };

type Answer = Promise<FileTypeResult | undefined>;

/** file-type's. */
const SAMPLE_BYTES = 4100;

/** strtok3 is loaded only for custom detectors, which are written against it. */
const tokenizers = (): Promise<typeof import('strtok3', { with: { 'resolution-mode': 'import' }})> => import('strtok3');

async function firstAnswer(detectors: readonly Detector[], tokenizer: Tokenizer): Answer {
  const { position } = tokenizer;
  try {
    for (const detector of detectors) {
      const result = await detector.detect(tokenizer);
      if (result || tokenizer.position !== position) return result || undefined;
    }
  } catch (error) {
    if (!isEndOfStream(error)) throw error;
  }
  return undefined;
}

function release(stream: object): void {
  const unread = stream as Partial<Readable & ReadableStream>;
  unread.destroy?.();
  unread.cancel?.().catch(() => {});
}

async function sampleOf(input: ByteStream, length: number, signal?: AbortSignal): Promise<[Uint8Array, ByteStream]> {
  let sample: Uint8Array = new Uint8Array(0);
  const keep = ({ head }: { head: Uint8Array }): undefined => {
    sample = head.slice();
  };
  const sampler = new DetectorRegistry({ limits: { headBytes: length }, detectors: [{ id: 'sample', detect: keep }] });
  const { stream } = await sampler.detectStream(input, { signal });
  return [sample, stream];
}

export class FileTypeParser {
  /** The custom detectors, then the built-in formats under the id `core`. */
  detectors: Detector[];
  readonly #signal: AbortSignal | undefined;
  readonly #builtIn: Detector = {
    id: 'core',
    detect: async (tokenizer) => translate(await detectTokenizer(tokenizer, this.#signal)),
  };

  constructor(options?: FileTypeOptions) {
    this.#signal = options?.signal;
    this.detectors = [...(options?.customDetectors ?? []), this.#builtIn];
  }

  /** Closes the tokenizer. */
  async fromTokenizer(tokenizer: Tokenizer): Answer {
    try {
      this.#signal?.throwIfAborted();
      return await firstAnswer(this.detectors, tokenizer);
    } finally {
      await tokenizer.close();
    }
  }

  async fromBuffer(buffer: Uint8Array | ArrayBuffer): Answer {
    if (!ArrayBuffer.isView(buffer) && typeof buffer?.byteLength !== 'number') {
      throw new TypeError(`Expected a Uint8Array or an ArrayBuffer, got ${typeof buffer}`);
    }
    if (this.#isPlain) return translate(getRegistry().detectSync(buffer, { signal: this.#signal }));
    const bytes = ArrayBuffer.isView(buffer) ? buffer : new Uint8Array(buffer);
    return this.fromTokenizer((await tokenizers()).fromBuffer(bytes, this.#tokenizerOptions));
  }

  async fromBlob(blob: Blob): Answer {
    if (this.#isPlain) return translate(await getRegistry().detect(blob, { signal: this.#signal }));
    return this.fromTokenizer((await tokenizers()).fromBlob(blob, this.#tokenizerOptions));
  }

  /** As file-type: `undefined` for what is not a regular file, and the system's own error for one that cannot be read. */
  async fromFile(path: string): Answer {
    try {
      if (this.#isPlain) return translate(await getRegistry().detectFile(path, { signal: this.#signal }));
      // strtok3 would wait for ever to open a FIFO.
      await new DetectorRegistry().detectFile(path, { signal: this.#signal });
    } catch (error) {
      if (!(error instanceof FilesniffError) || error.code !== 'ERR_IO') throw error;
      const { code } = error.cause as { code?: string };
      if (code === 'EISDIR' || code === 'EINVAL') return undefined;
      throw error.cause;
    }
    return this.fromTokenizer(await (await tokenizers()).fromFile(path));
  }

  /** Uses the stream up; `toDetectionStream` keeps its bytes. */
  async fromStream(input: ByteStream): Answer {
    if (this.#isPlain) {
      const { type, stream } = await getRegistry().detectStream(input, { signal: this.#signal });
      release(stream);
      return translate(type);
    }
    const { fromStream, fromWebStream } = await tokenizers();
    const options = this.#tokenizerOptions;
    try {
      return await this.fromTokenizer(
        'getReader' in input
          ? fromWebStream(input as ReadableStream<Uint8Array>, options)
          : await fromStream(input as Readable, options),
      );
    } finally {
      release(input);
    }
  }

  /** A stream of the same kind and the same bytes, with a `fileType` property. */
  toDetectionStream(stream: Readable, options?: StreamOptions): Promise<ReadableStreamWithFileType>;
  toDetectionStream(
    stream: { getReader(): unknown },
    options?: StreamOptions,
  ): Promise<AnyWebReadableByteStreamWithFileType>;
  async toDetectionStream(input: ByteStream, options?: StreamOptions): Promise<object> {
    const { type, stream } = await getRegistry().detectStream(input, { signal: this.#signal });
    if (this.#isPlain) return Object.assign(stream, { fileType: translate(type) });
    const [sample, replay] = await sampleOf(stream, options?.sampleSize ?? SAMPLE_BYTES, this.#signal);
    const builtIn: Detector = { id: 'core', detect: async () => translate(type) };
    const detectors = this.detectors.map((detector) => (detector === this.#builtIn ? builtIn : detector));
    try {
      return Object.assign(replay, { fileType: await firstAnswer(detectors, (await tokenizers()).fromBuffer(sample)) });
    } catch (error) {
      release(replay);
      throw error;
    }
  }

  get #isPlain(): boolean {
    return this.detectors.length === 1 && this.detectors[0] === this.#builtIn;
  }

  get #tokenizerOptions(): { abortSignal?: AbortSignal } {
    return { abortSignal: this.#signal };
  }
}
