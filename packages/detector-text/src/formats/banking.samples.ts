import type { Sample } from '#test/sample';

const ofx = '<OFX>\n<SIGNONMSGSRSV1><SONRS><STATUS><CODE>0</STATUS></SONRS></SIGNONMSGSRSV1></OFX>\n';
const statement =
  ':20:S1\n:25:10020030/1234567\n:28C:1/1\n:60F:C240101EUR9,00\n:61:240102D5,00NMSCNONREF\n:62F:C240102EUR4,00\n-';
const blocks = (number: number) => `{1:F01BANKDEFFAXXX0000000000}{2:I${number}BANKDEFFXXXXN}{4:\n`;

export const sgmlStatement = `OFXHEADER:100\nDATA:OFXSGML\nVERSION:102\n\n${ofx}`;

export const samples: Sample[] = [
  ['application/x-ofx', sgmlStatement],
  ['application/x-ofx', `\n\nOFXHEADER: 100 DATA: OFXSGML VERSION: 102 ${ofx}`, 'a header on one line'],
  ['application/x-ofc', '<OFC>\n<DTD>2\n<CPAGE>1252\n'],
  ['application/x-qw', '!Type:Bank\nD01/02/2024\nT-5.00\n^\n'],
  ['application/x-qw', '!Option:AutoSwitch\n!Account\nNCash\n^\n', 'a list of accounts'],
  ['application/x-qw', '!Account\nNCash\n^\n', 'an account first'],
  ['application/x-iif', '!TRNS\tDATE\tAMOUNT\n!ENDTRNS\nTRNS\t1/2/2024\t5\n'],
  ['application/x-mt940', statement],
  ['application/x-mt940', `BANKNL2A\n940\nBANKNL2A\n${statement}`, "below a bank's lines"],
  ['application/x-mt940', `:940:\n${statement}`, 'below its number'],
  ['application/x-mt940', `${blocks(940)}${statement}}`, 'in blocks'],
  ['application/x-mt940', `\n${statement}`.replaceAll('\n', '@@'), 'with @@ for line breaks'],
  ['application/x-mt942', ':20:R1\n:25:1234567\n:28C:1\n:34F:EUR0,\n:13D:2401021200+0100\n'],
  ['application/x-mt942', `${blocks(942)}:20:R1\n-}`, 'in blocks'],
  ['application/x-swift-mt', `${blocks(103)}:20:P1\n:23B:CRED\n-}`],
  ['application/x-bai2', '01,BANK,SHOP,240102,0800,1,,,2/\n02,SHOP,BANK,1,240101,,USD,2/\n'],
  ['application/x-bai2', '01,BANK,SHOP,240102,0800,1,,,2/\n99,0,0,2/\n', 'with nothing to report'],
  ['application/x-nacha', '101 12345678012345678902401020800 094101BANK\n', 'with no file modifier'],
  [
    'application/x-nacha',
    "$$ADD ID=SHOP BID='1'\n101 12345678012345678902401020800A094101\n",
    "below the sender's line",
  ],
  ['application/x-nacha', '101 12345678012345678902401020800A094101BANK\n'],
  ['application/x-coda', `${'0000002012400005'.padEnd(127)}2\n12001`],
  ['application/x-cfonb', `0112345    12345EUR2 00012345678  020124${' '.repeat(50)}0000000001000{`],
  ['application/x-aeb43', `11${'1'.repeat(18)}2401012401312${'0'.repeat(14)}9783SHOP\n`],
  ['application/x-cnab', '02RETORNO01COBRANCA       \n'],
  ['application/x-cnab', `${`00100000         2${'1'.repeat(14)}`.padEnd(142)}202012024080000\n`, 'records of 240'],
  ['application/x-bgmax', '01BGMAX               0120240102080000000000P\n'],
  ['application/x-1c-bank-exchange', '1CClientBankExchange\nВерсияФормата=1.03\n'],
  ['application/x-sie', '#FLAGGA 0\n#SIETYP 4\n'],
  ['text/csv', '"EXTF";700;21;"Buchungsstapel";13\nUmsatz;Konto\n', 'a DATEV batch'],
];
