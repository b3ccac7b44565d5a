import { DIGITS, MARK_OPTIONAL, type TextFormat, type TextSample } from '../format.js';

const OFX = 'application/x-ofx';
const SWIFT = 'application/x-swift-mt';
const MT940 = 'application/x-mt940';
const MT942 = 'application/x-mt942';

/** The basic header holds a terminal's address of 12 characters, and the application header the message's number. */
const SWIFT_BLOCKS = /^\{1:[FAL]\d\d[A-Z\d ]{12}[^}\n]{0,16}\}/;
/** Banks leave the blocks out, and some put a few short lines of their own above the first field. */
const SWIFT_FIELDS = /^(?:(?!\{1:|```).{0,80}\n){0,6}?(?:\{4:\s?)?:20:.{0,80}\s+(?::21:.{0,80}\s+)?:25P?:/;
const SWIFT_OPENING_CHARACTERS = 768;

function classifyStatement(text: string): string {
  return /^:(?:34F|13D?):/m.test(text) && !/^:60[FM]:/m.test(text) ? MT942 : MT940;
}

function checkSwiftBlocks({ body }: TextSample): string {
  const number = /\{2:[IO] ?(\d{3})/.exec(body)?.[1];
  if (number === undefined) return /^:6[01][FM]?:/m.test(body) ? classifyStatement(body) : SWIFT;
  if (number === '942') return MT942;
  return number === '940' || number === '950' ? MT940 : SWIFT;
}

function checkSwiftFields({ body }: TextSample): string | false {
  // Most text fails here, at the cost of one search.
  const opening = body.slice(0, SWIFT_OPENING_CHARACTERS);
  if (!opening.includes(':20:')) return false;
  // German home banking has `@@` for a line break.
  const text = opening.includes('@@:') ? body.replaceAll('@@', '\n') : body;
  return (
    SWIFT_FIELDS.test(text.slice(0, SWIFT_OPENING_CHARACTERS)) &&
    /^:(?:28C?|6[01][FM]?|34F):/m.test(text) &&
    classifyStatement(text)
  );
}

/** Statements, payment orders and ledgers. */
export const banking: readonly TextFormat[] = [
  // Open Financial Exchange 1.x is SGML below a header. Whatever opens with a tag is left to the XML detector.
  {
    mime: OFX,
    description: 'Open Financial Exchange statement',
    extensions: ['ofx'],
    alsoNamed: ['ofc'],
    aliases: ['application/ofx', 'text/ofx', 'text/x-ofx'],
    opens: ['OFXHEADER', 'DATA:OFXSGML'],
    pattern: /^(?:OFXHEADER\s*:\s*\d|D)/i,
  },
  // Intuit's forms differ by a bank's number, which plain OFX files often bear too, so only a name tells them.
  {
    mime: 'application/vnd.intu.qfx',
    description: 'Quicken statement',
    extensions: ['qfx'],
    aliases: ['application/x-qfx'],
    parent: OFX,
    content: undefined,
  },
  {
    mime: 'application/vnd.intu.qbo',
    description: 'QuickBooks statement',
    extensions: ['qbo'],
    parent: OFX,
    content: undefined,
  },
  // ofc.dtd of LibOFX
  {
    mime: 'application/x-ofc',
    description: 'Microsoft Money statement',
    extensions: ['ofc'],
    alsoNamed: ['ofx'],
    opens: '<OFC>',
  },
  {
    mime: 'application/x-qw',
    description: 'Quicken interchange file',
    extensions: ['qif'],
    aliases: ['application/x-qif', 'application/qif'],
    opens: ['!Type', '!Account', '!Option:', '!Clear:'],
    pattern: /^!(?:Type ?: ?[\p{L}]|Account *\n|Option:\w|Clear:\w)/iu,
  },
  // Each line that opens with `!` names the columns of one kind of row.
  {
    mime: 'application/x-iif',
    description: 'QuickBooks interchange file',
    extensions: ['iif'],
    aliases: ['text/iif', 'application/qbooks'],
    parent: 'text/tab-separated-values',
    opens: ['!', '"!'],
    pattern: /^"?!(?:HDR|TRNS|ACCNT|CUST|VEND|INVITEM|EMP|CLASS|OTHERNAME|TIMERHDR|TIMEACT|BUD|TERMS|PAYMETH)"?\t/,
  },
  {
    mime: SWIFT,
    description: 'SWIFT MT message',
    alsoNamed: ['fin', 'swi', 'rje', 'mt', 'dat'],
    ...MARK_OPTIONAL,
    opens: '{1:',
    pattern: SWIFT_BLOCKS,
    check: checkSwiftBlocks,
  },
  {
    mime: MT940,
    description: 'MT940 bank statement',
    extensions: ['sta', 'mt940', '940'],
    aliases: ['text/x-mt940'],
    parent: SWIFT,
    ...MARK_OPTIONAL,
    check: checkSwiftFields,
  },
  {
    mime: MT942,
    description: 'MT942 interim report',
    extensions: ['mt942', '942'],
    alsoNamed: ['sta', 'vmk'],
    parent: SWIFT,
    ...MARK_OPTIONAL,
  },
  // BAI Cash Management Balance Reporting: the file header, then a group header or, with nothing to report, the trailer
  {
    mime: 'application/x-bai2',
    description: 'BAI2 bank statement',
    extensions: ['bai2', 'bai'],
    alsoNamed: ['csv', 'dat'],
    alsoDeclared: ['text/csv'],
    opens: '01,',
    pattern: /^01,[^,\n]*,[^,\n]*,\d{6},\d{0,4},.*?[/\n]\s*(?:88,.*\n)?(?:02|99),/,
  },
  // The file header ends its numbers with the record size, 094, and the blocking factor, 10. Some banks ask for a line
  // above it that names the sender. Samples: https://github.com/moov-io/ach
  {
    mime: 'application/x-nacha',
    description: 'NACHA payment file',
    extensions: ['ach', 'nacha'],
    alsoNamed: ['dat'],
    opens: ['101', '$$ADD ID='],
    pattern: /^(?:\$.*\n)?101[ \d]{10}.{10}\d{6}[ \d]{4}.094101/,
  },
  // Febelfin: records of 128 characters; the header has a date, a bank and the application code 05.
  {
    mime: 'application/x-coda',
    description: 'CODA bank statement',
    extensions: ['coda', 'cod'],
    opens: '00000',
    pattern: /^00000\d{9}05[ D].{110}[ \d]\n?1/,
  },
  // Records of 120 characters; a balance ends in a letter or a brace that holds its sign.
  // Samples: https://github.com/pennylane-hq/cfonb
  {
    mime: 'application/x-cfonb',
    description: 'CFONB 120 bank statement',
    extensions: ['cfonb'],
    opens: '01',
    pattern: /^01\d{5}.{4}\d{5}.{5}[A-Z\d ]{11}..\d{6}.{50}\d{13}[A-R{}]/,
  },
  // AEB Norma 43: the account, two dates, the balance with its sign, and the currency's number
  {
    mime: 'application/x-aeb43',
    description: 'Norma 43 bank statement',
    extensions: ['n43', 'q43', 'c43', 'aeb'],
    opens: ['11', '00'],
    pattern: /^(?:00.{0,78}\n)?11\d{30}[12]\d{17}[\d ]/,
  },
  // Records of 400 characters name their direction. Those of 240 open with the bank, batch 0 and the company's tax
  // number, and have the direction and the date from column 143.
  {
    mime: 'application/x-cnab',
    description: 'CNAB bank file',
    alsoNamed: ['rem', 'ret'],
    opens: DIGITS,
    pattern: /^(?:01REMESSA|02RETORNO|\d{3}0{5} {9}\d{15}.{110}[12]\d{8})/i,
  },
  { mime: 'application/x-bgmax', description: 'Bankgiro payments report', opens: '01BGMAX ' },
  { mime: 'application/x-1c-bank-exchange', description: '1C bank exchange file', opens: '1CClientBankExchange' },
  {
    mime: 'application/x-sie',
    description: 'SIE accounts',
    extensions: ['sie'],
    alsoNamed: ['se', 'si'],
    opens: '#FLAGGA',
    pattern: /^#FLAGGA\s+"?[01]/,
  },
  // DATEV files are tables, are named .csv and are read as such; their first row describes the batch.
  {
    mime: 'text/csv',
    ...MARK_OPTIONAL,
    opens: ['"EXTF";', '"DTVF";', 'EXTF;', 'DTVF;'],
    pattern: /^"?[A-Z]{4}"?;\d{3};\d+;/,
  },
];
