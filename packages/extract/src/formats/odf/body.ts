// OpenDocument 1.3 Part 3: text (5 to 7), tables (9) and drawings (10). OpenOffice.org 1 used nearly the same names.
import { type Blocks, Cell, Deferred, type Role, writeBlock } from '../shared/blocks.js';
import { Line, type Spans } from '../shared/line.js';
import { LIST_LEVELS, type List } from '../shared/numbering.js';
import { MAX_COLUMNS } from '../spreadsheet/sheet.js';
import type { XmlElement } from '../xml/element.js';
import type { OdfStyles } from './styles.js';

const names = (list: string): ReadonlySet<string> => new Set(list.split(' '));
export const LISTS = names('list ordered-list unordered-list');
/** Styles, data, scripts, descriptions of pictures, and what only a program needs. */
const UNSHOWN = names(
  'automatic-styles styles master-styles settings binary-data script scripts event-listeners forms number note-citation footnote-citation endnote-citation ' +
    'table-of-content-source content-validations enhanced-geometry annotation-end page-thumbnail',
);
/** Pictures have a `title` and a `desc` too, but a field or a chart's title is text. */
const isDescription = ({ qualifiedName }: XmlElement): boolean =>
  qualifiedName === 'svg:title' || qualifiedName === 'svg:desc';
export const CHANGES = names('tracked-changes change-start change-end');
const NOTES = names('note footnote endnote');
const SPACES: ReadonlyMap<string, string> = new Map(
  Object.entries({ tab: '\t', 'tab-stop': '\t', 'line-break': '\n' }),
);
const MAX_SPACES = 256;
const SLIDE_HEADING_LEVEL = 2;

const countOf = (element: XmlElement, attribute: string): number =>
  Math.max(1, Number(element.attribute(attribute)) >>> 0);

export class OdfBody {
  /** Notes and comments, which follow their page or the whole text. */
  readonly asides = new Deferred();
  /** The charts, formulas and the like of the package, by path, read ahead so that each is written at its place. */
  readonly subdocuments = new Map<string, Deferred>();
  /** The paths of the other objects. */
  readonly objects = new Set<string>();
  /** In a flat file LibreOffice leaves deleted text in place, between two marks that have the id of a deletion. */
  readonly #deletions = new Set<string | undefined>();
  readonly #openDeletions = new Set<string | undefined>();

  constructor(
    private readonly styles: OdfStyles,
    private readonly sink: Blocks,
  ) {}

  write(element: XmlElement, out: Blocks, role: Role = {}): void {
    const { name } = element;
    if (UNSHOWN.has(name) || (name === 'section' && element.attribute('display') === 'none')) return;
    if (CHANGES.has(name)) this.#noteChange(element);
    else if (name === 'p' || name === 'h') this.#paragraph(element, out, role);
    else if (LISTS.has(name)) this.#list(element, this.styles.listOf(element), 0, out);
    else if (name === 'table-row') this.#row(element, out);
    else if (name === 'math') out.paragraph(element.first('annotation')?.text ?? element.text.replace(/\s+/g, ' '));
    else if (name === 'annotation' && out !== this.asides) this.write(element, this.asides);
    else {
      const href = name === 'object' || name === 'object-ole' ? element.attribute('href') : undefined;
      if (href) this.#object(href.replace(/^#?(\.\/)?|\/$/g, ''), out);
      const inner = element.attribute('class') === 'title' ? { heading: SLIDE_HEADING_LEVEL } : role;
      for (const child of element.elements) this.write(child, out, inner);
      if (name === 'table') out.endTable();
    }
  }

