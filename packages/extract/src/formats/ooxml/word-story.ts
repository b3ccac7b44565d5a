// WordprocessingML (ECMA-376 Part 1, 17), and its forerunner in Word 2003.
import { type Blocks, Cell, Deferred, writeBlock } from '../shared/blocks.js';
import { Fields, hrefOfField } from '../shared/fields.js';
import { Line } from '../shared/line.js';
import { noteMark } from '../shared/numbering.js';
import { symbolOf } from '../shared/symbol-font.js';
import type { XmlElement } from '../xml/element.js';
import { chosenOf, type Graphics, writeTextBody } from './drawing.js';
import { settingOf, switchOf, type WordStyles } from './word-styles.js';

const MAX_TABLE_COLUMNS = 63;
const CHARACTERS: ReadonlyMap<string, string> = new Map(
  Object.entries({ tab: '\t', ptab: '\t', br: '\n', cr: '\n', noBreakHyphen: '\u2011' }),
);
/** Deleted revisions, pictures as base64, and properties. */
const UNSHOWN = /^(del|moveFrom|binData|delText|delInstrText|fldData)$|Pr(Ex)?$/;

export const isUnshown = (element: XmlElement): boolean =>
  UNSHOWN.test(element.name) || (element.name === 'annotation' && element.attribute('type') === 'Word.Deletion');

/** The numbers of footnotes and endnotes, in the order of their references. */
export class NoteMarks {
  readonly #marks = new Map<string, string>();
  readonly #counts = { footnote: 0, endnote: 0 };

  assign(kind: 'footnote' | 'endnote', id: string | undefined): string {
    const mark = noteMark(++this.#counts[kind], kind === 'endnote');
    this.#marks.set(`${kind} ${id}`, mark);
    return mark;
  }

  /** `undefined` for a note that no shown text refers to; empty for one with a mark of its own. */
  of(note: XmlElement | undefined): string | undefined {
    return this.#marks.get(`${note?.name} ${note?.attribute('id')}`);
  }

  assignOwn(kind: string, id: string | undefined): void {
    this.#marks.set(`${kind} ${id}`, '');
  }
}

/** What is being gathered for one paragraph. */
interface Paragraph {
  line: Line;
  properties: XmlElement | undefined;
  /** Text boxes and charts that are anchored in it. */
  floating: Deferred;
}

function formValueOf(data: XmlElement | undefined): string {
  const [box, list] = [data?.child('checkBox'), data?.child('ddList')];
  if (box) return (switchOf(box, 'checked') ?? switchOf(box, 'default')) ? '☒' : '☐';
  const chosen = Number(settingOf(list, 'result') ?? settingOf(list, 'default') ?? 0);
  return list?.children('listEntry')[chosen]?.attribute('val') ?? '';
}

/** The reading that stands above a word follows it. */
function rubyText(ruby: XmlElement): string {
  const [base, reading] = ['rubyBase', 'rt'].map((name) =>
    (ruby.child(name)?.all('t') ?? []).map(({ text }) => text).join(''),
  );
  return reading ? `${base} (${reading})` : (base ?? '');
}

/** One flow of text: the body, a header, the notes, a text box. */
export class WordStory {
  readonly #fields = new Fields();

  /** `asides` takes the notes and comments that Word 2003 keeps inside the text. */
  constructor(
    private readonly styles: WordStyles,
    private readonly marks: NoteMarks,
    private readonly graphics: Graphics,
    private readonly asides: Blocks,
  ) {}

  write(element: XmlElement, out: Blocks): void {
    if (element.name === 'p') this.#paragraph(element, out);
    else if (element.name === 'tr') this.#row(element, out);
    else if (!isUnshown(element)) {
      const parent = element.name === 'AlternateContent' ? chosenOf(element) : element;
      for (const child of parent?.elements ?? []) this.write(child, out);
      if (element.name === 'tbl') out.endTable();
    }
  }

  #row(row: XmlElement, out: Blocks): void {
    if (row.child('trPr', 'del')) return;
    const gap = (count: number): string[] => Array.from({ length: Math.min(count, MAX_TABLE_COLUMNS) }, () => '');
    const cells = row.all('tc').flatMap((element) => {
      const cell = new Cell();
      this.write(element, cell);
      return [cell.take(), ...gap(Number(settingOf(element.child('tcPr'), 'gridSpan') ?? 1) - 1)];
    });
    out.row([...gap(Number(settingOf(row.child('trPr'), 'gridBefore') ?? 0)), ...cells]);
  }

