import type { Extractor } from '../extractor.js';
import { COMPRESSIONS } from './archive/compressions.js';

type Read = Extractor['extract'];

/** The code of a format, and its library, load when the first such file turns up. */
function lazy<Name extends string = 'extract'>(
  id: string,
  types: readonly string[],
  load: () => Promise<Record<NoInfer<Name>, Read>>,
  name = 'extract' as Name,
): Extractor {
  const extract: Read = async (input, sink) => (await load())[name](input, sink);
  return Object.freeze({ id, types: Object.freeze(types), extract });
}

const application = (prefix: string, subtypes: string): string[] =>
  subtypes.split(' ').map((subtype) => `application/${prefix}${subtype}`);
const ooxml = (kind: string, subtypes: string): string[] =>
  application(`vnd.openxmlformats-officedocument.${kind}.`, subtypes);
const withMacros = (program: string, subtypes: string): string[] =>
  application(`vnd.ms-${program}.`, subtypes).map((type) => `${type}.macroenabled.12`);

const DOCX = [
  ...ooxml('wordprocessingml', 'document template'),
  ...withMacros('word', 'document template'),
  'application/vnd.ms-word2006ml',
];
const XLSX = [...ooxml('spreadsheetml', 'sheet template'), ...withMacros('excel', 'sheet template addin sheet.binary')];
const PPTX = [
  ...ooxml('presentationml', 'presentation template slideshow slide'),
  ...withMacros('powerpoint', 'presentation template slideshow slide addin'),
];
const VSDX = [...application('vnd.ms-visio.', 'drawing template'), ...withMacros('visio', 'drawing template')];
const ODF = [
  ...application('vnd.oasis.opendocument.', 'text spreadsheet presentation graphics chart formula text-master').flatMap(
    (type) => [type, `${type}-template`],
  ),
  ...application(
    'vnd.oasis.opendocument.',
    'text-web text-flat-xml spreadsheet-flat-xml presentation-flat-xml graphics-flat-xml',
  ),
  ...application('vnd.sun.xml.', 'writer calc impress draw math'),
];
const MEDIA = ['audio/*', 'video/*', ...application('', 'mp4 ogg vnd.ms-asf x-matroska')];

export const standardExtractors: readonly Extractor[] = Object.freeze([
  lazy('pdf', ['application/pdf'], () => import('./pdf/pdf.js')),
  lazy('docx', DOCX, () => import('./ooxml/word.js')),
  lazy('xlsx', XLSX, () => import('./spreadsheet/excel.js')),
  lazy('pptx', PPTX, () => import('./ooxml/powerpoint.js')),
  lazy('vsdx', VSDX, () => import('./ooxml/visio.js')),
  lazy('office-2003', application('vnd.ms-', 'wordml spreadsheetml'), () => import('./ooxml/office-2003.js')),
  lazy('doc', application('', 'msword msword2'), () => import('./ole/word.js')),
  lazy(
    'xls',
    application('vnd.ms-', 'excel excel.sheet.2 excel.sheet.3 excel.sheet.4'),
    () => import('./spreadsheet/xls.js'),
  ),
  lazy('ppt', ['application/vnd.ms-powerpoint'], () => import('./ole/powerpoint.js')),
  lazy('ole', ['application/x-ole-storage'], () => import('./ole/objects.js')),
  lazy('odf', ODF, () => import('./odf/odf.js')),
  lazy('epub', ['application/epub+zip'], () => import('./epub/epub.js')),
  lazy('rtf', ['application/rtf'], () => import('./rtf/rtf.js')),
  lazy('mail', ['message/rfc822', 'message/x-emlx'], () => import('./mail/mail.js'), 'extractMessage'),
  lazy('mbox', ['application/mbox'], () => import('./mail/mail.js'), 'extractMailbox'),
  lazy('msg', ['application/vnd.ms-outlook'], () => import('./mail/outlook.js')),
  lazy('tnef', ['application/vnd.ms-tnef'], () => import('./mail/tnef.js')),
  lazy('html', ['text/html', 'application/xhtml+xml'], () => import('./html/html.js')),
  lazy('xml', ['application/xml'], () => import('./xml/xml.js')),
  lazy('csv', ['text/csv', 'text/tab-separated-values'], () => import('./text/csv.js')),
  lazy('text', ['text/plain'], () => import('./text/plain-text.js')),
  lazy('image', ['image/*'], () => import('./image/image.js')),
  lazy('media', MEDIA, () => import('./media/media.js')),
  lazy('zip', ['application/zip'], () => import('./archive/archive.js'), 'extractZip'),
  lazy('tar', ['application/x-tar'], () => import('./archive/archive.js'), 'extractTar'),
  lazy(
    'compressed',
    COMPRESSIONS.map(([type]) => type),
    () => import('./archive/archive.js'),
    'extractCompressed',
  ),
]);
