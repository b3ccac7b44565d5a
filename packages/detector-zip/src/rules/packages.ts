// Formats that are known by the names of their members.
import type { ZipCondition, ZipRule } from '../rule.js';

const XPS_SEQUENCE = 'application/vnd.ms-package.xps-fixeddocumentsequence+xml';

function format(mime: string, extensions: string, description: string, ...or: ZipCondition[]): ZipRule {
  return { mime, description, extensions: extensions ? extensions.split(' ') : [], or };
}

const has = (...members: string[]): ZipCondition => ({ members });
const holds = (member: string, text: string): ZipCondition => ({ contains: { [member]: text } });

const documents: readonly ZipRule[] = [
  // ECMA-388 keeps the content types of XPS, and changes the namespace.
  format('application/oxps', 'oxps', 'OpenXPS document', holds('_rels/.rels', 'schemas.openxps.org/oxps')),
  format('model/vnd.dwfx+xps', 'dwfx', 'Autodesk DWFx drawing', has('DWFDocumentSequence.dwfseq'), {
    contentType: 'application/vnd.adsk-package.dwfx-dwfdocumentsequence+xml',
  }),
  {
    ...format(
      'application/vnd.ms-xpsdocument',
      'xps',
      'XPS document',
      { contentType: XPS_SEQUENCE },
      // Parts may be interleaved in pieces, the content types too.
      has('[Content_Types].xml/[0].piece', '**.fdseq'),
      has('[Content_Types].xml/[0].piece', '**.fdseq/[0].piece'),
      { members: ['*.fdseq'], partial: true },
    ),
    alsoNamed: ['oxps'],
  },
  format('application/vnd.openofficeorg.autotext', 'bau', 'OpenOffice AutoText', has('BlockList.xml')),
  format('application/x-zip-compressed-fb2', 'fb2.zip fbz', 'Zipped FictionBook', { only: ['*.fb2'] }),
  format('application/vnd.apple.pkpass', 'pkpass', 'Apple Wallet pass', has('pass.json')),
  format('application/vnd.apple.pkpasses', 'pkpasses', 'Apple Wallet pass bundle', { only: ['*.pkpass'] }),
  format('application/vnd.xmind.workbook', 'xmind', 'XMind mind map', holds('content.xml', 'urn:xmind:xmap'), {
    members: ['metadata.json', 'manifest.json'],
    contains: { 'content.json': '"rootTopic"' },
  }),
  format(
    'application/vnd.mindjet.mindmanager',
    'mmap',
    'MindManager map',
    holds('Document.xml', 'schemas.mindjet.com'),
  ),
  format('application/ofd', 'ofd', 'Open Fixed-layout Document', has('OFD.xml')),
  format('application/x-powerbi', 'pbix pbit', 'Power BI report', has('Report/Layout', 'Version')),
  format('application/x-twbx', 'twbx', 'Tableau packaged workbook', holds('*.twb', '<workbook')),
  format('application/vnd.geogebra.file', 'ggb', 'GeoGebra worksheet', has('geogebra.xml')),
  format('application/vnd.geogebra.tool', 'ggt', 'GeoGebra tool', has('geogebra_macro.xml')),
  format('application/x-apkg', 'apkg colpkg', 'Anki deck', has('collection.anki2'), has('collection.anki21')),
  format('application/x-h5p', 'h5p', 'H5P interactive content', has('h5p.json')),
  format('application/wacz', 'wacz', 'Web archive collection', has('datapackage.json', 'archive/**')),
  format('application/x-textpack', 'textpack', 'TextPack document', has('*.textbundle/info.json')),
  // Most comic books are nothing but pictures, so the name may decide.
  {
    ...format('application/vnd.comicbook+zip', 'cbz', 'Comic book', has('ComicInfo.xml')),
    aliases: ['application/x-cbz'],
    content: 'sometimes',
  },
];

const designs: readonly ZipRule[] = [
  {
    ...format(
      'model/3mf',
      '3mf',
      '3D Manufacturing Format model',
      { contentType: 'application/vnd.ms-package.3dmanufacturing-3dmodel+xml' },
      has('3D/*.model'),
    ),
    aliases: ['application/vnd.ms-3mfdocument'],
  },
  format(
    'model/vnd.usdz+zip',
    'usdz',
    'USDZ scene',
    ...['usdc', 'usda', 'usd'].map((layer) => ({
      members: [`**.${layer}`],
      only: ['usdc', 'usda', 'usd', 'usdz', 'png', 'jpg', 'jpeg', 'exr', 'avif', 'm4a', 'mp3', 'wav'].map(
        (end) => `**.${end}`,
      ),
    })),
  ),
  // COLLADA 1.5, "Document packages". Many writers leave the manifest out.
  format(
    'model/vnd.collada+zip',
    'zae',
    'Zipped COLLADA scene',
    { members: ['**.dae'], contains: { 'manifest.xml': '<dae_root' } },
    {
      members: ['*.dae'],
      only: ['*.dae', ...['png', 'jpg', 'jpeg', 'tga', 'dds', 'bmp', 'tif'].map((end) => `**.${end}`)],
    },
  ),
  // ExifTool, CaptureOne.pm
  format(
    'application/x-capture-one-eip',
    'eip',
    'Capture One image package',
    has('manifest*.xml', 'CaptureOne/**.cos'),
  ),
  format('application/x-sketch', 'sketch', 'Sketch design', has('document.json', 'meta.json', 'pages/*.json')),
  {
    ...format('application/x-figma', '', 'Figma design', has('canvas.fig')),
    alsoNamed: ['fig'],
    parent: 'application/octet-stream',
  },
  format('application/x-procreate', 'procreate', 'Procreate painting', has('Document.archive')),
  format(
    'application/zip+dotlottie',
    'lottie',
    'dotLottie animation',
    has('manifest.json', 'animations/*.json'),
    has('manifest.json', 'a/*.json'),
  ),
  format('application/x-extension-fcstd', 'fcstd', 'FreeCAD document', holds('Document.xml', 'FreeCAD')),
  format(
    'application/x-sweethome3d',
    'sh3d',
    'Sweet Home 3D plan',
    holds('Home', 'com.eteks.sweethome3d'),
    holds('Home.xml', '<home '),
  ),
  format('application/x-fritzing-fzz', 'fzz', 'Fritzing sketch', holds('*.fz', 'fritzingVersion')),
  format('application/x-ifczip', 'ifczip', 'Zipped IFC building model', { only: ['*.ifc', '*.ifcxml'] }),
  format('application/x-musescore', 'mscz', 'MuseScore score', has('META-INF/container.xml', '*.mscx')),
  { ...format('application/x-guitar-pro-7', '', 'Guitar Pro 7 score', has('Content/score.gpif')), alsoNamed: ['gp'] },
  format('application/x-dawproject', 'dawproject', 'DAWproject session', {
    members: ['metadata.xml'],
    contains: { 'project.xml': '<Transport' },
  }),
];

