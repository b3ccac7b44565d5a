import { setMaxListeners } from 'node:events';
import { basename, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type DetectorRegistry, type FileType, getDefaultRegistry } from 'filesniff';
import { extractorFor } from './choose.js';
import { type ExtractInput, toBytes } from './content.js';
import { ExtractionError, invalidArgument } from './errors.js';
import type { Extraction, ExtractOptions } from './extraction.js';
import type { Extractor } from './extractor.js';
import { standardExtractors } from './formats/standard.js';
import { type IsolateOptions, Pool } from './isolate/pool.js';
import { referenceTo } from './isolate/references.js';
import { type ExtractionLimits, resolveLimits } from './limits.js';
import { type Provided, providedBy } from './plugin.js';
import { type Run, run, type Settings, type Subject, withContent } from './run.js';

export interface ExtractorOptions {
  /** Detects each file, and brings the extractors of its plugins. The default registry unless given. */
  registry?: DetectorRegistry;
  /** These go ahead of the plugins' and the standard ones, and replace any that has the same id. */
  extractors?: readonly Extractor[];
  /** `false` leaves the standard extractors out. */
  standard?: boolean;
  limits?: Partial<ExtractionLimits>;
  /** Runs extractors in a pool of worker processes, which are ended at `timeMs` or `memoryBytes`. */
  isolate?: boolean | IsolateOptions;
}

const WORKER_SCRIPT = resolve(__dirname, '../dist/worker.js');

function checked(extractor: Extractor): Extractor {
  const { id, types, extract } = extractor ?? {};
  const hasTypes = Array.isArray(types) && types.every((type) => typeof type === 'string' && type.includes('/'));
  if (typeof id === 'string' && id !== '' && hasTypes && typeof extract === 'function') return extractor;
  throw invalidArgument(
    `An extractor needs an id, a list of media types and a function extract${id ? `; see "${id}"` : ''}`,
  );
}

/** An ordered list of extractors with its limits and, under `isolate`, its workers. */
export class ExtractorRegistry {
  readonly limits: Readonly<ExtractionLimits>;
  readonly #registry: DetectorRegistry | undefined;
  readonly #standard: readonly Extractor[];
  readonly #pool: Pool | undefined;
  readonly #removed = new Set<string>();
  #own: Extractor[] = [];
  #isClosed = false;

  constructor({ registry, extractors = [], standard = true, limits, isolate = false }: ExtractorOptions = {}) {
    this.limits = resolveLimits(limits);
    this.#registry = registry;
    this.#standard = standard ? standardExtractors : [];
    if (isolate) this.#pool = new Pool(WORKER_SCRIPT, this.limits, isolate === true ? {} : isolate);
    for (const extractor of extractors.toReversed()) this.register(extractor);
    if (isolate) for (const provided of this.#provided()) referenceTo(provided);
  }

  /** Extractions that run in a worker or wait for one. */
  get pending(): number {
    return this.#pool?.pending ?? 0;
  }

  /** In the order in which they are tried. */
  list(): Extractor[] {
    return this.#provided().map(({ extractor }) => extractor);
  }

  /** Puts an extractor first. It replaces any that has the same id. */
  register(extractor: Extractor): this {
    checked(extractor);
    if (this.#pool) referenceTo({ extractor });
    this.#own = [extractor, ...this.#own.filter(({ id }) => id !== extractor.id)];
    this.#removed.delete(extractor.id);
    return this;
  }

  unregister(id: string): this {
    if (!this.list().some((extractor) => extractor.id === id)) throw invalidArgument(`No extractor has the id "${id}"`);
    this.#removed.add(id);
    return this;
  }

  /** The extractor that would read a file of this type. */
  extractorFor(mime: string): Extractor | undefined {
    const { types } = this.#detectors;
    return extractorFor(types.canonical(mime), this.list(), types);
  }

  /** Takes bytes, a Blob or a stream. A File's name is a claim. */
  async extract(input: ExtractInput, options: ExtractOptions = {}): Promise<Extraction> {
    const settings = this.#settingsOf(options);
    const { name = (input as File)?.name, declaredType, signal } = options;
    const bytes = await toBytes(input, this.limits.inputBytes, signal);
    const type = await this.#detectors.detect(bytes, { name, declaredType, signal });
    return this.#extract({ bytes }, type, name, settings, signal);
  }

  /** The path's name is the claim, unless `options.name` is given. */
  async extractFile(file: string | URL | Uint8Array, options: ExtractOptions = {}): Promise<Extraction> {
    const settings = this.#settingsOf(options);
    const { name, declaredType, signal } = options;
    const type = await this.#detectors.detectFile(file as string, { name, declaredType, signal });
    const path = file instanceof URL ? fileURLToPath(file) : file;
    const ownName = basename(typeof path === 'string' ? path : Buffer.from(path).toString());
    return this.#extract({ path }, type, name ?? ownName, settings, signal);
  }

  /** Ends the workers. Extractions that they have not finished, and later ones, fail with `ERR_CLOSED`. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#pool?.close();
  }

  get #detectors(): DetectorRegistry {
    return this.#registry ?? getDefaultRegistry();
  }

  #provided(): Provided[] {
    const taken = new Set(this.#removed);
    return [
      ...this.#own.map((extractor) => ({ extractor })),
      ...providedBy(this.#detectors.list()),
      ...this.#standard.map((extractor) => ({ extractor })),
    ].filter(({ extractor }) => !taken.has(checked(extractor).id) && taken.add(extractor.id));
  }

  #settingsOf({ format = 'text', password, metadataOnly, embedded, language, signal }: ExtractOptions): Settings {
    if (this.#isClosed) throw new ExtractionError('ERR_CLOSED', 'The extractor is closed');
    if (format !== 'text' && format !== 'markdown') {
      throw invalidArgument(`Unknown format "${format}"; expected text or markdown`);
    }
    if (password !== undefined && typeof password !== 'string') throw invalidArgument('The password must be a string');
    signal?.throwIfAborted();
    // One signal often serves a whole batch, which Node 20 would take for a leak.
    if (signal instanceof AbortSignal) setMaxListeners(0, signal);
    const wantsText = !metadataOnly;
    const wantsEmbedded = wantsText && embedded !== false;
    return { format, password, wantsText, wantsEmbedded, wantsLanguage: language !== false, limits: this.limits };
  }

  #extract(
    subject: Subject,
    type: FileType,
    name: string | undefined,
    settings: Settings,
    signal: AbortSignal | undefined,
  ): Promise<Extraction> {
    const detectors = this.#detectors;
    const provided = this.#provided();
    const extractors = provided.map(({ extractor }) => extractor);
    const choiceOf = (found: FileType) => ({
      type: found,
      extractor: extractorFor(found.mime, extractors, detectors.types),
    });
    const choose: Run['choose'] = async (content, claims) => choiceOf(await detectors.detect(content, claims));
    const choice = choiceOf(type);

    if (this.#pool && choice.extractor) {
      const references = provided.map(referenceTo);
      return this.#pool.run({ subject, choice, name, settings, references, choose, signal });
    }
    return withContent(subject, (content) => run({ ...choice, name, content }, settings, choose, signal));
  }
}

export const createExtractor = (options?: ExtractorOptions): ExtractorRegistry => new ExtractorRegistry(options);
