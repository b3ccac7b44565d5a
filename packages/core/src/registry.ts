import { TypeCatalogue } from './catalogue.js';
import type { TypeDefinition, Types } from './catalogue-types.js';
import { Chain } from './chain/chain.js';
import { drive, driveSync } from './chain/drive.js';
import type { DetectorErrorPolicy, Query } from './chain/settings.js';
import type { FileTypeDetector, RuleOf } from './detector.js';
import { DetectorList, type Position } from './detector-list.js';
import { FilesniffError, invalidArgument } from './errors.js';
import { type Limits, resolveLimits } from './limits.js';
import type { Plugin } from './plugins/plugin.js';
import { PluginHost } from './plugins/plugin-host.js';
import { checkedStrategy, nameOf, queryOf } from './query.js';
import { detectResponse, detectUrl, type UrlOptions } from './remote/detect-url.js';
import type { DetectOptions, Explanation, FileType, Strategy } from './result.js';
import { type FilePath, openFile, openFileSync, pathToText } from './sources/file-source.js';
import { type Input, type SyncInput, toSource } from './sources/to-source.js';
import { type ByteStream, peekStream, type Replay } from './streams/peek-stream.js';

export interface RegistryOptions {
  plugins?: readonly Plugin[];
  /** These run ahead of the plugins' detectors. */
  detectors?: readonly FileTypeDetector[];
  /** For calls that name none. */
  strategy?: Strategy;
  limits?: Partial<Limits>;
  onDetectorError?: DetectorErrorPolicy;
}

export interface StreamResult<Stream> {
  type: FileType;
  /** Every byte of the input, from the first. Read this instead of the input. */
  stream: Stream;
}

/** An ordered chain of detectors with its own catalogue and limits. Two registries share no state. */
export class DetectorRegistry {
  readonly strategy: Strategy;
  readonly limits: Readonly<Limits>;
  readonly #catalogue = new TypeCatalogue();
  readonly #detectors = new DetectorList();
  readonly #plugins = new PluginHost(this);
  readonly #onDetectorError: DetectorErrorPolicy;
  readonly #removed: FileTypeDetector[] = [];
  #builtChain: Chain | undefined;

  constructor(options: RegistryOptions = {}) {
    const { plugins = [], detectors = [], strategy = 'most-specific', limits, onDetectorError = 'throw' } = options;
    if (onDetectorError !== 'throw' && onDetectorError !== 'skip' && typeof onDetectorError !== 'function') {
      throw invalidArgument("The option onDetectorError must be 'throw', 'skip' or a function");
    }
    this.strategy = checkedStrategy(strategy);
    this.limits = resolveLimits(limits);
    this.#onDetectorError = onDetectorError;
    this.use(...plugins);
    for (const detector of detectors.toReversed()) this.register(detector, 'first');
  }

  get types(): Types {
    return this.#catalogue;
  }

  /** How many leading bytes the detectors want in memory. */
  get headBytes(): number {
    return this.#chain.headBytes;
  }

  list(): FileTypeDetector[] {
    return this.#detectors.toArray();
  }

  /** Without a position, a detector goes first, or last if it refines others' findings. */
  register(detector: FileTypeDetector, position: Position = detector?.refines ? 'last' : 'first'): this {
    this.#detectors.insert(detector, position);
    return this.#adopt(detector);
  }

  replace(id: string, detector: FileTypeDetector): this {
    const replaced = this.#detectors.get(id);
    this.#detectors.replace(id, detector);
    this.#removed.push(replaced);
    return this.#adopt(detector);
  }

  unregister(id: string): this {
    this.#removed.push(this.#detectors.get(id));
    this.#detectors.remove(id);
    this.#builtChain = undefined;
    return this;
  }

  move(id: string, position: Position): this {
    this.#detectors.move(id, position);
    this.#builtChain = undefined;
    return this;
  }

  /**
   * Installs plugins ahead of those already there, as far as their constraints allow. One with no constraints whose
   * detectors all refine others' findings goes last.
   */
  use(...plugins: readonly Plugin[]): this {
    this.#plugins.install(plugins);
    return this;
  }

  /** Adds to the catalogue, above what it has. */
  addTypes(...definitions: readonly TypeDefinition[]): this {
    this.#catalogue.add(definitions);
    this.#builtChain = undefined;
    return this;
  }

  /** Gives a table-driven detector more rules, which it tries ahead of its own. */
  addRules<Id extends string>(id: Id, ...rules: readonly RuleOf<Id>[]): this {
    const detector = this.#detectors.get(id);
    if (!detector.withRules) {
      throw new FilesniffError('ERR_INVALID_RULE', `The detector "${id}" takes no rules`, { detector: id });
    }
    const extended = detector.withRules(rules);
    const adopted = new Set(detector.types);
    this.#catalogue.add(extended.types?.filter((type) => !adopted.has(type)) ?? []);
    this.#detectors.replace(id, extended);
    this.#builtChain = undefined;
    return this;
  }

