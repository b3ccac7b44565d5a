import type { OleCondition, OleRule } from './rule.js';

const WORD = 'application/msword';
const EXCEL = 'application/vnd.ms-excel';
const POWERPOINT = 'application/vnd.ms-powerpoint';
const PUBLISHER = 'application/vnd.ms-publisher';
const VISIO = 'application/vnd.visio';
const COMP_OBJ = '\x01CompObj';

function format(mime: string, extensions: string, description: string, ...or: OleCondition[]): OleRule {
  return { mime, description, extensions: extensions ? extensions.split(' ') : [], or };
}

const has = (...streams: string[]): OleCondition => ({ streams });
const holds = (stream: string, text: string): OleCondition => ({ contains: { [stream]: text } });
/** The class ids of Microsoft's own formats differ only in their first part. */
const microsoft = (start: string): OleCondition => ({ classId: `${start}-0000-0000-C000-000000000046` });

// Windows Installer goes by the class id alone, so no stream may make one pass for a document.
const installers: readonly OleRule[] = [
  {
    ...format('application/x-msi', 'msi msm', 'Windows Installer package', microsoft('000C1084')),
    aliases: ['application/x-ms-installer', 'application/x-windows-installer'],
  },
  format('application/microsoftpatch', 'msp', 'Windows Installer patch', microsoft('000C1086')),
  format('application/x-ms-mst', 'mst', 'Windows Installer transform', microsoft('000C1082')),
];

const office: readonly OleRule[] = [
  {
    // [MS-OFFCRYPTO], 2.3.4. Which kind of document it is lies inside the encrypted package.
    ...format(
      'application/x-tika-ooxml-protected',
      '',
      'Password-protected Office document',
      has('EncryptedPackage', 'EncryptionInfo'),
      has('EncryptedPackage', '\x06DataSpaces'),
    ),
    alsoNamed: 'docx docm dotx dotm xlsx xlsm xlsb xltx xltm xlam pptx pptm ppsx ppsm potx potm ppam'.split(' '),
  },
  {
    ...format(WORD, 'doc', 'Word 6 to 2003 document', has('WordDocument')),
    aliases: ['application/vnd.ms-word', 'application/x-msword'],
    alsoNamed: ['dot', 'wbk', 'wiz', 'wps'],
  },
  // These two hold an Excel workbook stream as well.
  format('application/x-tika-msworks-spreadsheet', 'xlr', 'Works spreadsheet', has('WksSSWorkBook')),
  format('application/vnd.ms-graph', 'gra', 'Microsoft Graph chart', microsoft('00020803')),
  {
    ...format(EXCEL, 'xls xlt xla', 'Excel 5 to 2003 workbook', has('Workbook'), has('Book')),
    aliases: ['application/msexcel', 'application/x-msexcel'],
    alsoNamed: ['xlb', 'xlc', 'xlm', 'xlw', 'et'],
  },
  {
    ...format(
      POWERPOINT,
      'ppt pps ppa',
      'PowerPoint 4 to 2003 presentation',
      has('PowerPoint Document'),
      has('PP40'),
      has('PP97_DUALSTORAGE'),
    ),
    aliases: ['application/mspowerpoint', 'application/powerpoint', 'application/x-mspowerpoint'],
    alsoNamed: ['pot', 'dps'],
  },
  // [MS-OXMSG], 2.2.
  format(
    'application/vnd.ms-outlook',
    'msg oft',
    'Outlook message',
    has('__properties_version1.0'),
    has('__substg1.0_*'),
  ),
  {
    ...format(VISIO, 'vsd vss vst', 'Visio 2010 or earlier drawing', has('VisioDocument')),
    aliases: ['application/vnd.ms-visio'],
  },
  {
    ...format(PUBLISHER, 'pub', 'Publisher document', has('Quill', 'Contents'), holds(COMP_OBJ, 'MSPublisher')),
    aliases: ['application/x-mspublisher'],
  },
  format(
    'application/vnd.ms-project',
    'mpp mpt',
    'Project plan',
    { classId: '74B78F3A-C8C8-11D1-BE11-00C04FB6FAF1' },
    holds(COMP_OBJ, 'MSProject'),
  ),
  format(
    'application/vnd.ms-works',
    'wps wdb',
    'Works document',
    has('MatOST'),
    has('MN0'),
    holds('CONTENTS', 'CHNKWKS'),
    holds('CONTENTS', 'CHNKINK'),
  ),
  format('application/x-msbinder', 'obd obt', 'Office Binder', has('Binder')),
  format('application/vnd.ms-equation', '', 'Equation Editor formula', has('Equation Native')),
  // [MS-OVBA], 2.2.
  { ...format('application/vnd.ms-office.vbaproject', '', 'VBA project', has('VBA', 'PROJECT')), alsoNamed: ['bin'] },
];

