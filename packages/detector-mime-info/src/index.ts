import { definePlugin, FilesniffError, type Plugin } from '@filesniff/core';
import { charsetDetector } from '@filesniff/detector-charset';
import { readDatabase } from './database.js';
import { contentDetector, nameDetector } from './detectors.js';
import { type MimeInfoLimits, resolveLimits } from './limits.js';
import { packageFiles, readSource, type Source, xdgDataDirs } from './sources.js';
import { typesOf } from './types.js';

export type { MimeInfoLimits };

export interface MimeInfoOptions {
  /** The id of the plugin and of its content detector; `mime-info` unless given. */
  id?: string;
  /**
   * `first`, the default: ahead of the standard chain. `last`: behind it, for what it does not know. `only`: in a
   * registry without it, where the plugin also tells plain text from binary data.
   */
  place?: 'first' | 'last' | 'only';
  limits?: Partial<MimeInfoLimits>;
}

export interface SystemMimeInfoOptions extends MimeInfoOptions {
  /** The folders that hold `mime/packages`, the most important first; the XDG data folders unless given. */
  dataDirs?: readonly string[];
}

const STANDARD_CHAIN = ['magic', 'zip', 'ole', 'xml', 'charset', 'text', 'extension'];

const invalidArgument = (message: string): FilesniffError => new FilesniffError('ERR_INVALID_ARGUMENT', message);

function pluginOf(sources: readonly Source[], { id = 'mime-info', place = 'first', limits }: MimeInfoOptions): Plugin {
  if (!['first', 'last', 'only'].includes(place))
    throw invalidArgument('The option "place" must be first, last or only');
  const database = readDatabase(sources, resolveLimits(limits));
  const isFallback = place === 'last';
  const types = typesOf(database, !isFallback);
  const content = contentDetector(id, database, isFallback);
  const names = nameDetector(`${id}-names`, database);
  if (isFallback) {
    // Deferred types change nothing about those that the registry has already.
    return definePlugin({ id, after: STANDARD_CHAIN, detectors: [{ ...content, deferredTypes: () => types }, names] });
  }
  const text = place === 'only' ? [{ ...charsetDetector, id: `${id}-text` }] : [];
  return definePlugin({ id, detectors: [{ ...content, types }, ...text, names] });
}

/** A plugin from the text or bytes of a shared-mime-info package or of Tika's `custom-mimetypes.xml`. */
export function parseMimeInfo(xml: string | Uint8Array, options: MimeInfoOptions = {}): Plugin {
  if (typeof xml !== 'string' && !ArrayBuffer.isView(xml))
    throw invalidArgument('Expected XML as a string or as bytes');
  return pluginOf([{ path: options.id ?? 'mime-info', content: xml }], options);
}

/** A plugin from one or more such files. A later file adds to the earlier ones, and outranks them. */
export function loadMimeInfo(paths: string | readonly string[], options: MimeInfoOptions = {}): Plugin {
  const list = [paths].flat();
  if (!list.every((path) => typeof path === 'string')) throw invalidArgument('Expected a path or a list of paths');
  const { fileBytes } = resolveLimits(options.limits);
  return pluginOf(
    list.map((path) => readSource(path, fileBytes)),
    options,
  );
}

/** A plugin from the machine's shared-mime-info database. It knows no type on a machine that has none. */
export function systemMimeInfo({ dataDirs = xdgDataDirs(), ...options }: SystemMimeInfoOptions = {}): Plugin {
  if (!Array.isArray(dataDirs)) throw invalidArgument('The option "dataDirs" must be a list of folders');
  return loadMimeInfo(packageFiles(dataDirs), options);
}