  #object(path: string, out: Blocks): void {
    const subdocument = this.subdocuments.get(path);
    if (subdocument) subdocument.writeTo(out);
    else this.objects.add(path);
  }

  #noteChange(element: XmlElement): void {
    const id = element.attribute('change-id');
    if (element.name === 'change-end') this.#openDeletions.delete(id);
    else if (id !== undefined && this.#deletions.has(id)) this.#openDeletions.add(id);
    for (const region of element.children('changed-region'))
      if (region.child('deletion')) this.#deletions.add(region.attribute('id'));
  }

  #paragraph(element: XmlElement, out: Blocks, role: Role, prefix = ''): void {
    const [line, floating] = [new Line(), new Deferred()];
    line.add(prefix);
    this.#inline(element, line, floating, undefined);
    const level = Number(element.attribute('outline-level') ?? element.attribute('level')) || 1;
    const heading = element.name === 'h' ? level : this.styles.isTitle(element) ? 1 : role.heading;
    writeBlock(out, line.take(), { ...role, heading });
    floating.writeTo(out);
  }

  #inline(parent: XmlElement, line: Line, floating: Blocks, href: string | undefined): void {
    if (this.styles.isHidden(parent)) return;
    for (const node of parent.nodes) {
      if (typeof node !== 'string' && CHANGES.has(node.name)) this.#noteChange(node);
      else if (this.#openDeletions.size > 0) {
        if (typeof node !== 'string') this.#inline(node, line, floating, href);
      } else if (typeof node === 'string') line.add(node.replace(/[ \t\r\n]+/g, ' '), href);
      else if (node.name === 's') line.add(' '.repeat(Math.min(countOf(node, 'c'), MAX_SPACES)), href);
      else if (SPACES.has(node.name)) line.add(SPACES.get(node.name) as string);
      else if (NOTES.has(node.name)) line.add(this.#note(node));
      else if (node.name === 'ruby-text') line.add(` (${node.text})`, href);
      else if (node.name === 'annotation' || node.qualifiedName.startsWith('draw:')) this.write(node, floating);
      else if (!UNSHOWN.has(node.name) && !isDescription(node) && node.attribute('is-hidden') !== 'true') {
        this.#inline(node, line, floating, node.name === 'a' ? node.attribute('href') : href);
      }
    }
  }

  /** Returns its mark. */
  #note(note: XmlElement): string {
    const mark = `[${note.child(`${note.name}-citation`)?.text.trim() ?? '*'}]`;
    note.child(`${note.name}-body`)?.elements.forEach((block, index) => {
      if (index === 0 && block.name === 'p') this.#paragraph(block, this.asides, {}, `${mark} `);
      else this.write(block, this.asides);
    });
    return mark;
  }

  #list(element: XmlElement, list: List, level: number, out: Blocks): void {
    for (const item of element.elements) {
      const blocks = item.elements.filter(({ name }) => !UNSHOWN.has(name) && name !== 'soft-page-break');
      blocks.forEach((block, index) => {
        if (LISTS.has(block.name)) this.#list(block, list, Math.min(level + 1, LIST_LEVELS - 1), out);
        else this.write(block, out, index === 0 && item.name === 'list-item' ? { list: list.next(level) } : {});
      });
    }
  }

  #row(row: XmlElement, out: Blocks): void {
    const cells: (Spans | string)[] = [];
    let column = 0;
    for (const element of row.elements) {
      const cell = new Cell();
      // A shape is anchored in a cell, but is no part of it.
      for (const child of element.elements)
        this.write(child, child.qualifiedName.startsWith('draw:') ? this.asides : cell);
      const shown = cell.take();
      const value =
        element.nodes.length === 0
          ? ['string-value', 'date-value', 'value'].map((it) => element.attribute(it)).find(Boolean)
          : '';
      const end = Math.min(column + countOf(element, 'number-columns-repeated'), MAX_COLUMNS);
      const content = element.name === 'table-cell' && (shown.length > 0 ? shown : value);
      // Repeats inside repeats would multiply, and only the sink can bound them.
      const filledEnd = out === this.sink ? end : Math.min(end, column + 1);
      for (; content && column < filledEnd; column++) cells[column] = content;
      column = end;
    }
    for (let left = cells.length > 0 ? countOf(row, 'number-rows-repeated') : 0; left > 0; left--) {
      out.row(cells);
      if (out !== this.sink) break;
    }
  }
}
