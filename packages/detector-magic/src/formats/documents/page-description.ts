import { type DetectionInput, latin1, u8 } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';

/** The header comments that tell the kinds apart lie within this many bytes. */
const COMMENT_BYTES = 4096;
const FIRST_LINE_BYTES = 80;
const UNIVERSAL_EXIT = '1B "%-12345X"';

function postScriptKind({ head }: DetectionInput): string | boolean {
  const firstLine = /%!([^\r\n]*)/.exec(latin1(head, 0, FIRST_LINE_BYTES))?.[1] ?? '';
  if (/^(?:PS-AdobeFont|FontType1|PS-Adobe-\d\.\d Resource-Font\b)/.test(firstLine)) return 'application/x-font-type1';
  if (firstLine.startsWith('PS-TrueTypeFont')) return 'application/x-font-type42';
  if (/^PS-Adobe-\d\.\d PDF-/.test(firstLine)) return 'application/pdf';
  if (/^PS-Adobe\S* +EPSF/.test(firstLine)) return 'image/x-eps';
  const comments = latin1(head, 0, COMMENT_BYTES);
  if (firstLine.startsWith('PS'))
    return /[\r\n]%AI\d+_(?:FileFormat|TemplateBox)/.test(comments) ? 'application/illustrator+ps' : true;
  // TeX editors and txt2tags open with "%!" too, so a bare one needs the language behind it.
  if (/^\s*(?:TeX|BIB)\b|^\w+ ?[:(]/i.test(firstLine)) return false;
  return (
    /[\r\n]%%[A-Z][A-Za-z]+:|[\s}]def\s|\s(?:moveto|showpage|findfont|newpath|gsave)\b/.test(comments) &&
    !/[\r\n]\\[a-z]/.test(comments)
  );
}

/** A job names its language; without one it is the job language's own. */
function printJobKind({ head }: DetectionInput): string | boolean {
  const job = latin1(head, 0, COMMENT_BYTES);
  const language = /ENTER LANGUAGE ?= ?(\w+)/i.exec(job)?.[1]?.toUpperCase();
  if (language === 'POSTSCRIPT' || job.startsWith('%!', 9)) return 'application/postscript';
  if (language === 'PDF') return 'application/pdf';
  if (language === 'PCLXL') return 'application/vnd.hp-pclxl';
  return language?.startsWith('PCL') || job.startsWith('\x1bE', 9) ? 'application/vnd.hp-pcl' : true;
}

const DVI_UNITS = '01 83 92 C0 1C 3B 00 00';

/** What programs send to printers and typesetters. */
export const pageDescriptionFormats: readonly MagicFormat[] = [
  // Adobe Technical Note 5001, Document Structuring Conventions; drivers may send an end-of-job byte first
  {
    mime: 'application/postscript',
    description: 'PostScript document',
    extensions: ['ps'],
    alsoNamed: ['eps', 'ai', 'prn', 'pfa'],
    signature: ['"%!"', '04 "%!"', 'EF BB BF "%!"', '0A "%!PS"', '0D 0A "%!PS"'],
    text: true,
    hasCharset: true,
    check: postScriptKind,
  },
  // Adobe Technical Note 5002; the binary header points to a preview
  {
    mime: 'image/x-eps',
    description: 'Encapsulated PostScript image',
    extensions: ['eps', 'epsf', 'epsi'],
    aliases: ['application/eps', 'application/x-eps', 'image/eps'],
    alsoNamed: ['ept'],
    parent: 'application/postscript',
    signature: 'C5 D0 D3 C6',
  },
  // Adobe Illustrator File Format Specification 7.0
  {
    mime: 'application/illustrator+ps',
    description: 'Illustrator drawing (PostScript)',
    extensions: ['ai'],
    parent: 'application/postscript',
  },
  // HP's Printer Job Language Technical Reference Manual
  {
    mime: 'application/x-pjl',
    description: 'PJL print job',
    extensions: ['pjl'],
    alsoNamed: ['prn'],
    signature: UNIVERSAL_EXIT,
    text: true,
    check: printJobKind,
  },
  // HP's PCL 5 Technical Reference Manual: a reset, then a parameterised command
  {
    mime: 'application/vnd.hp-pcl',
    description: 'PCL print job',
    extensions: ['pcl'],
    alsoNamed: ['prn'],
    signature: ['1B "E" 1B "&"', '1B "E" 1B "*"', '1B "E" 1B "("'],
    text: true,
  },
  // HP's PCL XL Feature Reference, stream header
  {
    mime: 'application/vnd.hp-pclxl',
    description: 'PCL XL print job',
    extensions: ['pxl'],
    alsoNamed: ['prn', 'pcl'],
    signature: ['") HP-PCL XL;"', '"( HP-PCL XL;"'],
  },
  // PWG 5102.4
  {
    mime: 'image/pwg-raster',
    description: 'PWG raster',
    extensions: ['pwg'],
    alsoNamed: ['ras'],
    signature: '"RaS2PwgRaster" 00',
  },
  // https://www.cups.org/doc/spec-raster.html
  {
    mime: 'application/vnd.cups-raster',
    description: 'CUPS raster',
    alsoNamed: ['ras'],
    signature: ['"RaSt"', '"tSaR"', '"RaS2"', '"2SaR"', '"RaS3"', '"3SaR"'],
    check: ({ head }) => head[67] === 0,
  },
  { mime: 'image/urf', description: 'Apple raster', extensions: ['urf'], signature: '"UNIRAST" 00' },
  // IBM's MO:DCA Reference: a structured field that begins a print file, document or resource group, or does nothing
  {
    mime: 'application/vnd.afpc.modca',
    description: 'AFP document',
    extensions: ['afp'],
    aliases: ['application/vnd.ibm.modcap'],
    signature: ['5A ?? ?? D3 A8', '5A ?? ?? D3 EE EE'],
    check: ({ head }) => [0xa5, 0xa8, 0xc6, 0xee].includes(u8(head, 5)),
  },
  // Knuth's DVItype, section 15; XeTeX raises the version
  {
    mime: 'application/x-dvi',
    description: 'TeX DVI document',
    extensions: ['dvi'],
    signature: [`F7 02 ${DVI_UNITS}`, `F7 03 ${DVI_UNITS}`, 'F7 02 00 03 E0 30'],
  },
  {
    mime: 'application/x-xdv',
    description: 'XeTeX extended DVI document',
    extensions: ['xdv'],
    signature: ['05', '06', '07'].map((version) => `F7 ${version} ${DVI_UNITS}`),
  },
];
