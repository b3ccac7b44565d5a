import { MARK_OPTIONAL, type TextFormat } from '../format.js';
import { everyLine } from '../lines.js';

export const engineering: readonly TextFormat[] = [
  // Ucamco, The Gerber Layer Format Specification
  {
    mime: 'application/vnd.gerber',
    description: 'Gerber circuit board layer',
    extensions: ['gbr'],
    aliases: ['application/x-gerber'],
    alsoNamed: ['gtl', 'gbl', 'gts', 'gbs', 'gto', 'gbo', 'ger'],
    ...MARK_OPTIONAL,
    opens: ['G04', 'G7', 'G9', '%FS', '%MO', '%TF', '%IN', '%IP', '%LN', '%OF', '*\n'],
    pattern: /^(?:\*\n)?(?:G04.*\*|G\d\d\*|%[A-Z]{2}.*\*%?) *(?:\n|$)|^%FS[LTD]?[AI]X\d\dY\d\d\*/,
  },
  {
    mime: 'application/x-excellon',
    description: 'Excellon drill file',
    extensions: ['drl'],
    ...MARK_OPTIONAL,
    opens: 'M48',
    comments: [';', '%'],
    pattern: /^M48 *\n/,
  },
  {
    mime: 'text/x.gcode',
    description: 'G-code program',
    extensions: ['gcode'],
    aliases: ['text/x-gcode'],
    alsoNamed: ['nc', 'ngc', 'gco', 'tap'],
    ...MARK_OPTIONAL,
    opens: [...'GMNOT'].flatMap((letter) => [...'0123456789'].map((digit) => letter + digit)),
    comments: [';', '%'],
    contains: /\b[GM]\d{1,3} ?[XYZSFE]-?[\d.]/,
    check: everyLine(/^(?:[;(%]|M11[78] |[GMNOTXYZSF]-?[\d.]+(?: *[A-Z][-\d.]*)* *(?:[;("*]|$))/, 3),
    confidence: 'likely',
  },
  // FlashForge printers: a binary header and a preview come before the G-code.
  {
    mime: 'text/x-gcode-gx',
    description: 'FlashForge G-code',
    extensions: ['gx'],
    opens: 'xgcode 1.0\n',
    binaryTail: true,
  },
  {
    mime: 'application/x-kicad-pcb',
    description: 'KiCad circuit board',
    extensions: ['kicad_pcb'],
    opens: '(kicad_pcb',
  },
  {
    mime: 'application/x-kicad-schematic',
    description: 'KiCad schematic',
    extensions: ['kicad_sch'],
    alsoNamed: ['sch'],
    opens: ['(kicad_sch', 'EESchema Schematic File'],
  },
  {
    mime: 'text/x-vcd',
    description: 'Value change dump',
    alsoNamed: ['vcd'],
    opens: ['$date', '$version', '$timescale', '$comment'],
    contains: /\$end\s+\$(?:scope|timescale|var)\s/,
  },
  {
    mime: 'text/x-hex',
    description: 'Intel HEX image',
    alsoNamed: ['hex', 'ihex', 'ihx'],
    opens: ':',
    pattern: /^:[\da-f]{6}0[0-5](?:[\da-f]{2})+ *(?:\n|$)/i,
    check: ({ body }) => sumOfRecord(body, 1) === 0,
  },
  {
    mime: 'text/x-srecord',
    description: 'Motorola S-record image',
    extensions: ['srec', 's19', 's28', 's37'],
    alsoNamed: ['mot', 'hex'],
    opens: ['S0', 'S1', 'S2', 'S3'],
    pattern: /^S\d(?:[\dA-Fa-f]{2}){4,} *(?:\n|$)/,
    check: ({ body }) => sumOfRecord(body, 2) === 0xff,
  },
  {
    mime: 'text/x-uuencode',
    description: 'uuencoded file',
    extensions: ['uue', 'uu'],
    ...MARK_OPTIONAL,
    opens: 'begin',
    pattern: /^begin(?: [0-7]{3,4} .+\n[ -`]+|-base64 [0-7]{3,4} .+\n[\w+/=]+)(?:\n|$)/,
  },
  // RFC 1741
  {
    mime: 'application/mac-binhex40',
    description: 'BinHex archive',
    extensions: ['hqx'],
    aliases: ['application/binhex', 'application/mac-binhex'],
    ...MARK_OPTIONAL,
    opens: '(This file must be converted',
  },
  {
    mime: 'text/x-yenc',
    description: 'yEnc-encoded file',
    alsoNamed: ['yenc', 'ntx'],
    opens: '=ybegin ',
    binaryTail: true,
  },
];

/** The low byte of the sum of the hex pairs that start at `from`. */
function sumOfRecord(text: string, from: number): number {
  const digits = /^[\da-f]{0,1024}/i.exec(text.slice(from))?.[0] ?? '';
  let sum = 0;
  for (let at = 0; at < digits.length; at += 2) sum += Number.parseInt(digits.slice(at, at + 2), 16);
  return sum & 0xff;
}
