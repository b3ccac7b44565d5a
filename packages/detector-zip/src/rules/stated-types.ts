// Formats that state their type in a `mimetype` member (OpenDocument 1.3 part 2, 3.3). Only the types listed here are
// believed.
import type { ZipRule } from '../rule.js';

const ODF = 'application/vnd.oasis.opendocument';
const SUN = 'application/vnd.sun.xml';

function stated(mime: string, extension: string, description: string, ...otherTexts: string[]): ZipRule {
  return {
    mime,
    description,
    extensions: [extension],
    mimetype: mime,
    or: otherTexts.map((mimetype) => ({ mimetype })),
  };
}

function openDocument(kind: string, extension: string, description: string): ZipRule {
  const early = `application/x-vnd.oasis.opendocument.${kind}`;
  return { ...stated(`${ODF}.${kind}`, extension, `OpenDocument ${description}`, early), aliases: [early] };
}

/** A template usually states the type of the document, so its name may narrow the answer. */
function starOffice(kind: string, extension: string, templateExtension: string, description: string): ZipRule[] {
  const template = stated(`${SUN}.${kind}.template`, templateExtension, `OpenOffice.org 1 ${description} template`);
  return [
    stated(`${SUN}.${kind}`, extension, `OpenOffice.org 1 ${description}`),
    { ...template, parent: `${SUN}.${kind}`, content: 'sometimes' },
  ];
}

export const statedTypeRules: readonly ZipRule[] = [
  openDocument('text', 'odt', 'text'),
  openDocument('text-template', 'ott', 'text template'),
  openDocument('text-master', 'odm', 'master document'),
  openDocument('text-master-template', 'otm', 'master document template'),
  openDocument('text-web', 'oth', 'web page template'),
  openDocument('spreadsheet', 'ods', 'spreadsheet'),
  openDocument('spreadsheet-template', 'ots', 'spreadsheet template'),
  openDocument('presentation', 'odp', 'presentation'),
  openDocument('presentation-template', 'otp', 'presentation template'),
  openDocument('graphics', 'odg', 'drawing'),
  openDocument('graphics-template', 'otg', 'drawing template'),
  openDocument('chart', 'odc', 'chart'),
  openDocument('chart-template', 'otc', 'chart template'),
  openDocument('formula', 'odf', 'formula'),
  { ...openDocument('formula-template', 'odft', 'formula template'), alsoNamed: ['otf'] },
  openDocument('image', 'odi', 'image'),
  openDocument('image-template', 'oti', 'image template'),
  {
    ...stated(`${ODF}.base`, 'odb', 'OpenDocument database', `${ODF}.database`, `${SUN}.base`),
    aliases: [`${ODF}.database`, `${SUN}.base`],
  },
  ...starOffice('writer', 'sxw', 'stw', 'text'),
  ...starOffice('calc', 'sxc', 'stc', 'spreadsheet'),
  ...starOffice('impress', 'sxi', 'sti', 'presentation'),
  ...starOffice('draw', 'sxd', 'std', 'drawing'),
  {
    ...stated(`${SUN}.writer.global`, 'sxg', 'OpenOffice.org 1 master document'),
    parent: `${SUN}.writer`,
    content: 'sometimes',
  },
  stated(`${SUN}.math`, 'sxm', 'OpenOffice.org 1 formula'),
  {
    mime: 'application/x-ibooks+zip',
    description: 'Apple iBooks book',
    extensions: ['ibooks'],
    parent: 'application/epub+zip',
    mimetype: 'application/x-ibooks+zip',
  },
  {
    ...stated('application/epub+zip', 'epub', 'EPUB book'),
    or: [{ contains: { 'META-INF/container.xml': 'application/oebps-package+xml' } }],
  },
  { ...stated('application/x-krita', 'kra', 'Krita image', 'application/x-kra'), extensions: ['kra', 'krz'] },
  {
    ...stated('application/x-krita-resourcebundle', 'bundle', 'Krita resource bundle'),
    extensions: [],
    alsoNamed: ['bundle'],
  },
  { ...stated('application/x-vnd.kde.plan', 'plan', 'Calligra Plan project'), extensions: [], alsoNamed: ['plan'] },
  stated('image/openraster', 'ora', 'OpenRaster image'),
  {
    ...stated('application/vnd.etsi.asic-e+zip', 'asice', 'ASiC-E signed container'),
    alsoNamed: ['sce', 'bdoc', 'edoc'],
  },
  { ...stated('application/vnd.etsi.asic-s+zip', 'asics', 'ASiC-S signed container'), alsoNamed: ['scs'] },
  {
    ...stated('application/x-hwpx', 'hwpx', 'Hangul HWPX document', 'application/hwp+zip'),
    aliases: ['application/hwp+zip'],
  },
  stated('application/vnd.adobe.indesign-idml-package', 'idml', 'InDesign markup package'),
  {
    ...stated('application/vnd.adobe.sparkler.project+dcxucf', 'xd', 'Adobe XD design'),
    extensions: [],
    alsoNamed: ['xd'],
  },
  { ...stated('application/vnd.adobe.xfl', 'fla', 'Adobe Animate document'), or: [{ members: ['DOMDocument.xml'] }] },
  {
    ...stated('application/vnd.recordare.musicxml', 'mxl', 'Compressed MusicXML score'),
    or: [{ contains: { 'META-INF/container.xml': 'application/vnd.recordare.musicxml' } }],
  },
  {
    ...stated(
      'application/x-vnd.corel.zcf.draw.document+zip',
      'cdr',
      'CorelDRAW X4 or later drawing',
      'application/x-vnd.corel.draw.document+zip',
    ),
    alsoDeclared: ['application/vnd.corel-draw'],
    or: [{ members: ['content/riffData.cdr'] }, { members: ['content/root.dat'] }],
  },
  stated('application/vnd.wf4ever.robundle+zip', 'robundle', 'Research Object bundle'),
];
