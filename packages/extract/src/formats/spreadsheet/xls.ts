// [MS-XLS] for Excel 97 to 2003; OpenOffice.org's "Excel File Format" for the versions from 2 on.
import { damaged, encrypted } from '../../errors.js';
import type { ExtractorInput, Sink } from '../../extractor.js';
import { embedObject } from '../ole/objects.js';
import { readSummary } from '../ole/properties.js';
import { isCompoundFile, openStorage } from '../ole/storage.js';
import { u16 } from '../shared/bytes.js';
import { recordsOf } from './biff.js';
import { startSheet } from './sheet.js';
import { BiffBook, isBeginning, RECORD } from './xls-book.js';
import { BiffSheet } from './xls-sheet.js';

const GLOBALS = 0x05;
const MACRO_MODULE = 0x06;
const OLD_WORKBOOK = 0x100;

function readStream(stream: Uint8Array, input: ExtractorInput, sink: Sink): void {
  if (!isBeginning(u16(stream, 0))) throw damaged('The workbook does not begin as one');
  const book = new BiffBook(stream, input);
  // Before version 5 a file was one sheet, with its formats amid its cells.
  const isOneSheet = ![GLOBALS, OLD_WORKBOOK].includes(u16(stream, 6));
  for (const record of recordsOf(stream, 0, input)) {
    if (record.type === RECORD.password) throw encrypted('The workbook');
    if (record.type === RECORD.end) break;
    book.add(record);
  }
  const sheets = isOneSheet ? [{ name: '', offset: 0 }] : book.sheets.filter(({ kind }) => kind !== MACRO_MODULE);
  if (sheets.length === 0) throw damaged('The workbook lists no sheet');
  sink.metadata({ pages: sheets.length });
  for (const { name, offset } of input.wantsText ? sheets : []) {
    if (name) startSheet(name, sink);
    else sink.page();
    const sheet = new BiffSheet(book, name);
    // A chart is a stream of its own inside its sheet's.
    let depth = 0;
    for (const record of isBeginning(u16(stream, offset)) ? recordsOf(stream, offset, input) : []) {
      if (isBeginning(record.type)) depth++;
      else if (record.type !== RECORD.end) sheet.add(record, depth > 1);
      else if (--depth === 0) break;
    }
    sheet.writeTo(sink);
    if (depth > 0 || !isBeginning(u16(stream, offset)))
      sink.warn('damaged', `The sheet "${name}" is cut short or missing`);
  }
}

export async function extract(input: ExtractorInput, sink: Sink): Promise<void> {
  const bytes = await input.bytes();
  if (!isCompoundFile(bytes)) return readStream(bytes, input, sink);
  const root = await openStorage(bytes, input, sink);
  sink.metadata({ ...(await readSummary(root)), pages: undefined });
  readStream(await root.read(root.has('Workbook') ? 'Workbook' : 'Book'), input, sink);
  for (const storage of root.storages) if (storage.name.startsWith('MBD')) await embedObject(storage, sink);
}
