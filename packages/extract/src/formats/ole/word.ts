// [MS-DOC]: Word 97 to 2003, and Word 2, 6 and 95.
import { encrypted } from '../../errors.js';
import type { ExtractorInput, Sink } from '../../extractor.js';
import { type Blocks, Cell, withoutRepeats, writeBlock } from '../shared/blocks.js';
import { NO_BYTES, u32 } from '../shared/bytes.js';
import { Fields } from '../shared/fields.js';
import { Line, type Spans } from '../shared/line.js';
import { noteMark } from '../shared/numbering.js';
import { embedObject } from './objects.js';
import { readSummary } from './properties.js';
import { isCompoundFile, openStorage } from './storage.js';
import { type StoryName, TABLE, tableStreamOf, WordFile } from './word-file.js';
import { ParagraphFormats, unshownOf } from './word-formatting.js';

const MARK = {
  note: 0x02,
  cell: 0x07,
  section: 0x0c,
  paragraph: 0x0d,
  fieldBegin: 0x13,
  fieldSeparator: 0x14,
  fieldEnd: 0x15,
};
const CONTROL_TEXT: Readonly<Record<number, string>> = { 9: '\t', 11: '\n', 14: '\n', 30: '\u2011' };
const FLOWS: readonly StoryName[] = ['body', 'boxes', 'footnotes', 'endnotes', 'comments'];
/** The separators of notes come first. Then each section has six margins, of which these are footers. */
const MARGINS_PER_SECTION = 6;
const FOOTERS = [2, 3, 5];

class WordText {
  readonly text: string;
  readonly #decode: (run: string) => string;
  readonly #unshown: Uint8Array;
  readonly #footnoteMarks = new Set<number>();

  constructor(
    private readonly file: WordFile,
    private readonly formats: ParagraphFormats,
  ) {
    this.text = file.text();
    this.#decode = file.decoder(this.text);
    this.#unshown = unshownOf(file, this.text.length);
    const marks = file.table(TABLE.footnoteMarks);
    const count = Math.min((marks.length - 4) / 6, file.input.limits.elements);
    for (let index = 0; index < count; index++) this.#footnoteMarks.add(u32(marks, 4 * index));
  }

  /** Headers or footers. An old file does not say which is which, so all count as headers. */
  writeMargins(areFooters: boolean, sink: Blocks): void {
    const { file } = this;
    const out = withoutRepeats(sink);
    const { start } = file.stories.margins;
    const parts = file.isOld ? NO_BYTES : file.table(TABLE.marginParts);
    if (parts.length === 0 && !areFooters) this.write('margins', out);
    for (let index = MARGINS_PER_SECTION, reached = 0; 4 * index + 8 <= parts.length; index++) {
      const from = Math.max(reached, u32(parts, 4 * index));
      reached = Math.max(from, u32(parts, 4 * index + 4));
      const isWanted = reached > from && FOOTERS.includes(index % MARGINS_PER_SECTION) === areFooters;
      if (isWanted) this.write('margins', out, start + from, start + reached);
    }
    if (!areFooters) this.write('marginBoxes', out);
  }

  write(story: StoryName, out: Blocks, start = this.file.stories[story].start, until = this.text.length): void {
    const { text } = this;
    const unshown = this.#unshown;
    const end = Math.min(this.file.stories[story].end, text.length, until);
    const [fields, line, cell] = [new Fields(), new Line(), new Cell()];
    const notes = { footnote: 0, endnote: 0 };
    let row: Spans[] = [];
    const add = (run: string): void => (fields.isHiding ? fields.instruct(run) : line.add(run, fields.href));
    const endRow = (): void => {
      out.row(row);
      row = [];
    };

    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code >= 0x20) {
        const from = at;
        while (at + 1 < end && text.charCodeAt(at + 1) >= 0x20 && unshown[at + 1] === unshown[from]) at++;
        // Word hides the instructions of some fields as well.
        if (!unshown[from] || fields.isHiding) add(this.#decode(text.slice(from, at + 1)));
      } else if (code === MARK.fieldBegin) fields.begin();
      else if (code === MARK.fieldSeparator) fields.separate();
      else if (code === MARK.fieldEnd) add(fields.end());
      else if (code === MARK.note) {
        const isEndnote = story === 'endnotes' || (story !== 'footnotes' && !this.#footnoteMarks.has(at));
        const mark = noteMark(++notes[isEndnote ? 'endnote' : 'footnote'], isEndnote);
        if (!unshown[at]) add(mark);
      } else if (
        code === MARK.cell ||
        ((code === MARK.paragraph || code === MARK.section) && !unshown[at] && !fields.isHiding)
      ) {
        this.file.input.checkpoint();
        const format = this.formats.at(at);
        const isInTable = format.isInTable || code === MARK.cell;
        if (!isInTable && row.length > 0) endRow();
        if (!isInTable) out.endTable();
        writeBlock(isInTable ? cell : out, line.take(), format.takeRole());
        if (code === MARK.cell && format.endsRow) endRow();
        else if (code === MARK.cell && row.push(cell.take()) > this.file.input.limits.elements)
          this.file.input.reachLimit('elements');
      } else if (!unshown[at]) add(CONTROL_TEXT[code] ?? '');
    }
    row.push(cell.take());
    endRow();
    writeBlock(out, line.take());
    out.endTable();
  }
}

export async function extract(input: ExtractorInput, sink: Sink): Promise<void> {
  const bytes = await input.bytes();
  const root = isCompoundFile(bytes) ? await openStorage(bytes, input, sink) : undefined;
  if (root?.storage('\x06DataSpaces')) throw encrypted('The document');
  const main = root ? await root.read('WordDocument') : bytes;
  const tableName = tableStreamOf(main);
  if (root) sink.metadata(await readSummary(root));
  if (!input.wantsText) return;

  const file = new WordFile(main, tableName && root ? await root.read(tableName) : main, input);
  const text = new WordText(file, new ParagraphFormats(file, (await root?.read('Data')) ?? NO_BYTES));
  text.writeMargins(false, sink);
  for (const story of FLOWS) text.write(story, sink);
  text.writeMargins(true, sink);
  if (text.text.length < file.stories.body.end) sink.warn('damaged', 'The text of the document breaks off');
  for (const storage of root?.storage('ObjectPool')?.storages ?? []) await embedObject(storage, sink);
}