/** StarOffice 5 has class ids of its own, and names its version in the CompObj stream. */
function starOffice5(kind: string, extension: string, description: string, classId: string, label: string): OleRule {
  const conditions = [{ classId }, holds(COMP_OBJ, `${label} 5.0`)];
  const rule = format(`application/vnd.stardivision.${kind}`, extension, `StarOffice 5 ${description}`, ...conditions);
  return { ...rule, alsoNamed: ['vor'] };
}

function earlyStarOffice(program: string, extension: string, description: string, ...or: OleCondition[]): OleRule {
  return {
    ...format(`application/x-${program}`, extension, `StarOffice 3 or 4 ${description}`, ...or),
    alsoNamed: ['vor'],
  };
}

const starOffice: readonly OleRule[] = [
  starOffice5('writer-global', 'sgl', 'master document', 'C20CF9D3-85AE-11D1-AAB4-006097DA561A', 'StarWriter/Global'),
  starOffice5('writer', 'sdw', 'text', 'C20CF9D1-85AE-11D1-AAB4-006097DA561A', 'StarWriter'),
  starOffice5('calc', 'sdc', 'spreadsheet', 'C6A5B861-85D6-11D1-89CB-008029E4B0B1', 'StarCalc'),
  starOffice5('impress', 'sdd', 'presentation', '565C7221-85BC-11D1-89D0-008029E4B0B1', 'StarImpress'),
  {
    ...starOffice5('draw', 'sda', 'drawing', '2E8905A0-85BD-11D1-89D0-008029E4B0B1', 'StarDraw'),
    aliases: ['application/x-stardraw'],
  },
  starOffice5('chart', 'sds', 'chart', 'BF884321-85DD-11D1-89D0-008029E4B0B1', 'StarChart'),
  starOffice5('math', 'smf', 'formula', 'FFB5E640-85DE-11D1-89D0-008029E4B0B1', 'StarMath'),
  earlyStarOffice('starwriter-global', 'sgl', 'master document', { classId: '340AC970-E30D-11D0-A53F-00A0249D57B1' }),
  earlyStarOffice('starwriter', 'sdw', 'text', has('StarWriterDocument')),
  earlyStarOffice('starcalc', 'sdc', 'spreadsheet', has('StarCalcDocument')),
  // Drawings and presentations were one format until version 5.
  {
    ...earlyStarOffice('starimpress', 'sdd', 'presentation', has('StarDrawDocument3'), has('StarDrawDocument')),
    alsoNamed: ['vor', 'sda'],
  },
  earlyStarOffice('starchart', 'sds', 'chart', has('StarChartDocument')),
  earlyStarOffice('starmath', 'smf', 'formula', has('StarMathDocument')),
];