  #paragraph(element: XmlElement, out: Blocks): void {
    const properties = element.child('pPr');
    const paragraph = { line: new Line(), properties, floating: new Deferred() };
    this.#inline(element, paragraph, undefined);
    this.#fields.dropUnfinished();
    const isDeleted =
      paragraph.line.isEmpty && (properties?.child('rPr', 'del') ?? properties?.child('rPr', 'moveFrom'));
    if (!isDeleted) writeBlock(out, paragraph.line.take(), this.styles.roleOf(properties));
    paragraph.floating.writeTo(out);
  }

  #inline(parent: XmlElement | undefined, paragraph: Paragraph, href: string | undefined, isHidden = false): void {
    this.graphics.part.pack.input.checkpoint();
    const fields = this.#fields;
    const add = (text: string): void => {
      if (fields.isHiding) fields.instruct(text);
      else if (!isHidden) paragraph.line.add(text, href ?? fields.href);
    };
    for (const element of parent?.nodes ?? []) {
      if (typeof element === 'string') continue;
      const { name } = element;
      if (name === 't') add(element.text);
      else if (name === 'r')
        this.#inline(element, paragraph, href, this.styles.isHidden(element.child('rPr'), paragraph.properties));
      else if (name === 'instrText') fields.instruct(element.text);
      else if (name === 'fldChar') this.#fieldMark(element, add);
      else if (isHidden || isUnshown(element)) continue;
      else if (name === 'AlternateContent') this.#inline(chosenOf(element), paragraph, href);
      else if (name === 'ruby') add(rubyText(element));
      else {
        // The denominator of a fraction.
        if (name === 'den') add('/');
        const text = this.#leaf(element, paragraph.floating);
        if (text !== undefined) add(text);
        else this.#inline(element, paragraph, this.#hrefOf(element) ?? href);
      }
    }
  }

  #fieldMark(mark: XmlElement, add: (text: string) => void): void {
    const kind = mark.attribute('fldCharType');
    if (kind === 'separate') this.#fields.separate();
    else if (kind === 'end') add(this.#fields.end());
    else {
      add(formValueOf(mark.child('ffData')));
      this.#fields.begin();
    }
  }

  #hrefOf(element: XmlElement): string | undefined {
    if (element.name === 'fldSimple') return hrefOfField(element.attribute('instr') ?? '');
    if (element.name === 'hlink') return element.attribute('dest');
    if (element.name !== 'hyperlink') return undefined;
    const [address, anchor] = [this.graphics.part.hrefOf(element.attribute('id')), element.attribute('anchor')];
    return address && anchor ? `${address}#${anchor}` : address;
  }

  /** The text that an element puts in the line, or `undefined` if that is up to its children. */
  #leaf(element: XmlElement, floating: Blocks): string | undefined {
    const { name } = element;
    switch (name) {
      case 'sym':
        return symbolOf(Number.parseInt(element.attribute('char') ?? '', 16) || 0, element.attribute('font') ?? '');
      case 'footnoteReference':
      case 'endnoteReference': {
        const [kind, id] = [name === 'footnoteReference' ? 'footnote' : 'endnote', element.attribute('id')] as const;
        if (!/^(1|true|on)$/.test(element.attribute('customMarkFollows') ?? '')) return this.marks.assign(kind, id);
        this.marks.assignOwn(kind, id);
        return '';
      }
      case 'footnoteRef':
      case 'endnoteRef':
        return this.marks.of(element.ancestor(name.slice(0, -'Ref'.length))) ?? '';
      case 'footnote':
      case 'endnote': {
        const mark = this.marks.assign(name, element.attribute('id'));
        this.#writeApart(element, this.asides);
        return mark;
      }
      case 'annotation':
        if (element.attribute('type') !== 'Word.Comment') return undefined;
        return this.#writeApart(element, this.asides);
      case 'txbxContent':
        return this.#writeApart(element, floating);
      case 'textpath':
        floating.paragraph(element.attribute('string') ?? '');
        return '';
      case 'txBody':
        writeTextBody(element, this.graphics.part, floating);
        return '';
      default:
        return CHARACTERS.get(name) ?? (this.graphics.writeReferenced(element, floating) ? '' : undefined);
    }
  }

  /** Returns the text that it leaves in the line: none. */
  #writeApart(element: XmlElement, out: Blocks): string {
    new WordStory(this.styles, this.marks, this.graphics, this.asides).write(element, out);
    return '';
  }
}
