import { damaged } from '../../errors.js';
import { officeExtractor } from '../ooxml/document.js';
import { Graphics } from '../ooxml/drawing.js';
import type { Part } from '../ooxml/package.js';
import { salvaging } from '../shared/salvage.js';
import { startSheet, writeMargin } from './sheet.js';
import { Workbook } from './workbook.js';
import { binaryForm } from './xlsb.js';
import { xmlForm } from './xlsx.js';

async function readWorkbook(main: Part): Promise<void> {
  const { pack } = main;
  const { sink } = pack;
  const form = main.path.toLowerCase().endsWith('.bin') ? binaryForm : xmlForm;
  const book = new Workbook(main);
  await form.readSheetList(book);
  if (book.sheets.length === 0) throw damaged('The workbook lists no sheet');
  sink.metadata({ pages: book.sheets.length });
  if (!pack.input.wantsText) return;
  await form.readStringsAndStyles(book);
  for (const { name, relation } of book.sheets) {
    startSheet(name, sink);
    const path = main.relations.get(relation)?.target;
    if (!path || !pack.has(path)) {
      if (relation) sink.warn('damaged', `The sheet "${name}" is missing`);
      continue;
    }
    const sheet = await pack.part(path);
    const margins = await salvaging(path, sink, () => form.writeCells(book, sheet));
    sink.endTable();
    for (const drawing of sheet.related('drawing')) {
      (await Graphics.of(await pack.part(drawing))).writeShapes(await pack.xml(drawing), sink);
    }
    await salvaging(`The comments of "${name}"`, sink, () => form.writeComments(sheet));
    for (const coded of new Set(margins)) writeMargin(coded, name, sink);
  }
}

export const extract = officeExtractor(['xl/workbook.xml', 'xl/workbook.bin'], readWorkbook);