const data: readonly ZipRule[] = [
  format('application/vnd.google-earth.kmz', 'kmz', 'Zipped KML map', has('doc.kml'), {
    members: ['*.kml'],
    only: ['**.kml', '**.png', '**.jpg', '**.jpeg', '**.gif', '**.dae', 'files/**', 'images/**'],
  }),
  format('application/x-qgis-project+zip', 'qgz', 'QGIS project', {
    members: ['*.qgs'],
    only: ['*.qgs', '*.qgd', '*.db'],
  }),
  format('application/vnd.maxar.archive.3tz+zip', '3tz', '3D Tiles archive', has('@3dtilesIndex1@')),
  // Esri's I3S specification. From version 1.7 on, the last member is a table of hashes.
  format(
    'application/x-esri-slpk',
    'slpk',
    'Scene layer package',
    has('3dSceneLayer.json.gz'),
    has('@specialIndexFileHASH128@'),
  ),
  format('application/x-npz', 'npz', 'NumPy array archive', { only: ['**.npy'] }),
  {
    ...format(
      'application/x-pytorch',
      '',
      'PyTorch model',
      has('*/data.pkl', '*/version'),
      has('*/data.pkl', '*/.data/version'),
      { members: ['*/data.pkl'], partial: true },
    ),
    alsoNamed: ['pt', 'pth', 'ckpt', 'bin'],
  },
  format('application/x-keras', 'keras', 'Keras model', has('config.json', 'metadata.json', 'model.weights.*')),
  format('application/x-fmu', 'fmu', 'Functional Mock-up Unit', holds('modelDescription.xml', 'fmiModelDescription')),
  format('application/x-simulink-model', 'slx', 'Simulink model', has('simulink/blockdiagram.xml')),
  format(
    'application/x-matlab-live-script',
    'mlx',
    'MATLAB live script',
    has('[Content_Types].xml', 'matlab/document.xml', 'matlab/output.xml'),
  ),
  format(
    'application/x-dacpac',
    'dacpac bacpac',
    'SQL Server data-tier package',
    has('model.xml', 'Origin.xml', 'DacMetadata.xml'),
  ),
  format('application/vnd.sigrok.session', '', 'sigrok capture', {
    members: ['version'],
    contains: { metadata: 'sigrok version' },
  }),
];

const software: readonly ZipRule[] = [
  format('application/x-conda', 'conda', 'Conda package', has('metadata.json', 'info-*.tar.zst')),
  format('application/x-xapk', 'xapk', 'Android package with expansions', has('manifest.json', '*.apk')),
  format('application/x-android-apk-set', 'apks', 'Android package set', has('toc.pb', '**.apk')),
  format('application/widget', 'wgt', 'W3C widget', holds('config.xml', 'www.w3.org/ns/widgets')),
  format('application/x-swc', 'swc', 'Flash component library', has('catalog.xml', 'library.swf')),
  format('application/x-modrinth-modpack+zip', 'mrpack', 'Modrinth modpack', has('modrinth.index.json')),
  format(
    'application/x-minecraft-world',
    'mcworld mctemplate',
    'Minecraft Bedrock world',
    has('level.dat', 'levelname.txt'),
  ),
  format('application/x.scratch.sb3', 'sb3', 'Scratch 3 project', holds('project.json', '"isStage"')),
  format('application/x.scratch.sb2', 'sb2', 'Scratch 2 project', holds('project.json', '"objName"')),
  format(
    'application/x-love-game',
    'love',
    'LÖVE game',
    { members: ['main.lua'], contains: { 'conf.lua': 'love.conf' } },
    holds('main.lua', 'function love.'),
  ),
  format('application/x-osu-beatmap-archive', 'osz', 'osu! beatmap', holds('*.osu', 'osu file format')),
];

export const packageRules: readonly ZipRule[] = [...documents, ...designs, ...data, ...software];
