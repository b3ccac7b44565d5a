// What Word, Excel and PowerPoint files share: their properties and embedded objects.
import type { Metadata } from '../../extraction.js';
import type { Extractor, ExtractorInput, Sink } from '../../extractor.js';
import { isoDate, keywordsOf, numberOf } from '../shared/values.js';
import type { XmlElement } from '../xml/element.js';
import { Package, type Part } from './package.js';

function typedValue(value: XmlElement | undefined): unknown {
  if (value?.name === 'bool') return /^(true|1)$/.test(value.text.trim());
  return /^(u?i[1248]|u?int|r[48]|decimal)$/.test(value?.name ?? '') ? numberOf(value?.text) : value?.text;
}

async function propertiesOf(root: Part): Promise<Metadata> {
  const read = (usualPath: string, ...kinds: string[]) => root.pack.xml(root.related(...kinds)[0] ?? usualPath);
  const core = await read('docProps/core.xml', 'core-properties');
  const app = await read('docProps/app.xml', 'extended-properties', 'extendedProperties');
  const custom = await read('docProps/custom.xml', 'custom-properties', 'customProperties');
  const text = (name: string): string | undefined => (core?.child(name) ?? app?.child(name))?.text;
  return {
    title: text('title'),
    author: text('creator'),
    subject: text('subject'),
    keywords: keywordsOf(text('keywords')),
    created: isoDate(text('created')),
    modified: isoDate(text('modified')),
    pages: numberOf(text('Pages')) || undefined,
    extra: {
      description: text('description'),
      category: text('category'),
      lastModifiedBy: text('lastModifiedBy'),
      application: text('Application'),
      company: text('Company'),
      manager: text('Manager'),
      custom: Object.fromEntries(
        custom?.elements.map((it) => [it.attribute('name'), typedValue(it.elements[0])]) ?? [],
      ),
    },
  };
}

async function embedObjects(pack: Package, input: ExtractorInput, sink: Sink): Promise<void> {
  if (pack.objects.size === 0 || !input.wantsEmbedded) return;
  const { embedObjectFile } = await import('../ole/objects.js');
  for (const path of pack.objects) await embedObjectFile(() => pack.bytes(path), input, sink);
}

/** An extractor's function, from the reader of the main part. That is called for metadata too. */
export function officeExtractor(usualPaths: string[], read: (main: Part) => Promise<void>): Extractor['extract'] {
  return async (input, sink) => {
    const pack = await Package.open(input, sink);
    const root = await pack.part('');
    sink.metadata(await propertiesOf(root));
    await read(await pack.main(root, ...usualPaths));
    await embedObjects(pack, input, sink);
  };
}
