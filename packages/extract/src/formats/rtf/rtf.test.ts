import { expect, test } from 'vitest';
import { blocks, codesOf, markdownOf, read } from '../../extract.fixtures.js';

const HEADER = String.raw`{\rtf1\ansi\ansicpg1251{\fonttbl{\f0 Arial;}{\f1\fcharset128 Mincho;}{\f2\fcharset2 Symbol;}}{\stylesheet{\s5 heading 2;}}`;

test.each([
  ["the document's and the fonts' code pages", String.raw`\'e4{\f1\'82\'a0\'83\\}\'e0{\f2 a}`, 'дあソаα'],
  [
    'Unicode and its stand-ins',
    "\\u228?{\\uc2\\u24180\\'94N}\\uc0\\u-10179\\u-8704 x{\\upr{?}{\\*\\ud{\\u937}}}",
    'ä年😀xΩ',
  ],
  ['what is not shown', String.raw`a{\*\unknown b}{\pict\bin3 }}}}{\v c}{\deleted d\par}e\{\~`, 'ae{'],
  [
    'headings and lists',
    String.raw`\s5 Head\par\pard{\listtext 1.\tab}a\par{\listtext\f2\'b7}\ilvl1 b\par`,
    blocks('## Head', '1. a\n    - b'),
  ],
  [
    'tables',
    String.raw`\trowd\intbl a\par b\cell\cell c\cell\row\pard d`,
    blocks('| a b |  | c |\n| --- | --- | --- |', 'd'),
  ],
  [
    'links',
    String.raw`{\field{\*\fldinst HYPERLINK "https://example.org/"}{\fldrslt a}}b`,
    '[a](https://example.org/)b',
  ],
  [
    'margins, notes, comments and text boxes',
    String.raw`{\header Top}{\footer Bottom}a\chftn{\footnote\chftn  Note}{\v{\*\annotation Remark}}{\shp{\*\shpinst{\sp{\sn x}{\sv 1}}{\shptxt Box}}{\shprslt Box}}b`,
    blocks('Top', 'a\\[1\\]b', 'Bottom', '\\[1\\] Note', 'Remark', 'Box'),
  ],
])('%s', async (_, body, expected) => expect(await markdownOf(`${HEADER}${body}}`)).toBe(expected));

test('the properties are metadata, and a file cut short gives what it has', async () => {
  const result = await read(HEADER + String.raw`{\info{\title \'e4\'e0}{\creatim\yr2020\mo2\dy9\hr8\min5}}{\b kept`);
  expect([result.text, result.metadata, codesOf(result)]).toEqual([
    'kept',
    { title: 'да', created: '2020-02-09T08:05:00' },
    ['damaged'],
  ]);
});
