// DrawingML (ECMA-376 Part 1, 20 and 21): the text of shapes, tables, charts and diagrams.
import type { ListItemOptions } from '../../extractor.js';
import { type Blocks, Cell, Deferred, writeBlock } from '../shared/blocks.js';
import { Line, type Spans } from '../shared/line.js';
import { formatNumber, LIST_LEVELS } from '../shared/numbering.js';
import type { XmlElement } from '../xml/element.js';
import type { Part } from './package.js';

/** What makes an alternative one that we can read. */
const READABLE = ['t', 'txbxContent', 'chart', 'relIds'];

/** Markup compatibility (Part 3): one of the alternatives, never both. */
export function chosenOf(alternatives: XmlElement): XmlElement | undefined {
  const choice = alternatives.child('Choice');
  return READABLE.some((name) => choice?.first(name)) ? choice : (alternatives.child('Fallback') ?? choice);
}

function spansOf(paragraph: XmlElement, part?: Part): Spans {
  const line = new Line();
  const add = (parent: XmlElement | undefined): void => {
    const href = part?.hrefOf(parent?.child('rPr', 'hlinkClick')?.attribute('id'));
    for (const child of parent?.elements ?? []) {
      if (child.name === 'br') line.add('\n');
      else if (child.name === 'AlternateContent') add(chosenOf(child));
      else if (child.name !== 't') add(child);
      else line.add(child.text, href);
    }
  };
  add(paragraph);
  return line.take();
}

const BULLETS = ['buNone', 'buChar', 'buBlip', 'buAutoNum'];
const bulletOf = (properties: XmlElement | undefined) =>
  properties?.elements.find(({ name }) => BULLETS.includes(name));

/** `scheme` is such as `romanUcParenR`. */
function autoNumber(number: number, scheme: string): string {
  const letterCase = scheme.includes('Uc') ? 'upper' : 'lower';
  const format = scheme.startsWith('alpha')
    ? `${letterCase}Letter`
    : scheme.startsWith('roman')
      ? `${letterCase}Roman`
      : '';
  const text = formatNumber(number, format);
  if (scheme.endsWith('ParenBoth')) return `(${text})`;
  return text + (scheme.endsWith('ParenR') ? ')' : scheme.endsWith('Plain') ? '' : '.');
}

/** `inherited` holds the list styles that the body takes its bullets from, nearest first. */
export function writeTextBody(
  body: XmlElement | undefined,
  part: Part | undefined,
  out: Blocks,
  inherited: readonly (XmlElement | undefined)[] = [],
): void {
  const styles = [body?.child('lstStyle'), ...inherited];
  const counts: number[] = [];
  for (const paragraph of body?.children('p') ?? []) {
    part?.pack.input.checkpoint();
    const spans = spansOf(paragraph, part);
    if (spans.length === 0) continue;
    const properties = paragraph.child('pPr');
    const level = Math.min(Number(properties?.attribute('lvl')) >>> 0, LIST_LEVELS - 1);
    const bullet = [properties, ...styles.map((style) => style?.child(`lvl${level + 1}pPr`))]
      .map(bulletOf)
      .find(Boolean);
    const list: ListItemOptions | undefined = bullet && bullet.name !== 'buNone' ? { level } : undefined;
    counts.length = bullet?.name === 'buAutoNum' ? level + 1 : level;
    if (list && bullet?.name === 'buAutoNum') {
      counts[level] = (counts[level] ?? (Number(bullet.attribute('startAt')) || 1) - 1) + 1;
      list.marker = autoNumber(counts[level], bullet.attribute('type') ?? '');
    }
    writeBlock(out, spans, { list });
  }
}

function writeTable(table: XmlElement, part: Part, out: Blocks): void {
  for (const row of table.children('tr')) {
    out.row(
      row.children('tc').map((element) => {
        const cell = new Cell();
        writeTextBody(element.child('txBody'), part, cell);
        return cell.take();
      }),
    );
  }
  out.endTable();
}

/** The charts and diagrams of a part, read ahead so that each can be written at its place. */
export class Graphics {
  static async of(part: Part): Promise<Graphics> {
    const byPath = new Map<string, Deferred>();
    for (const path of part.related('chart', 'chartEx', 'diagramData')) {
      const root = await part.pack.xml(path);
      const blocks = new Deferred();
      if (root?.name === 'dataModel')
        for (const point of root.all('pt')) writeTextBody(point.child('t'), undefined, blocks);
      else if (root) (await import('./chart.js')).writeChart(root, blocks, part.pack.input);
      byPath.set(path, blocks);
    }
    return new Graphics(part, byPath);
  }

  private constructor(
    readonly part: Part,
    private readonly byPath: ReadonlyMap<string, Deferred>,
  ) {}

  /** Writes the chart or diagram that an element refers to. `false` if it is no such element. */
  writeReferenced(element: XmlElement, out: Blocks): boolean {
    if (element.name !== 'chart' && element.name !== 'relIds') return false;
    this.byPath.get(this.part.pathOf(element, element.name === 'chart' ? 'id' : 'dm') ?? '')?.writeTo(out);
    return true;
  }

  /** Every shape below an element, in groups too. `writeShape` decides how one with text is written. */
  writeShapes(parent: XmlElement | undefined, out: Blocks, writeShape?: (shape: XmlElement) => void): void {
    for (const element of parent?.elements ?? []) {
      if (element.name === 'sp' && writeShape) writeShape(element);
      else if (element.name === 'txBody') writeTextBody(element, this.part, out);
      else if (element.name === 'tbl') writeTable(element, this.part, out);
      else if (element.name === 'AlternateContent') this.writeShapes(chosenOf(element), out, writeShape);
      else if (!this.writeReferenced(element, out)) this.writeShapes(element, out, writeShape);
    }
  }
}
