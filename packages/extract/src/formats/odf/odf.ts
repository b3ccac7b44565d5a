// OpenDocument 1.3, as a package (Part 2) or as one XML file.
import { damaged, encrypted } from '../../errors.js';
import type { Metadata } from '../../extraction.js';
import type { ExtractorInput, Sink } from '../../extractor.js';
import { Deferred, withoutRepeats } from '../shared/blocks.js';
import { latin1 } from '../shared/bytes.js';
import { joined } from '../shared/containers.js';
import { salvaging } from '../shared/salvage.js';
import { isoDate, numberOf } from '../shared/values.js';
import { Zip } from '../shared/zip.js';
import { startSheet } from '../spreadsheet/sheet.js';
import type { XmlElement } from '../xml/element.js';
import { type Chunks, streamXml, type Wanted } from '../xml/parse.js';
import { CHANGES, LISTS, OdfBody } from './body.js';
import { OdfStyles } from './styles.js';

const WHOLE = [
  ...'meta style list-style master-page footer-decl header-decl date-time-decl'.split(' '),
  ...'p h table-row page math object object-ole'.split(' '),
  ...'table-of-content-source content-validations forms'.split(' '),
  ...LISTS,
  ...CHANGES,
];
const WANTED: Wanted = { ...Object.fromEntries(WHOLE.map((name) => [name, 'whole'])), table: 'start', body: 'start' };
const DECLARATIONS = ['header', 'footer', 'date-time'];

function factsOf(meta: XmlElement): Metadata {
  const text = (name: string): string | undefined => meta.child(name)?.text;
  return {
    title: text('title'),
    author: text('initial-creator') || text('creator'),
    subject: text('subject'),
    keywords: meta.all('keyword').map((keyword) => keyword.text),
    created: isoDate(text('creation-date')),
    modified: isoDate(text('date')),
    pages: numberOf(meta.child('document-statistic')?.attribute('page-count')) || undefined,
    extra: {
      description: text('description'),
      lastModifiedBy: text('creator'),
      application: text('generator'),
      custom: Object.fromEntries(meta.children('user-defined').map((it) => [it.attribute('name'), it.text])),
    },
  };
}

const isInHiddenSection = ({ parent }: XmlElement): boolean =>
  parent !== undefined &&
  ((parent.name === 'section' && parent.attribute('display') === 'none') || isInHiddenSection(parent));

/** Every spreadsheet has margins such as "Page 1" and "???", whose fields are filled in only as it is printed. */
const hasPrintField = (paragraph: XmlElement): boolean =>
  ['page-number', 'sheet-name', 'date', 'time', 'title', 'file-name'].some((field) => paragraph.first(field));

class OdfReader {
  readonly #styles = new OdfStyles();
  readonly body: OdfBody;
  readonly #masters = new Map<string | undefined, XmlElement>();
  readonly #declared = new Map<string, string>();
  readonly #isSpreadsheet: boolean;
  #pages = 0;

