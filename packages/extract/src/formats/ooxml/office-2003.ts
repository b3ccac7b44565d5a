// The single-file XML formats of Word and Excel 2003 (Office 2003 XML Reference Schemas).
import type { Metadata } from '../../extraction.js';
import type { ExtractorInput, Sink } from '../../extractor.js';
import { Deferred } from '../shared/blocks.js';
import { isoDate, keywordsOf, numberOf } from '../shared/values.js';
import { NumberFormats, serialOfDate } from '../spreadsheet/cells.js';
import { MAX_COLUMNS, startSheet, writeMargin } from '../spreadsheet/sheet.js';
import type { XmlElement } from '../xml/element.js';
import { streamXml, type Wanted } from '../xml/parse.js';
import { Graphics } from './drawing.js';
import { Package, Part } from './package.js';
import { NoteMarks, WordStory } from './word-story.js';
import { WordStyles } from './word-styles.js';

const whole = (names: string): Wanted => Object.fromEntries(names.split(' ').map((name) => [name, 'whole']));
const WANTED: Wanted = {
  ...whole('DocumentProperties style p tr Style Row Header Footer'),
  tbl: 'start',
  Worksheet: 'start',
};
const NAMED_FORMATS: ReadonlyMap<string | undefined, string> = new Map(
  Object.entries({
    'General Number': 'General',
    'General Date': 'm/d/yy h:mm',
    'Long Date': 'dddd, mmmm d, yyyy',
    'Medium Date': 'd-mmm-yy',
    'Short Date': 'm/d/yy',
    'Long Time': 'h:mm:ss AM/PM',
    'Medium Time': 'h:mm AM/PM',
    'Short Time': 'h:mm',
    Currency: '$#,##0.00',
    'Euro Currency': '€#,##0.00',
    Fixed: '0.00',
    Standard: '#,##0.00',
    Percent: '0.00%',
    Scientific: '0.00E+00',
    'Yes/No': '"Yes";"Yes";"No"',
    'True/False': '"True";"True";"False"',
    'On/Off': '"On";"On";"Off"',
  }),
);

function factsOf(properties: XmlElement): Metadata {
  const text = (name: string): string | undefined => properties.child(name)?.text;
  return {
    title: text('Title'),
    author: text('Author'),
    subject: text('Subject'),
    keywords: keywordsOf(text('Keywords')),
    created: isoDate(text('Created')),
    modified: isoDate(text('LastSaved')),
    pages: numberOf(text('Pages')),
    extra: { description: text('Description'), lastModifiedBy: text('LastAuthor'), company: text('Company') },
  };
}

class Sheets {
  readonly #codes = new Map<string | undefined, string | undefined>();
  readonly #formats = new NumberFormats();

  addStyle(style: XmlElement): void {
    const code = style.child('NumberFormat')?.attribute('Format');
    this.#codes.set(
      style.attribute('ID'),
      NAMED_FORMATS.get(code) ?? code ?? this.#codes.get(style.attribute('Parent')),
    );
  }

  writeRow(row: XmlElement, sink: Sink, comments: Deferred): void {
    const cells: (string | [{ text: string; href: string }])[] = [];
    let column = 0;
    for (const cell of row.children('Cell')) {
      column = Math.max(column, (Number(cell.attribute('Index')) >>> 0) - 1);
      const text = this.#shown(
        cell.child('Data'),
        this.#codes.get(cell.attribute('StyleID') ?? row.attribute('StyleID')),
      );
      const href = cell.attribute('HRef');
      if (column < MAX_COLUMNS) cells[column] = href ? [{ text, href }] : text;
      if (cell.child('Comment')) comments.paragraph(cell.child('Comment')?.text ?? '');
      column += 1 + (Number(cell.attribute('MergeAcross')) >>> 0);
    }
    sink.row(cells);
  }

  #shown(data: XmlElement | undefined, code: string | undefined): string {
    const [type, text] = [data?.attribute('Type'), data?.text ?? ''];
    if (type === 'Boolean') return text === '1' ? 'TRUE' : 'FALSE';
    if (type === 'DateTime') return code ? this.#formats.byCode(serialOfDate(text), code) : text;
    return type === 'Number' && text ? this.#formats.byCode(Number(text), code) : text;
  }
}

export async function extract(input: ExtractorInput, sink: Sink): Promise<void> {
  const noParts = new Package({ has: () => false, chunks: async function* () {} }, input, sink);
  const [styles, sheets, asides] = [new WordStyles(), new Sheets(), new Deferred()];
  const story = new WordStory(styles, new NoteMarks(), await Graphics.of(new Part(noParts, '', new Map())), asides);
  let sheet = '';
  for await (const batch of streamXml([await input.bytes()], input, WANTED)) {
    for (const element of batch) {
      const { name } = element;
      if (name === 'DocumentProperties') sink.metadata(factsOf(element));
      else if (name === 'style') styles.add(element);
      else if (name === 'Style') sheets.addStyle(element);
      else if (!input.wantsText) return;
      else if (name === 'tbl') sink.endTable();
      else if (name === 'Row') sheets.writeRow(element, sink, asides);
      else if (name === 'Header' || name === 'Footer') writeMargin(element.attribute('Data') ?? '', sheet, asides);
      else if (name === 'Worksheet') {
        asides.writeTo(sink);
        sheet = element.attribute('Name') ?? '';
        startSheet(sheet, sink);
      } else {
        // The last paragraph of a section holds its headers and footers.
        for (const margin of element.child('pPr', 'sectPr')?.elements ?? []) story.write(margin, asides);
        story.write(element, sink);
      }
    }
  }
  asides.writeTo(sink);
}
