// ECMA-376, [MS-OFFMACRO2], [MS-XLSB] and [MS-VSDX]: the content type of the main part tells the kind.
import type { ZipCondition, ZipRule } from '../rule.js';

const OOXML = 'application/vnd.openxmlformats-officedocument';
const WORD = `${OOXML}.wordprocessingml`;
const EXCEL = `${OOXML}.spreadsheetml`;
const POWERPOINT = `${OOXML}.presentationml`;
const MS = 'application/vnd.ms-';
const XLSB_PART = `${MS}excel.sheet.binary.macroenabled.main`;

/** A package that declares itself free of macros, and has them. The part may go by any name. */
function hidingMacros(kind: string): ZipCondition[] {
  const contentType = `${kind}.main+xml`;
  const macroParts = [`${MS}office.vbaProject`];
  if (kind.startsWith(EXCEL)) macroParts.push(`${MS}excel.macrosheet+xml`, `${MS}excel.intlmacrosheet+xml`);
  return [
    { contentType, members: ['**vbaProject.bin'] },
    ...macroParts.map((macroPart) => ({ contentType: [contentType, macroPart] })),
  ];
}

function withMacros(kind: string, extension: string, description: string, plainKind?: string, part?: string): ZipRule {
  return {
    mime: `${MS}${kind}.macroenabled.12`,
    description,
    extensions: [extension],
    contentType: `${MS}${kind}.${part ?? 'macroEnabled'}.main+xml`,
    or: plainKind ? hidingMacros(plainKind) : [],
  };
}

function plain(mime: string, extension: string, description: string): ZipRule {
  return { mime, description, extensions: [extension], contentType: `${mime}.main+xml` };
}

const macroRules: readonly ZipRule[] = [
  {
    mime: `${MS}excel.sheet.binary.macroenabled.12`,
    description: 'Excel binary workbook',
    extensions: ['xlsb'],
    contentType: XLSB_PART,
    members: ['**workbook.bin'],
  },
  withMacros('word.document', 'docm', 'Word document with macros', `${WORD}.document`),
  withMacros('word.template', 'dotm', 'Word template with macros', `${WORD}.template`, 'macroEnabledTemplate'),
  withMacros('excel.sheet', 'xlsm', 'Excel workbook with macros', `${EXCEL}.sheet`),
  withMacros('excel.template', 'xltm', 'Excel template with macros', `${EXCEL}.template`),
  withMacros('excel.addin', 'xlam', 'Excel add-in'),
  withMacros('powerpoint.presentation', 'pptm', 'PowerPoint presentation with macros', `${POWERPOINT}.presentation`),
  withMacros('powerpoint.slideshow', 'ppsm', 'PowerPoint slide show with macros', `${POWERPOINT}.slideshow`),
  withMacros('powerpoint.template', 'potm', 'PowerPoint template with macros', `${POWERPOINT}.template`),
  withMacros('powerpoint.slide', 'sldm', 'PowerPoint slide with macros'),
  withMacros('powerpoint.addin', 'ppam', 'PowerPoint add-in'),
  withMacros('visio.drawing', 'vsdm', 'Visio drawing with macros', `${MS}visio.drawing`),
  withMacros('visio.template', 'vstm', 'Visio template with macros', `${MS}visio.template`),
  withMacros('visio.stencil', 'vssm', 'Visio stencil with macros', `${MS}visio.stencil`),
];

const visio = (kind: string, extension: string): ZipRule => ({
  ...plain(`${MS}visio.${kind}`, extension, `Visio ${kind}`),
  aliases: [`${MS}visio.${kind}.main+xml`],
  alsoDeclared: ['application/vnd.visio'],
});

const plainRules: readonly ZipRule[] = [
  plain(`${WORD}.document`, 'docx', 'Word document'),
  plain(`${WORD}.template`, 'dotx', 'Word template'),
  // LibreOffice gives a macro-free .xlsm, and a .ppsx, the content type of the ordinary kind.
  { ...plain(`${EXCEL}.sheet`, 'xlsx', 'Excel workbook'), alsoNamed: ['xlsm'] },
  plain(`${EXCEL}.template`, 'xltx', 'Excel template'),
  { ...plain(`${POWERPOINT}.presentation`, 'pptx', 'PowerPoint presentation'), alsoNamed: ['ppsx'] },
  plain(`${POWERPOINT}.slideshow`, 'ppsx', 'PowerPoint slide show'),
  plain(`${POWERPOINT}.template`, 'potx', 'PowerPoint template'),
  visio('drawing', 'vsdx'),
  visio('template', 'vstx'),
  visio('stencil', 'vssx'),
  { mime: `${MS}excel.sheet.binary.macroenabled.12`, contentType: XLSB_PART },
  {
    mime: `${POWERPOINT}.slide`,
    description: 'PowerPoint slide',
    extensions: ['sldx'],
    contentType: `${POWERPOINT}.slide.main+xml`,
  },
];

const themeRule: ZipRule = {
  mime: `${MS}officetheme`,
  description: 'Office theme',
  extensions: ['thmx'],
  contentType: `${OOXML}.themeManager+xml`,
  members: ['theme/theme/themeManager.xml'],
};

/** LibreOffice and others write the content types last, where a prefix does not reach. */
const byFolder = (mime: string, ...members: string[]): ZipRule => ({ mime, members, partial: true });

const partialRules: readonly ZipRule[] = [
  byFolder(`${MS}word.document.macroenabled.12`, 'word/vbaProject.bin'),
  byFolder(`${MS}excel.sheet.binary.macroenabled.12`, 'xl/workbook.bin'),
  byFolder(`${MS}excel.sheet.macroenabled.12`, 'xl/vbaProject.bin'),
  byFolder(`${MS}powerpoint.presentation.macroenabled.12`, 'ppt/vbaProject.bin'),
  byFolder(`${WORD}.document`, 'word/**.xml'),
  byFolder(`${WORD}.document`, 'word/_rels/*.rels'),
  byFolder(`${EXCEL}.sheet`, 'xl/workbook.xml'),
  byFolder(`${EXCEL}.sheet`, 'xl/_rels/workbook.xml.rels'),
  byFolder(`${EXCEL}.sheet`, 'xl/worksheets/*.xml'),
  byFolder(`${POWERPOINT}.presentation`, 'ppt/presentation.xml'),
  byFolder(`${POWERPOINT}.presentation`, 'ppt/_rels/presentation.xml.rels'),
  byFolder(`${POWERPOINT}.presentation`, 'ppt/slides/*.xml'),
];

/** A theme holds a presentation part too, so it goes ahead of the presentations. */
export const officeRules: readonly ZipRule[] = [...macroRules, themeRule, ...plainRules, ...partialRules];
