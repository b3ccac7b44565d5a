// Pages, Numbers and Keynote. A document is one zip, or a package: a folder, which is zipped to be sent.
// https://github.com/obriensp/iWorkFileFormat/blob/master/Docs/index.md
import type { ZipCondition, ZipRule } from '../rule.js';

const PAGES = 'application/vnd.apple.pages';
const IWA = 'Index/Document.iwa';
/** The first message of a Pages document is of type 10000; its version list follows. */
const PAGES_MESSAGE = 'N\x12\x03\x01';
/** All that a package holds, so that a zip of a document among other files stays a zip. */
const PACKAGE_FILES = [
  ...'iwa plist jpg jpeg png gif tif tiff heic mov mp4 m4v m4a mp3 apxl apxl.gz'.split(' ').map((end) => `**.${end}`),
  ...['Index.zip', 'index.xml', 'index.xml.gz', 'DocumentIdentifier', 'PkgInfo', 'Preview.pdf', '.DS_Store'].map(
    (name) => `**/${name}`,
  ),
];

const has = (...members: string[]): ZipCondition => ({ members });
const holds = (member: string, text: string): ZipCondition => ({ contains: { [member]: text } });
/** A package keeps its index in a zip of its own, which stores its members as they are. */
const indexHolds = (text: string): ZipCondition => ({ members: ['Metadata/*'], contains: { 'Index.zip': text } });
/** A package that was zipped together with its folder, whose name tells the program. */
const inFolder = (extension: string, ...indexes: string[]): ZipCondition[] =>
  ['Index.zip', IWA, ...indexes].map((index) => ({ members: [`*.${extension}/${index}`], only: PACKAGE_FILES }));

export const iworkRules: readonly ZipRule[] = [
  {
    mime: 'application/vnd.apple.keynote',
    description: 'Keynote presentation',
    extensions: ['key'],
    aliases: ['application/x-iwork-keynote-sffkey'],
    alsoNamed: ['kth'],
    or: [
      ...['Slide', 'MasterSlide', 'TemplateSlide'].flatMap((part) => [
        has(IWA, `Index/${part}*.iwa`),
        indexHolds(`Index/${part}`),
      ]),
      has('index.apxl'),
      has('index.apxl.gz'),
      ...inFolder('key', 'index.apxl', 'index.apxl.gz'),
    ],
  },
  {
    mime: PAGES,
    description: 'Pages document',
    extensions: ['pages'],
    aliases: ['application/x-iwork-pages-sffpages'],
    or: [
      holds(IWA, PAGES_MESSAGE),
      indexHolds(PAGES_MESSAGE),
      holds('index.xml', '<sl:document'),
      ...inFolder('pages', 'index.xml', 'index.xml.gz'),
    ],
  },
  {
    mime: 'application/vnd.apple.numbers',
    description: 'Numbers spreadsheet',
    extensions: ['numbers'],
    aliases: ['application/x-iwork-numbers-sffnumbers'],
    or: [
      has(IWA, 'Index/Tables/*'),
      indexHolds('Index/Tables/'),
      holds('index.xml', '<ls:document'),
      ...inFolder('numbers', 'index.xml', 'index.xml.gz'),
    ],
  },
  // Neither slides nor tables.
  { mime: PAGES, members: [IWA, 'Index/CalculationEngine*.iwa'], or: [indexHolds('Index/CalculationEngine')] },
  {
    mime: 'application/vnd.apple.iwork',
    description: 'iWork document',
    alsoNamed: ['pages', 'numbers', 'key'],
    or: [has(IWA), indexHolds(IWA)],
  },
];
