// [MS-VSDX]: the text of each page's shapes.
import { officeExtractor } from './document.js';
import type { Part } from './package.js';

async function readDrawing(main: Part): Promise<void> {
  const { pack } = main;
  const [listPath] = main.related('pages');
  if (!listPath) return;
  const list = await pack.part(listPath);
  const pages = (await pack.xml(listPath))?.children('Page') ?? [];
  pack.sink.metadata({ pages: pages.length });
  for (const page of pack.input.wantsText ? pages : []) {
    pack.sink.page(page.attribute('Name') ?? page.attribute('NameU'));
    await pack.each(list.pathOf(page.child('Rel')), { Text: 'whole' }, ({ text }) => pack.sink.paragraph(text));
  }
}

export const extract = officeExtractor(['visio/document.xml'], readDrawing);
