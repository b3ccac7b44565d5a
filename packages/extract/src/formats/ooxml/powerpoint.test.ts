import { expect, test } from 'vitest';
import { blocks, pagesOf, read } from '../../extract.fixtures.js';
import { officeFile, relations } from './ooxml.fixtures.js';

const body = (text) => `<p:txBody><a:p><a:r><a:t>${text}</a:t></a:r></a:p></p:txBody>`;
const shape = (text, kind?) =>
  `<p:sp><p:nvSpPr><p:nvPr>${kind ? `<p:ph type="${kind}"/>` : ''}</p:nvPr></p:nvSpPr>${body(text)}</p:sp>`;
const sheet = (shapes, more = '') => `<p:sld><p:cSld><p:spTree>${shapes}</p:spTree></p:cSld>${more}</p:sld>`;

test("slides come in the presentation's order, with their master's text, notes and comments", async () => {
  const file = officeFile(
    'application/vnd.openxmlformats-officedocument.presentationml.presentation.main+xml',
    'ppt/presentation.xml',
    {
      'ppt/presentation.xml':
        '<p:presentation><p:sldIdLst><p:sldId id="1" r:id="b"/><p:sldId id="2" r:id="a"/></p:sldIdLst></p:presentation>',
      'ppt/_rels/presentation.xml.rels': relations(['a', 'slide', 'a.xml'], ['b', 'slide', 'b.xml']),
      'ppt/a.xml': sheet(`<p:graphicFrame><a:tbl><a:tr><a:tc>${body('Cell')}</a:tc></a:tr></a:tbl></p:graphicFrame>`),
      'ppt/b.xml': sheet(`${shape('Point', 'body')}<p:grpSp>${shape('Grouped')}</p:grpSp>${shape('Title', 'title')}`),
      'ppt/_rels/b.xml.rels': relations(
        ['l', 'slideLayout', 'layout.xml'],
        ['n', 'notesSlide', 'notes.xml'],
        ['c', 'comments', 'comments.xml'],
      ),
      'ppt/layout.xml': sheet(shape('Click to edit', 'title')),
      'ppt/_rels/layout.xml.rels': relations(['m', 'slideMaster', 'master.xml']),
      'ppt/master.xml': sheet(
        shape('Company'),
        '<p:txStyles><p:bodyStyle><a:lvl1pPr><a:buChar/></a:lvl1pPr></p:bodyStyle></p:txStyles>',
      ),
      'ppt/notes.xml': sheet(shape('Say this', 'body') + shape('1', 'sldNum')),
      'ppt/comments.xml': '<p:cmLst><p:cm><p:text>Remark</p:text></p:cm></p:cmLst>',
    },
  );
  const result = await read(file, { format: 'markdown' });
  expect(pagesOf(result)).toEqual([
    ['1', blocks('## Title', '- Point', 'Grouped', 'Company', 'Say this', 'Remark')],
    ['2', '| Cell |\n| --- |'],
  ]);
  expect(result.metadata.pages).toBe(2);
});
