// [MS-PPT]: PowerPoint 97 to 2003. Saving appends, so the directory of the last edit says which records are current.
import { constants, inflateSync } from 'node:zlib';
import { codeOf, damaged, encrypted } from '../../errors.js';
import type { ExtractorInput, Sink } from '../../extractor.js';
import { NO_BYTES, u16, u32, utf16 } from '../shared/bytes.js';
import { embedObjectFile } from './objects.js';
import { PptRecord, recordsIn, TYPE } from './powerpoint-records.js';
import { Shapes } from './powerpoint-shapes.js';
import { charactersOf, type TextContext } from './powerpoint-text.js';
import { readSummary } from './properties.js';
import { openStorage } from './storage.js';

const ENCRYPTED_TOKEN = 0xf3d1c4df;
const LIST = { slides: 0, masters: 1, notes: 2 };
const MARGINS = { slides: 3, notes: 4 };
/** The flags that show the date, the header and the footer, in the order of their strings' instances. */
const MARGIN_FLAGS = [0x05, 0x10, 0x20];
const FOLLOWS_MASTER_SHAPES = 1;
const MAX_MASTER_STEPS = 2;

/** A slide, a master or a page of notes. */
interface Sheet {
  id: number;
  record: PptRecord | undefined;
  outline: PptRecord[][];
}

const factsOf = (sheet: Sheet): Uint8Array => sheet.record?.child(TYPE.slideFacts)?.data ?? NO_BYTES;
const stringOf = (parent: PptRecord | undefined, instance: number): string =>
  utf16(parent?.child(TYPE.string, instance)?.data ?? NO_BYTES);

class Presentation {
  readonly document: PptRecord | undefined;
  readonly #offsets = new Map<number, number>();

  constructor(
    private readonly stream: Uint8Array,
    lastEdit: number,
    private readonly input: ExtractorInput,
  ) {
    const seen = new Set<number>();
    for (let at = lastEdit; at > 0 && !seen.has(at) && u16(stream, at + 2) === TYPE.edit; at = u32(stream, at + 16)) {
      seen.add(at);
      input.checkpoint();
      this.#addDirectory(new PptRecord(stream, u32(stream, at + 20), input));
    }
    const document = this.object(u32(stream, lastEdit + 24));
    this.document = document?.type === TYPE.document ? document : undefined;
  }

  object(id: number): PptRecord | undefined {
    const offset = this.#offsets.get(id);
    return offset === undefined ? undefined : new PptRecord(this.stream, offset, this.input);
  }

  sheets(list: number): Sheet[] {
    const sheets: Sheet[] = [];
    for (const record of this.document?.child(TYPE.slideList, list)?.children ?? []) {
      const { type, data } = record;
      if (type === TYPE.slideReference)
        sheets.push({ id: u32(data, 12), record: this.object(u32(data, 0)), outline: [] });
      else if (type === TYPE.textHeader) sheets.at(-1)?.outline.push([record]);
      else sheets.at(-1)?.outline.at(-1)?.push(record);
    }
    return sheets;
  }

  #addDirectory({ type, data }: PptRecord): void {
    for (let at = 0; type === TYPE.directory && at + 4 < data.length; ) {
      const [first, count] = [u32(data, at) & 0xfffff, u32(data, at) >>> 20];
      at += 4;
      for (let id = first; id < first + count && at < data.length; id++, at += 4) {
        if (!this.#offsets.has(id)) this.#offsets.set(id, u32(data, at));
      }
    }
  }
}

/** Writes a sheet's shapes, and those of its headers and footers that no shape has shown. */
function writeSheet(
  sheet: Sheet,
  masters: readonly Sheet[],
  margins: PptRecord | undefined,
  context: TextContext,
  sink: Sink,
): void {
  const flags = u16(margins?.child(TYPE.marginFacts)?.data ?? NO_BYTES, 2);
  const shown = MARGIN_FLAGS.map((flag, instance) => ((flags & flag) === flag ? stringOf(margins, instance) : ''));
  const drawn = [sheet, ...masters];
  for (const one of drawn) if (one.record) new Shapes(one.outline, context, one !== sheet).write(one.record, sink);
  if (!shown.some(Boolean)) return;
  const texts = drawn.flatMap(({ record }) => record?.all(TYPE.wideText, TYPE.narrowText).map(charactersOf));
  for (const text of shown) if (!texts.includes(text)) sink.paragraph(text);
}

