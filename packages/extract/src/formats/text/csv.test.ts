import { expect, test } from 'vitest';
import { textOf } from '../../extract.fixtures.js';

const ROWS = 'Name\tPreis\nMüller, "A" B\t1,5\nÖl\t2,5';

test.each([
  ['commas', 'Name,Preis\n"Müller, ""A""\nB","1,5"\nÖl,"2,5"\n'],
  ['semicolons and decimal commas', 'Name;Preis\r\n"Müller, ""A"" B";1,5\r\n\r\nÖl;2,5'],
  ['a stated separator', 'sep=|\nName|Preis\nMüller, "A" B|1,5\nÖl|2,5'],
  ['tabs in UTF-16', Buffer.from(`\ufeff${ROWS}`, 'utf16le')],
  ['a legacy code page', Buffer.from(ROWS.replaceAll('\t', ';'), 'latin1')],
])('a table with %s', async (_, content) => expect(await textOf(content, { name: 'a.csv' })).toBe(ROWS));