  constructor(
    private readonly input: ExtractorInput,
    private readonly sink: Sink,
  ) {
    this.body = new OdfBody(this.#styles, sink);
    this.#isSpreadsheet = /spreadsheet|calc/.test(input.type.mime);
  }

  async read(chunks: Chunks): Promise<void> {
    for await (const batch of streamXml(chunks, this.input, WANTED)) {
      for (const element of batch) this.#take(element);
      if (!this.input.wantsText && batch.some(({ name }) => name === 'body')) return;
    }
    this.body.asides.writeTo(this.sink);
  }

  finish(): void {
    this.#writeMargins('footer');
    if (this.input.wantsText) this.sink.metadata({ pages: this.#pages || undefined });
  }

  #take(element: XmlElement): void {
    const { sink, body } = this;
    const { name } = element;
    if (name === 'meta') sink.metadata(factsOf(element));
    else if (name === 'style' || name === 'list-style') this.#styles.add(element);
    else if (name === 'master-page') this.#masters.set(element.attribute('name'), element);
    else if (name.endsWith('-decl')) this.#declared.set(`${name} ${element.attribute('name')}`, element.text);
    else if (name === 'body') {
      if (!this.#isSpreadsheet) this.#writeMargins('header');
    } else if (name === 'page') this.#writePage(element);
    else if (name === 'table' && this.#isSpreadsheet && !element.ancestor('table')) {
      body.asides.writeTo(sink);
      this.#pages++;
      startSheet(element.attribute('name') ?? '', sink);
    } else if (name === 'table') sink.endTable();
    else if ((name === 'math' || element.ancestor('body')) && !isInHiddenSection(element)) body.write(element, sink);
  }

  #writePage(page: XmlElement): void {
    const { sink, body } = this;
    this.#pages++;
    sink.page();
    const isTitle = (shape: XmlElement): number => Number(shape.attribute('class') === 'title');
    for (const shape of page.elements.sort((first, second) => isTitle(second) - isTitle(first)))
      body.write(shape, sink);
    for (const shape of this.#masters.get(page.attribute('master-page-name'))?.elements ?? []) {
      // Its other placeholders hold only prompts.
      if (shape.name !== 'notes' && ['footer', 'header', undefined].includes(shape.attribute('class')))
        body.write(shape, sink);
    }
    for (const kind of DECLARATIONS)
      sink.paragraph(this.#declared.get(`${kind}-decl ${page.attribute(`use-${kind}-name`)}`) ?? '');
    body.asides.writeTo(sink);
  }

  #writeMargins(kind: 'header' | 'footer'): void {
    const out = withoutRepeats(this.sink);
    const kinds = this.#isSpreadsheet ? /^(header|footer)/ : new RegExp(`^${kind}`);
    for (const margin of [...this.#masters.values()].flatMap(({ elements }) => elements)) {
      if (!kinds.test(margin.name) || margin.attribute('display') === 'false') continue;
      if (!this.#isSpreadsheet) this.body.write(margin, out);
      else for (const paragraph of margin.all('p')) if (!hasPrintField(paragraph)) this.body.write(paragraph, out);
    }
  }
}

async function readSubdocument(chunks: Chunks, input: ExtractorInput, sink: Sink): Promise<Deferred> {
  const [blocks, body] = [new Deferred(), new OdfBody(new OdfStyles(), sink)];
  for await (const batch of streamXml(chunks, input, WANTED)) {
    for (const element of batch) if (element.name === 'math' || element.ancestor('body')) body.write(element, blocks);
  }
  blocks.endTable();
  body.asides.writeTo(blocks);
  return blocks;
}

async function readPackage(reader: OdfReader, input: ExtractorInput, sink: Sink): Promise<void> {
  const zip = await Zip.open(input, sink);
  const optional = (path: string) => salvaging(path, sink, () => reader.read(zip.chunks(path)));
  const manifest = await salvaging('The manifest', sink, () => joined(zip.chunks('META-INF/manifest.xml')));
  if (manifest && /[<:]encryption-data\b/.test(latin1(manifest))) throw encrypted('The document');
  if (!zip.has('content.xml')) throw damaged('The document has no content.xml');
  await optional('meta.xml');
  if (!input.wantsText) return;
  await optional('styles.xml');
  for (const entry of zip.entries.filter(({ name }) => name.endsWith('/content.xml'))) {
    const blocks = await salvaging(entry.name, sink, () => readSubdocument(zip.chunks(entry), input, sink));
    if (blocks) reader.body.subdocuments.set(entry.name.slice(0, -'/content.xml'.length), blocks);
  }
  await reader.read(zip.chunks('content.xml'));
  for (const path of [...reader.body.objects].filter((it) => zip.has(it))) {
    await (await import('../ole/objects.js')).embedObjectFile(() => joined(zip.chunks(path)), input, sink);
  }
}

export async function extract(input: ExtractorInput, sink: Sink): Promise<void> {
  const reader = new OdfReader(input, sink);
  if (input.type.mime.endsWith('flat-xml')) await reader.read([await input.bytes()]);
  else await readPackage(reader, input, sink);
  sink.endPage();
  reader.finish();
}