  async detect(input: Input, options?: DetectOptions): Promise<FileType> {
    return drive(this.#chain.run(toSource(input), this.#query(options, nameOf(input))), options?.signal);
  }

  detectSync(input: SyncInput, options?: DetectOptions): FileType {
    return driveSync(this.#chain.run(toSource(input), this.#query(options)));
  }

  /** Takes the name at its word, and reads nothing. */
  detectName(name: string): FileType {
    return driveSync(this.#chain.run(undefined, this.#query({ name, strategy: 'name-only' })));
  }

  /** The path's name is the claim, unless `options.name` is given. */
  async detectFile(path: FilePath, options?: DetectOptions): Promise<FileType> {
    return this.#runOnFile(path, this.#query(options, pathToText(path)), options?.signal);
  }

  detectFileSync(path: FilePath, options?: DetectOptions): FileType {
    const query = this.#query(options, pathToText(path));
    const file = query.strategy === 'name-only' ? undefined : openFileSync(path);
    try {
      return driveSync(this.#chain.run(file?.source, query));
    } finally {
      file?.close();
    }
  }

  /** The type of a file, or `undefined` if it is unknown, as Java's `Files.probeContentType` gives. */
  async probeContentType(path: FilePath): Promise<string | undefined> {
    const { mime, basis } = await this.detectFile(path);
    return basis === 'none' ? undefined : mime;
  }

  /** Takes a Node stream, a web stream or an async iterable. If detection fails, the input is cancelled. */
  async detectStream<Stream extends ByteStream>(
    input: Stream,
    options?: DetectOptions,
  ): Promise<StreamResult<Replay<Stream>>> {
    const chain = this.#chain;
    const maxBytes = Math.max(this.limits.streamBytes, chain.headBytes);
    const { result, stream } = await peekStream(input, maxBytes, options?.signal, async (source) => {
      const query = this.#query(options);
      if (query.strategy === 'name-only') return drive(chain.run(undefined, query), options?.signal);
      await source.fill(chain.headBytes + 1);
      const knewSize = source.size !== undefined;
      const type = await drive(chain.run(source, query), options?.signal);
      // The end came into view on the way, and rules that need the size deserve their turn.
      const deservesRerun = !knewSize && source.size !== undefined && type.confidence !== 'certain';
      return deservesRerun ? drive(chain.run(source, query), options?.signal) : type;
    });
    return { type: result, stream };
  }

  /** Fetches only the ranges that it needs. `Content-Type` and `Content-Disposition` are claims. */
  detectUrl(url: string | URL, options?: UrlOptions): Promise<FileType> {
    return detectUrl(this, url, options);
  }

  /** As `detectStream` on the body, with the response's headers as claims. */
  async detectResponse(response: Response, options?: DetectOptions): Promise<StreamResult<ReadableStream<Uint8Array>>> {
    return detectResponse(this, response, options);
  }

  /** The answer with every detector's verdict. A string or URL is a file's path. */
  async explain(input: Input | string | URL, options?: DetectOptions): Promise<Explanation> {
    if (typeof input === 'string' || input instanceof URL) return this.explainFile(input, options);
    const query = { ...this.#query(options, nameOf(input)), verdicts: [] };
    return { type: await drive(this.#chain.run(toSource(input), query), options?.signal), verdicts: query.verdicts };
  }

  /** As `explain`, for a path in any form. */
  async explainFile(path: FilePath, options?: DetectOptions): Promise<Explanation> {
    const query = { ...this.#query(options, pathToText(path)), verdicts: [] };
    return { type: await this.#runOnFile(path, query, options?.signal), verdicts: query.verdicts };
  }

  async #runOnFile(path: FilePath, query: Query, signal: AbortSignal | undefined): Promise<FileType> {
    const file = query.strategy === 'name-only' ? undefined : await openFile(path);
    try {
      signal?.throwIfAborted();
      return await drive(this.#chain.run(file?.source, query), signal);
    } finally {
      file?.close();
    }
  }

  #query(options: DetectOptions | undefined, ownName?: string): Query {
    return queryOf(options, this.strategy, ownName);
  }

  #adopt(detector: FileTypeDetector): this {
    if (detector.commonTypes) this.#catalogue.addLazily(detector.commonTypes, () => detector.types ?? []);
    else this.#catalogue.add(detector.types ?? []);
    if (detector.deferredTypes) this.#catalogue.defer(detector.deferredTypes.bind(detector));
    this.#builtChain = undefined;
    return this;
  }

  get #chain(): Chain {
    this.#builtChain ??= new Chain(this.list(), {
      types: this.#catalogue,
      limits: this.limits,
      onDetectorError: this.#onDetectorError,
      unchecked: this.#uncheckedTypes(),
    });
    return this.#builtChain;
  }

  /** The types that only a removed detector could tell. A claim of one is neither believed nor contradicted. */
  #uncheckedTypes(): Set<string> {
    const toldBy = (detectors: readonly FileTypeDetector[]): string[] =>
      detectors.flatMap(({ types = [] }) =>
        types.filter(({ content }) => content === 'always').map(({ mime }) => this.#catalogue.canonical(mime)),
      );
    const unchecked = new Set(toldBy(this.#removed));
    if (unchecked.size > 0) for (const mime of toldBy(this.list())) unchecked.delete(mime);
    return unchecked;
  }
}
