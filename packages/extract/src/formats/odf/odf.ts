// OpenDocument 1.3, as a package (Part 2) or as one XML file.
import { damaged, encrypted } from '../../errors.js';
import type { Metadata } from '../../extraction.js';
import type { ExtractorInput, Sink } from '../../extractor.js';
import { withoutRepeats } from '../shared/blocks.js';
import { latin1 } from '../shared/bytes.js';
import { joined, Zip } from '../shared/containers.js';
import { salvaging } from '../shared/salvage.js';
import { isoDate, numberOf } from '../shared/values.js';
import { startSheet } from '../spreadsheet/sheet.js';
import type { XmlElement } from '../xml/element.js';
import { type Chunks, streamXml, type Wanted } from '../xml/parse.js';
import { LISTS, OdfBody } from './body.js';
import { OdfStyles } from './styles.js';

const WHOLE = [
  ...'meta style list-style master-page footer-decl header-decl date-time-decl'.split(' '),
  ...'p h table-row page math object object-ole'.split(' '),
  ...'tracked-changes table-of-content-source content-validations forms'.split(' '),
  ...LISTS,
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

  /** `isObject` marks a chart or the like inside the document, which starts no page. */
  async read(chunks: Chunks, isObject = false): Promise<void> {
    for await (const batch of streamXml(chunks, this.input, WANTED)) {
      for (const element of batch) this.#take(element, isObject);
      if (!this.input.wantsText && batch.some(({ name }) => name === 'body')) return;
    }
    this.body.asides.writeTo(this.sink);
  }

  finish(): void {
    this.#writeMargins('footer');
    if (this.input.wantsText) this.sink.metadata({ pages: this.#pages || undefined });
  }

  #take(element: XmlElement, isObject: boolean): void {
    const { sink, body } = this;
    const { name } = element;
    if (name === 'meta') sink.metadata(factsOf(element));
    else if (name === 'style' || name === 'list-style') this.#styles.add(element);
    else if (name === 'master-page') this.#masters.set(element.attribute('name'), element);
    else if (name.endsWith('-decl')) this.#declared.set(`${name} ${element.attribute('name')}`, element.text);
    else if (name === 'body') {
      if (!isObject && !this.#isSpreadsheet) this.#writeMargins('header');
    } else if (isObject && name === 'page') body.write(element, sink);
    else if (name === 'page') this.#writePage(element);
    else if (name === 'table' && this.#isSpreadsheet && !isObject && !element.ancestor('table')) {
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

async function readPackage(reader: OdfReader, input: ExtractorInput, sink: Sink): Promise<void> {
  const zip = await Zip.open(input);
  const optional = (path: string, isObject = false) =>
    salvaging(path, sink, () => reader.read(zip.chunks(path), isObject));
  const manifest = await salvaging('The manifest', sink, () => joined(zip.chunks('META-INF/manifest.xml')));
  if (manifest && /[<:]encryption-data\b/.test(latin1(manifest))) throw encrypted('The document');
  if (!zip.has('content.xml')) throw damaged('The document has no content.xml');
  await optional('meta.xml');
  if (!input.wantsText) return;
  await optional('styles.xml');
  await reader.read(zip.chunks('content.xml'));
  sink.endPage();
  for (const href of [...reader.body.objects]) {
    const path = href.replace(/^#?(\.\/)?|\/$/g, '');
    if (zip.has(`${path}/content.xml`)) await optional(`${path}/content.xml`, true);
    else if (zip.has(path))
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
