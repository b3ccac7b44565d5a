// EPUB 3.3: the container names the package document, whose spine lists the chapters in reading order.
import { decodeText } from 'filesniff';
import { damaged, encrypted } from '../../errors.js';
import type { Metadata } from '../../extraction.js';
import type { ExtractorInput, Sink } from '../../extractor.js';
import { writeHtml } from '../html/html.js';
import { joined } from '../shared/containers.js';
import { percentDecoded, resolvePath } from '../shared/paths.js';
import { salvaging } from '../shared/salvage.js';
import { isoDate } from '../shared/values.js';
import { Zip } from '../shared/zip.js';
import type { XmlElement } from '../xml/element.js';
import { charsetOfXml, parseXml } from '../xml/parse.js';

function factsOf(metadata: XmlElement | undefined): Metadata {
  const texts = (name: string): string[] => metadata?.all(name).map(({ text }) => text.trim()) ?? [];
  const modified = metadata?.all('meta').find((meta) => meta.attribute('property') === 'dcterms:modified');
  const [description, publisher, language, identifier] = ['description', 'publisher', 'language', 'identifier'].map(
    (name) => texts(name)[0],
  );
  return {
    title: texts('title')[0],
    author: texts('creator').join(', '),
    keywords: texts('subject'),
    created: isoDate(texts('date')[0]),
    modified: isoDate(modified?.text),
    extra: { description, publisher, language, identifier },
  };
}

export async function extract(input: ExtractorInput, sink: Sink): Promise<void> {
  const zip = await Zip.open(input, sink);
  const xml = (path: string): Promise<XmlElement> => parseXml(zip.chunks(path), input);
  const stated = (await xml('META-INF/container.xml')).first('rootfile')?.attribute('full-path') ?? '';
  const path = zip.has(stated) ? stated : zip.entries.find(({ name }) => name.endsWith('.opf'))?.name;
  if (!path) throw damaged('The book has no package document');
  const book = await xml(path);
  sink.metadata(factsOf(book.child('metadata')));
  if (!input.wantsText) return;

  const pathOf = (base: string, href = ''): string => resolvePath(base, percentDecoded(href));
  const items = new Map(book.all('item').map((item) => [item.attribute('id'), item]));
  const chapters = book
    .all('itemref')
    .map((reference) => items.get(reference.attribute('idref')))
    .filter((item) => /html|xml/.test(item?.attribute('media-type') ?? ''))
    .map((item) => pathOf(path, item?.attribute('href')));
  // Fonts are often listed here too, and those are only scrambled.
  const locked = new Set(
    (await xml('META-INF/encryption.xml')).all('CipherReference').map((it) => pathOf('', it.attribute('URI'))),
  );
  if (chapters.some((chapter) => locked.has(chapter))) throw encrypted('The book');
  for (const chapter of new Set(chapters)) {
    await salvaging(chapter, sink, async () => {
      if (!zip.has(chapter)) throw damaged('the chapter is missing');
      const bytes = await joined(zip.chunks(chapter));
      writeHtml(decodeText(bytes, charsetOfXml(bytes) ?? 'utf-8'), input, sink, { isXhtml: true });
    });
  }
}
