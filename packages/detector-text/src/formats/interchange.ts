import { MARK_OPTIONAL, type TextFormat } from '../format.js';

const EDIFACT_OPENING =
  /^(?:UNA.{5,6}\s*U[NI]B.|U[NI]B\W)[A-Z]{4}.\d|^(?:UNA.{5,6}\s*)?UNH\+[^+]{1,14}\+[A-Z]{6}:\w{1,3}:/s;
const EDIFACT_OPENING_CHARACTERS = 256;

/** Messages of trade, transport and health care. Each declares its own separators, which may be control characters. */
export const interchange: readonly TextFormat[] = [
  // HL7 version 2, chapter 2: the field separator, then the other four. Careless escaping often spoils the backslash.
  {
    mime: 'application/x-hl7',
    description: 'HL7 version 2 message',
    extensions: ['hl7'],
    alsoNamed: ['dat'],
    aliases: ['text/hl7v2', 'application/hl7-v2', 'x-application/hl7-v2+er7'],
    ...MARK_OPTIONAL,
    opens: ['MSH', 'FHS', 'BHS'],
    pattern: /^[A-Z]{3}(?:\|\^~|([^\w\s])(?:(?!\1)[^\w\s]){3,5}\1)/,
    binaryTail: true,
  },
  // ASTM E1394 and CLSI LIS2: what laboratory instruments send
  {
    mime: 'application/x-astm',
    description: 'ASTM laboratory message',
    extensions: ['astm'],
    opens: ['H|\\^&', '1H|\\^&'],
    binaryTail: true,
  },
  // ISO 9735. A message may come without the envelope of its interchange, and wrapped at any column.
  // Samples: https://github.com/xlate/staedi
  {
    mime: 'application/edifact',
    description: 'EDIFACT interchange',
    extensions: ['edifact'],
    alsoNamed: ['edi', 'edf', 'dat'],
    opens: ['UNA', 'UNB', 'UNH+', 'UIB+'],
    check: ({ body }) => EDIFACT_OPENING.test(body.slice(0, EDIFACT_OPENING_CHARACTERS).replaceAll('\n', '')),
    binaryTail: true,
  },
  // ASC X12.5: two qualified fields of ten characters, which some writers do not pad. A group or a transaction set may
  // come without that envelope.
  {
    mime: 'application/edi-x12',
    description: 'X12 interchange',
    extensions: ['x12'],
    alsoNamed: [
      'edi',
      'era',
      'dat',
      '270',
      '271',
      '276',
      '277',
      '278',
      '810',
      '820',
      '834',
      '835',
      '837',
      '850',
      '855',
      '856',
      '997',
      '999',
    ],
    opens: ['ISA', 'GS*', 'ST*'],
    pattern:
      /^ISA(\W)\d\d\1.{0,10}\1\d\d\1|^GS\*[A-Z]{2}(?:\*[^*]{2,15}){2}\*\d{6,8}\*|^ST\*\d{3}\*\w{4,9}(?:\*\w+)?\W\s*[A-Z][A-Z\d]{1,2}\*/,
    binaryTail: true,
  },
  {
    mime: 'application/x-tradacoms',
    description: 'TRADACOMS transmission',
    alsoNamed: ['edi'],
    opens: 'STX=ANA',
    pattern: /^STX=ANAA?:\d\+/,
  },
  // The control record opens with the name of its table, padded to ten characters, and the client's number.
  {
    mime: 'application/x-sap-idoc',
    description: 'SAP IDoc',
    extensions: ['idoc'],
    opens: 'EDI_DC',
    pattern: /^EDI_DC(?:40(?:_U| {2})| {4})[\d ]{3}/,
  },
];