function writeSlides(presentation: Presentation, document: PptRecord, slides: readonly Sheet[], sink: Sink): void {
  const byId = (list: number) => new Map(presentation.sheets(list).map((sheet) => [sheet.id, sheet]));
  const [masters, notes] = [byId(LIST.masters), byId(LIST.notes)];
  const linkRecords = document.child(TYPE.objectList)?.all(TYPE.link) ?? [];
  const links = new Map(
    linkRecords.map((link) => [u32(link.child(TYPE.linkFacts)?.data ?? NO_BYTES, 0), stringOf(link, 1)]),
  );
  const [slideMargins, noteMargins] = [MARGINS.slides, MARGINS.notes].map((instance) =>
    document.child(TYPE.margins, instance),
  );
  slides.forEach((slide, index) => {
    sink.page();
    if (!slide.record) sink.warn('damaged', `Slide ${index + 1} is missing`);
    const behind: Sheet[] = [];
    for (let sheet: Sheet | undefined = slide; sheet && behind.length < MAX_MASTER_STEPS; ) {
      sheet = u16(factsOf(sheet), 20) & FOLLOWS_MASTER_SHAPES ? masters.get(u32(factsOf(sheet), 12)) : undefined;
      if (sheet) behind.push(sheet);
    }
    const margins = slide.record?.child(TYPE.margins) ?? slideMargins;
    writeSheet(slide, behind, margins, { links, fields: { [TYPE.slideNumberField]: String(index + 1) } }, sink);
    const page = notes.get(u32(factsOf(slide), 16));
    if (page) writeSheet(page, [], noteMargins, { links, fields: {} }, sink);
    for (const comment of slide.record?.all(TYPE.comment) ?? []) sink.paragraph(stringOf(comment, 1));
  });
}

function unpacked({ instance, data }: PptRecord, input: ExtractorInput): Uint8Array {
  try {
    const options = {
      maxOutputLength: Math.min(Math.max(1, input.unpackableBytes), 2 ** 31),
      finishFlush: constants.Z_SYNC_FLUSH,
    };
    const bytes = instance === 0 ? data : inflateSync(data.subarray(4), options);
    input.countUnpacked(bytes.length);
    return bytes;
  } catch (error) {
    if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') input.countUnpacked(Number.POSITIVE_INFINITY);
    throw error;
  }
}

export async function extract(input: ExtractorInput, sink: Sink): Promise<void> {
  const file = await openStorage(await input.bytes(), input, sink);
  const root = file.storage('PP97_DUALSTORAGE') ?? file;
  const user = await root.read('Current User');
  if (u32(user, 12) === ENCRYPTED_TOKEN || root.has('EncryptedSummary') || file.storage('\x06DataSpaces'))
    throw encrypted('The presentation');
  sink.metadata({ ...(await readSummary(file)), pages: undefined });
  const stream = await root.read('PowerPoint Document');
  const presentation = new Presentation(stream, u32(user, 16), input);
  const { document } = presentation;
  if (!document) {
    // Without the directory, or in PowerPoint 95, which has none, all the text is taken as it lies.
    const texts = recordsIn(stream, input).flatMap((record) => record.all(TYPE.wideText, TYPE.narrowText));
    for (const text of new Set(texts.map(charactersOf))) sink.paragraph(text);
    throw damaged('The presentation has no list of its slides; it is damaged, or older than PowerPoint 97');
  }
  const slides = presentation.sheets(LIST.slides);
  sink.metadata({ pages: slides.length });
  if (!input.wantsText) return;
  writeSlides(presentation, document, slides, sink);
  const objects = document.child(TYPE.objectList)?.all(TYPE.objectFacts) ?? [];
  for (const id of new Set(objects.map(({ data }) => u32(data, 16)))) {
    const storage = presentation.object(id);
    if (storage) await embedObjectFile(() => unpacked(storage, input), input, sink);
  }
}
