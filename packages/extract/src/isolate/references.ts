// Functions cannot be sent to a worker, so it is told where each extractor comes from.
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'filesniff';
import { ExtractionError, invalidArgument, messageOf } from '../errors.js';
import type { Extractor } from '../extractor.js';
import { standardExtractors } from '../formats/standard.js';
import { type Provided, providedBy } from '../plugin.js';

export interface Reference {
  id: string;
  /** Its place among the standard extractors, or else the URL of its module. */
  standard?: number;
  module?: string;
  plugin?: { id: string; options: object };
}

export function referenceTo({ extractor, plugin }: Provided): Reference {
  const { id } = extractor;
  const standard = standardExtractors.findIndex(({ extract }) => extract === extractor.extract);
  if (standard >= 0) return { id, standard };
  const given = plugin?.module ?? extractor.module;
  if (!given) {
    const owner = plugin ? `plugin "${plugin.id}"` : `extractor "${id}"`;
    throw invalidArgument(
      `To run in a worker, the ${owner} must be exported by a module and name it: module: import.meta.url`,
    );
  }
  const module = String(given).startsWith('file:') ? String(given) : pathToFileURL(String(given)).href;
  return plugin?.module ? { id, module, plugin: { id: plugin.id, options: plugin.options } } : { id, module };
}

async function find({ id, module, plugin }: Reference): Promise<Extractor | undefined> {
  const exports = await import(module as string);
  // Those of a CommonJS module may be found only under `default`.
  const exported = [...Object.values(exports), ...Object.values(exports.default ?? {})].flat() as (Plugin &
    Extractor)[];
  if (!plugin) return exported.find((value) => value?.id === id && typeof value.extract === 'function');
  const found = exported.find((value) => value?.id === plugin.id && typeof value.contribute === 'function');
  const provided = providedBy(found?.with(plugin.options).contribute().detectors ?? []);
  return provided.find(({ extractor }) => extractor.id === id)?.extractor;
}

const loaded = new Map<string, Extractor>();

export async function load(reference: Reference): Promise<Extractor> {
  const { id, module, standard } = reference;
  if (standard !== undefined) return { ...(standardExtractors[standard] as Extractor), id };
  const key = JSON.stringify(reference);
  const fail = (reason: string): never => {
    throw new ExtractionError('ERR_PLUGIN', `A worker cannot load the extractor "${id}" from ${module}: ${reason}`);
  };
  const extractor = loaded.get(key) ?? (await find(reference).catch((error) => fail(messageOf(error))));
  loaded.set(key, extractor ?? fail('the module does not export it'));
  return extractor as Extractor;
}
