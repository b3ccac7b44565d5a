import { describe, expect, test } from 'vitest';
import { mimeOf } from '#test/samples';

const HEADERS = [
  ['Date', 'Payee', 'Amount (€)'],
  ['Date', "Nom de l'émetteur", 'Montant [EUR]'],
  ['#Data', '#Opis', '#Kwota'],
  ['日付', '内容', '金額（円）'],
  ['दिनांक', 'विवरण', 'राशि ₹'],
  ['วันที่', 'รายการ', 'จำนวนเงิน'],
  ['التاريخ', 'البيان', 'المبلغ'],
  ['1. Date', 'Paid to: name', '+/- $'],
  ['Date*', 'Cleared?', '€'],
];
const RECORDS = [
  ['02.01.2024', 'Shop', '-5.50'],
  ['2024/1/2 10:00', '商店', '¥550'],
  ['2 Jan 2024', 'Shop (north)', '5.50 DR'],
  ['2024年1月2日', '商店', '550円'],
  ['20240102', 'Shop', '(1 200.00)'],
];

describe.each([',', ';', '\t', '|', '^', '~'])('with %j between cells', (delimiter) => {
  const mime = delimiter === '\t' ? 'text/tab-separated-values' : 'text/csv';
  const titles = [
    ['Statement of account'],
    ['"Main" account', 'Holder: Ann', ''],
    [`Account${delimiter}Current`, `Number${delimiter}0001`, `Period${delimiter}January`, ''],
    [`Statement${delimiter}${delimiter}`, `${delimiter}${delimiter}`],
    Array.from({ length: 20 }, (_, line) => `Note ${line}`),
  ];

  test('any header, below any titles, above few or many records', () => {
    const missed = [];
    for (const title of titles)
      for (const header of HEADERS)
        for (const [index, record] of RECORDS.entries()) {
          const records = Array([1, 2, 3, 70, 8][index]).fill(record.join(delimiter));
          const closing = index % 2 ? [] : ['', `Balance${delimiter}4.50`, 'End of statement'];
          const text = [...title, header.join(delimiter), ...records, ...closing].join('\r\n');
          if (mimeOf(text) !== mime) missed.push(text);
        }
    expect(missed.slice(0, 3)).toEqual([]);
  });
});

test.each([
  [
    'quoted cells',
    '"Account:";"1";\n"From:";"01.01.2024";\n\n"Date";"Text";"Payee";"Sum";\n"02.01.2024";"a;b";"Shop";"-1,50";\n',
  ],
  ['a delimiter behind each record', 'Account 1\nDate,Text,Sum\n2024-01-02,Tea,3,\n'],
  ['no header', 'Account 1\nAnn\nJanuary\n2024-01-02;Tea;3,50;EUR\n2024-01-03;Rent;500,00;EUR\n'],
  ['no numbers', 'Guests\nAs of Monday\nBy Ann\nName,Town,Diet (if any)\nAnn,Oslo,none\nBo,Rome,vegan\n'],
  ['years for columns', 'Output\nSource: survey\n\nCountry,2022,2023\nPeru,1.5,1.6\n'],
  [
    'tabs that keep digits',
    'Orders\nTime,Order,Sum\n2024-01-02,123456\t,3\n2024-01-03,123457\t,4\n2024-01-03,123458\t,4\n',
  ],
  ['notes below the records', 'Balance,9\nDate,Text,Out,In,Left\n02/01/2024,Tea,3\n,,card 1234\n03/01/2024,Rent,500\n'],
  [
    'a disclaimer',
    'Account 1\nDate,Text,Sum\n2024-01-02,Tea,3\nNo offer, advice, promise, warranty, proof, or claim, whatever.\n',
  ],
  ['empty rows', 'a,b,c\nx,1,y\n,,,\n\n,,,\nz,2,w\n'],
])('a report with %s is a table', (_, content) => {
  expect(mimeOf(content)).toBe('text/csv');
});

test.each([
  ['a table in a fence', 'Save this:\n\n```\ndate,item,sum\n2024-01-02,Tea,3\n```\n'],
  ['a table in a program', 'print(1)\nDATA = """\ndate,item,sum\n2024-01-02,Tea,3\n"""\n'],
  [
    'a letter with an address',
    'Dear Ann,\nwe moved to Oslo, Norway, last year\nMain Street, 12, second floor\nYours\n',
  ],
  ['comments that open with a quote mark', `${'" A note\n'.repeat(4)}keys\nkey\tsign\n${'a\tb\n'.repeat(6)}`],
  ['a block of lined-up text', 'table begin\na\tb\t1\nc\td\t2\ne\tf\t3\ng\th\t4\ntable end\n'],
])('%s is plain text', (_, content) => {
  expect(mimeOf(content)).toBe('text/plain');
});