const documents: readonly OleRule[] = [
  // The main stream is the older, plain file: a WordPerfect prefix, or the first record of a notebook.
  format('application/x-corelpresentations', 'shw', 'Corel Presentations slide show', has('SlideShow')),
  format('application/vnd.wordperfect', 'wpd', 'WordPerfect document', holds('PerfectOffice_MAIN', '\xffWPC')),
  {
    ...format(
      'application/x-quattropro',
      'qpw wb3',
      'Quattro Pro notebook',
      has('NativeContent_MAIN'),
      holds('PerfectOffice_MAIN', '\0\0\x02\0\x07\x10'),
    ),
    aliases: ['application/x-quattro-pro'],
  },
  format('application/vnd.lotus-wordpro', 'lwp', 'Lotus Word Pro document', has('WordProData')),
  {
    ...format('application/x-hwp-v5', 'hwp', 'Hangul 5 document', holds('FileHeader', 'HWP Document File')),
    alsoNamed: ['hwt'],
    alsoDeclared: ['application/x-hwp'],
  },
  format('application/x-js-taro', 'jtd', 'Ichitaro document', has('DocumentText')),
  format('application/x-pagemaker', 'pmd p65 pm6', 'PageMaker publication', has('PageMaker')),
];

const others: readonly OleRule[] = [
  {
    ...format(
      'image/vnd.fpx',
      'fpx',
      'FlashPix image',
      { classId: '56616700-C154-11CE-8553-00AA00A1F95B' },
      has('Data Object Store 000001'),
      has('\x05Image Contents'),
    ),
    aliases: ['image/x-fpx'],
  },
  {
    ...format(
      'application/vnd.microsoft.windows.thumbnail-cache',
      '',
      'Windows thumbnail cache',
      has('Catalog', '1'),
      has('256_*'),
      has('96_*'),
    ),
    alsoNamed: ['db'],
  },
  format('application/x-ms-jumplist', 'automaticdestinations-ms', 'Windows jump list', has('DestList')),
  format('application/x-ms-suo', 'suo', 'Visual Studio user options', has('SolutionConfiguration')),
  format(
    'application/sldworks',
    'sldprt sldasm slddrw',
    'SolidWorks document',
    has('ISolidWorksInformation'),
    has('swXmlContents'),
    has('SwDocContentMgr'),
  ),
  format('application/vnd.autodesk.inventor', 'ipt iam idw ipn', 'Inventor document', has('RSeStorage')),
  format('application/vnd.autodesk.revit', 'rvt rfa rte', 'Revit model', has('BasicFileInfo', 'Formats')),
  format('application/x-3dsmax', 'max', '3ds Max scene', has('Scene', 'DllDirectory')),
  format('image/vnd.dgn', 'dgn', 'MicroStation drawing', has('Dgn~H'), has('Dgn~Mf')),
  format('application/x-altium-schematic', 'schdoc', 'Altium schematic', holds('FileHeader', 'Schematic Capture')),
  format('application/x-altium-pcb', 'pcbdoc', 'Altium circuit board', has('Board6', 'Nets6')),
  format('application/x-esri-map', 'mxd', 'ArcMap document', has('Mx Document')),
  format('application/x-aaf', 'aaf', 'Advanced Authoring Format project', has('MetaDictionary-1', 'Header-2')),
  format('image/x-olympus-oib', 'oib', 'Olympus FluoView image', has('OibInfo.txt')),
];

// Writers copy class ids carelessly, so these count only where no stream has decided, as in a file that was cut off.
const byClassId: readonly OleRule[] = [
  { mime: WORD, or: [microsoft('00020906'), microsoft('00020900')] },
  { mime: EXCEL, or: [microsoft('00020820'), microsoft('00020810')] },
  { mime: POWERPOINT, classId: '64818D10-4F9B-11CF-86EA-00AA00B929E8' },
  { mime: VISIO, ...microsoft('00021A14') },
  { mime: PUBLISHER, classId: '00021201-0000-0000-00C0-000000000046' },
];

/** The first match decides. */
export const rules: readonly OleRule[] = [
  ...installers,
  ...office,
  ...starOffice,
  ...documents,
  ...others,
  ...byClassId,
];
