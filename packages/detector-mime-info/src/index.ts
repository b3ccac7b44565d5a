import { definePlugin, FilesniffError, type FileTypeDetector, type Plugin } from '@filesniff/core';
import { type Database, readDatabase, type SkippedRule } from './database.js';
import { contentDetector, nameDetector } from './detectors.js';
import { type MimeInfoLimits, resolveLimits } from './limits.js';
import { packageFiles, readSource, type Source, xdgDataDirs } from './sources.js';
import { typesOf } from './types.js';

export type { MimeInfoLimits, SkippedRule };

export interface MimeInfoPlugin extends Plugin {
  /** The rules that were left out. All the others are in force. */
  readonly skipped: readonly SkippedRule[];
}

/** The detectors that a loader's plugins are built on. */
export interface MimeInfoDetectors {
  /** Runs the `root-XML` rules, which it is given through `withRules` as `{ mime, root, namespace }`. */
  xml: FileTypeDetector;
  /** Tells plain text from binary data, for `place: 'only'`. */
  charset: FileTypeDetector;
}

export interface MimeInfoOptions {
  /** The id of the plugin and of its content detector; `mime-info` unless given. */
  id?: string;
  /**
   * `first`, the default: ahead of the standard chain. `last`: behind it, for what it does not know. `only`: in a
   * registry without it, where the plugin also tells plain text from binary data.
   */
  place?: 'first' | 'last' | 'only';
  limits?: Partial<MimeInfoLimits>;
  /** Told of each rule that is left out. Without it, they are reported in one process warning. */
  onSkip?(rule: SkippedRule): void;
}

export interface SystemMimeInfoOptions extends MimeInfoOptions {
  /** The folders that hold `mime/packages`, the most important first; the XDG data folders unless given. */
  dataDirs?: readonly string[];
}

const STANDARD_CHAIN = ['magic', 'zip', 'ole', 'xml', 'charset', 'text', 'extension'];

const invalidArgument = (message: string): FilesniffError => new FilesniffError('ERR_INVALID_ARGUMENT', message);

function warnOf(skipped: readonly SkippedRule[]): void {
  const [first] = skipped;
  if (!first) return;
  const others = skipped.length > 1 ? ` (and ${skipped.length - 1} more; see the plugin's "skipped")` : '';
  const message = `${first.path}:${first.line}: skipped a rule, as ${first.reason}${others}`;
  process.emitWarning(message, { type: 'FilesniffWarning', code: 'FILESNIFF_RULE_SKIPPED' });
}

function readSources(paths: readonly string[], { limits }: MimeInfoOptions): Source[] {
  const { fileBytes } = resolveLimits(limits);
  return paths.map((path) => readSource(path, fileBytes));
}

/** Turns shared-mime-info packages and Tika's definitions into plugins. */
export class MimeInfoLoader {
  constructor(private readonly detectors: MimeInfoDetectors) {}

  /** From the text or bytes of one file. */
  parse(xml: string | Uint8Array, options: MimeInfoOptions = {}): MimeInfoPlugin {
    if (typeof xml !== 'string' && !ArrayBuffer.isView(xml))
      throw invalidArgument('Expected XML as a string or as bytes');
    return this.#read([{ path: options.id ?? 'mime-info', content: xml }], options, false);
  }

  /** From one or more files. A later file adds to the earlier ones, and outranks them. */
  load(paths: string | readonly string[], options: MimeInfoOptions = {}): MimeInfoPlugin {
    const list = [paths].flat();
    if (!list.every((path) => typeof path === 'string')) throw invalidArgument('Expected a path or a list of paths');
    return this.#read(readSources(list, options), options, false);
  }

  /** From the machine's database. Any installed program may add to that, so a mistaken rule is skipped too. */
  system({ dataDirs = xdgDataDirs(), ...options }: SystemMimeInfoOptions = {}): MimeInfoPlugin {
    if (!Array.isArray(dataDirs)) throw invalidArgument('The option "dataDirs" must be a list of folders');
    return this.#read(readSources(packageFiles(dataDirs), options), options, true);
  }

  #read(sources: readonly Source[], options: MimeInfoOptions, skipsMistakes: boolean): MimeInfoPlugin {
    const { id = 'mime-info', place = 'first', limits, onSkip } = options;
    if (!['first', 'last', 'only'].includes(place))
      throw invalidArgument('The option "place" must be first, last or only');
    if (onSkip !== undefined && typeof onSkip !== 'function')
      throw invalidArgument('The option "onSkip" must be a function');
    const { database, skipped } = readDatabase(sources, resolveLimits(limits), skipsMistakes);
    if (onSkip) for (const rule of skipped) onSkip(rule);
    else warnOf(skipped);
    return { ...this.#pluginOf(database, id, place), skipped };
  }

  #pluginOf(database: Database, id: string, place: MimeInfoOptions['place']): Plugin {
    const isFallback = place === 'last';
    const types = typesOf(database, !isFallback);
    const content = contentDetector(id, database, isFallback, this.detectors.xml);
    const names = nameDetector(`${id}-names`, database);
    if (isFallback) {
      // Deferred types change nothing about those that the registry has already.
      const detectors = [{ ...content, deferredTypes: () => types }, names];
      return definePlugin({ id, after: STANDARD_CHAIN, detectors });
    }
    const text = place === 'only' ? [{ ...this.detectors.charset, id: `${id}-text` }] : [];
    return definePlugin({ id, detectors: [{ ...content, types }, ...text, names] });
  }
}
