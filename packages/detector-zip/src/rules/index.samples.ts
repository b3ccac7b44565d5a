import type { Sample } from '#test/sample';
import {
  contentTypes,
  file,
  jarMembers,
  type Member,
  mimetype,
  override,
  zip,
} from '../../../containers/src/zip/zip.fixtures.js';

const app = (subtype: string) => (subtype.includes('/') ? subtype : `application/${subtype}`);
const holding = (subtype: string, ...members: (Member | string)[]): Sample => [
  app(subtype),
  zip(members),
  members.map((member) => (typeof member === 'string' ? member : member.name)).join(', '),
];
const stating = (subtype: string, text = app(subtype)): Sample => [
  app(subtype),
  zip([mimetype(text), 'content.xml']),
  text,
];
const withPart = (subtype: string, part = `${subtype}.main+xml`): Sample =>
  holding(subtype, contentTypes(override(app(part))), 'main.xml');
const words = (text: string) => text.split(' ');

const OOXML = 'vnd.openxmlformats-officedocument';
const IWA = 'Index/Document.iwa';
const iworkIndex = (...members: (Member | string)[]) => file('Index.zip', zip(members));
const stored = (name: string, content: string): Member => ({ name, content, stored: true });

export const samples: Sample[] = [
  holding('zip', 'notes.txt'),
  ['application/zip', zip([]), 'empty'],

  ...words(
    'wordprocessingml.document wordprocessingml.template spreadsheetml.sheet spreadsheetml.template presentationml.presentation presentationml.slideshow presentationml.template presentationml.slide',
  ).map((kind) => withPart(`${OOXML}.${kind}`)),
  ...words(
    'word.document excel.sheet excel.template excel.addin powerpoint.presentation powerpoint.slideshow powerpoint.template powerpoint.slide powerpoint.addin visio.drawing visio.template visio.stencil',
  ).map((kind) => withPart(`vnd.ms-${kind}.macroenabled.12`, `vnd.ms-${kind}.macroEnabled.main+xml`)),
  withPart('vnd.ms-word.template.macroenabled.12', 'vnd.ms-word.template.macroEnabledTemplate.main+xml'),
  ...words('drawing template stencil').map((kind) => withPart(`vnd.ms-visio.${kind}`)),
  holding(
    'vnd.ms-excel.sheet.binary.macroenabled.12',
    contentTypes('<Default Extension="bin" ContentType="application/vnd.ms-excel.sheet.binary.macroEnabled.main"/>'),
    'xl/workbook.bin',
  ),
  holding(
    'vnd.ms-officetheme',
    contentTypes(
      override(app(`${OOXML}.presentationml.presentation.main+xml`)),
      override(app(`${OOXML}.themeManager+xml`)),
    ),
    'theme/theme/themeManager.xml',
  ),
  withPart('vnd.ms-xpsdocument', 'vnd.ms-package.xps-fixeddocumentsequence+xml'),
  holding('vnd.ms-xpsdocument', '[Content_Types].xml/[0].piece', 'FixedDocumentSequence.fdseq/[0].piece'),
  holding(
    'oxps',
    file('_rels/.rels', '<Relationship Type="http://schemas.openxps.org/oxps/v1.0/fixedrepresentation"/>'),
  ),
  withPart('model/vnd.dwfx+xps', 'vnd.adsk-package.dwfx-dwfdocumentsequence+xml'),
  withPart('model/3mf', 'vnd.ms-package.3dmanufacturing-3dmodel+xml'),

  ...words(
    'text text-template text-master text-master-template text-web spreadsheet spreadsheet-template presentation presentation-template graphics graphics-template chart chart-template formula formula-template image image-template base',
  ).map((kind) => stating(`vnd.oasis.opendocument.${kind}`)),
  stating('vnd.oasis.opendocument.base', 'application/vnd.sun.xml.base'),
  ...words(
    'writer writer.template writer.global calc calc.template impress impress.template draw draw.template math',
  ).map((kind) => stating(`vnd.sun.xml.${kind}`)),
  holding(
    'vnd.sun.xml.calc',
    'content.xml',
    file(
      'META-INF/manifest.xml',
      '<m:manifest><m:file-entry m:media-type="text/xml" m:full-path="content.xml"/><m:file-entry m:full-path="/" m:media-type="application/vnd.sun.xml.calc"/>',
    ),
  ),
  ...words('kword kspread kpresenter kchart kformula kivio kontour karbon killustrator krita krita-resourcebundle').map(
    (program) => stating(`x-${program}`),
  ),
  ...words(
    'epub+zip x-ibooks+zip x-vnd.kde.plan image/openraster vnd.etsi.asic-e+zip vnd.etsi.asic-s+zip vnd.adobe.indesign-idml-package vnd.adobe.sparkler.project+dcxucf vnd.adobe.xfl vnd.recordare.musicxml x-vnd.corel.zcf.draw.document+zip vnd.wf4ever.robundle+zip vnd.adobe.air-application-installer-package+zip',
  ).map((subtype) => stating(subtype)),
  stating('x-hwpx', 'application/hwp+zip'),
  stating('epub+zip', '\ufeffApplication/EPUB+zip\r\n'),
  holding('epub+zip', file('META-INF/container.xml', '<rootfile media-type="application/oebps-package+xml"/>')),

  holding('java-archive', ...jarMembers),
  holding('java-archive', 'META-INF/MANIFEST.MF', 'logo.png'),
  holding('java-archive', 'META-INF/services/a.B', 'a/B.class', 'a/schema.xsd'),
  holding('java-archive', 'a/B.class', 'a/messages.properties'),
  holding('x-tika-java-web-archive', ...jarMembers, 'WEB-INF/web.xml'),
  holding('x-tika-java-enterprise-archive', 'META-INF/application.xml', 'shop.war'),
  holding('vnd.android.package-archive', ...jarMembers, 'AndroidManifest.xml', 'classes.dex'),
  holding('vnd.android.package-archive', file('AndroidManifest.xml', '\x03\0\x08\0'), 'lib/x86/liba.so'),
  holding('x-android-library', 'AndroidManifest.xml', 'classes.jar'),
  holding('x-android-app-bundle', 'BundleConfig.pb', 'base/manifest/AndroidManifest.xml'),
  holding('x-xapk', 'manifest.json', 'org.example.apk'),
  holding('x-android-apk-set', 'toc.pb', 'splits/base-master.apk'),
  holding('x-ios-app', 'Payload/My App.app/Info.plist'),
  holding('appx', 'AppxManifest.xml', 'AppxBlockMap.xml'),
  holding('appxbundle', 'AppxMetadata/AppxBundleManifest.xml', 'AppxBlockMap.xml'),
  holding('x-xpinstall', 'META-INF/manifest.mf', 'META-INF/mozilla.rsa'),
  holding('x-xpinstall', file('manifest.json', '{"browser_specific_settings":{"gecko":{}}}')),
  holding(
    'vnd.openofficeorg.extension',
    file('description.xml', '<description xmlns="http://openoffice.org/extensions/description/2006">'),
  ),
  holding('vsix', contentTypes(), 'extension.vsixmanifest'),
  holding('x-nupkg', contentTypes(), 'Example.nuspec'),
  holding('x-silverlight-app', 'AppManifest.xaml'),
  holding('x-wheel+zip', 'a/__init__.py', 'a-1.0.dist-info/WHEEL'),
  holding('x-python-egg', 'EGG-INFO/PKG-INFO'),
  holding('x-python-zipapp', '__main__.py'),
  holding('x-conda', 'metadata.json', 'info-a-1.0-0.tar.zst', 'pkg-a-1.0-0.tar.zst'),
  holding('widget', file('config.xml', '<widget xmlns="http://www.w3.org/ns/widgets"/>')),
  holding('x-swc', 'catalog.xml', 'library.swf'),

  holding('vnd.apple.keynote', IWA, 'Index/Slide-12.iwa', 'Index/Tables/Tile.iwa'),
  holding('vnd.apple.keynote', 'index.apxl'),
  holding(
    'vnd.apple.pages',
    file(IWA, Buffer.from('\0\x10\0\0\x20\x08\x01\x12\x30\x08\x90N\x12\x03\x01\0\x05', 'latin1')),
    'Index/Tables/Tile.iwa',
  ),
  holding('vnd.apple.pages', file('index.xml', '<?xml version="1.0"?><sl:document>')),
  holding('vnd.apple.numbers', IWA, 'Index/CalculationEngine.iwa', 'Index/Tables/Tile.iwa'),
  holding('vnd.apple.numbers', file('index.xml', '<?xml version="1.0"?><ls:document>')),
  holding('vnd.apple.pkpass', 'pass.json', 'manifest.json', 'signature'),
  holding('vnd.apple.pkpasses', 'a.pkpass', 'b.pkpass'),
  holding('vnd.openofficeorg.autotext', mimetype(''), 'BlockList.xml'),
  holding('x-zip-compressed-fb2', 'book.fb2'),
  holding('vnd.xmind.workbook', file('content.xml', '<xmap-content xmlns="urn:xmind:xmap:xmlns:content:2.0">')),
  holding(
    'vnd.mindjet.mindmanager',
    file('Document.xml', '<ap:Map xmlns:ap="http://schemas.mindjet.com/MindManager/Application/2003">'),
  ),
  holding('ofd', 'OFD.xml'),
  holding('x-powerbi', 'Version', 'Report/Layout'),
  holding('x-twbx', file('Sales.twb', '<workbook version="18.1">')),
  holding('vnd.geogebra.file', 'geogebra.xml', 'geogebra_macro.xml'),
  holding('vnd.geogebra.tool', 'geogebra_macro.xml'),
  holding('x-apkg', 'collection.anki2', 'media'),
  holding('x-h5p', 'h5p.json'),
  holding('wacz', 'datapackage.json', 'archive/data.warc.gz'),
  holding('x-textpack', 'Note.textbundle/info.json'),
  holding('vnd.comicbook+zip', '001.jpg', 'ComicInfo.xml'),

  holding('model/vnd.usdz+zip', 'chair.usdc', '0/wood.png'),
  holding('x-sketch', 'document.json', 'meta.json', 'pages/1.json'),
  holding('x-figma', 'canvas.fig', 'meta.json'),
  holding('x-procreate', 'Document.archive'),
  holding('zip+dotlottie', 'manifest.json', 'animations/wave.json'),
  holding('x-extension-fcstd', file('Document.xml', '<!-- FreeCAD Document -->')),
  holding('x-sweethome3d', file('Home.xml', "<home version='7000'>")),
  holding('x-fritzing-fzz', file('Blink.fz', '<module fritzingVersion="0.9">')),
  holding('x-ifczip', 'house.ifc'),
  holding('x-musescore', 'META-INF/container.xml', 'Air.mscx'),
  holding('x-guitar-pro-7', 'Content/score.gpif'),
  holding('x-dawproject', 'metadata.xml', file('project.xml', '<Project><Transport>')),

  holding('vnd.google-earth.kmz', 'doc.kml'),
  holding('vnd.google-earth.kmz', 'route.kml', 'files/pin.png'),
  holding('x-qgis-project+zip', 'map.qgs', 'map.qgd'),
  holding('x-npz', 'arr_0.npy', 'arr_1.npy'),
  holding('x-pytorch', 'archive/data.pkl', 'archive/data/0', 'archive/version'),
  holding('x-keras', 'metadata.json', 'config.json', 'model.weights.h5'),
  holding('x-fmu', file('modelDescription.xml', '<fmiModelDescription>')),
  holding('x-simulink-model', contentTypes(), 'simulink/blockdiagram.xml'),
  holding('x-matlab-live-script', contentTypes(), 'matlab/document.xml', 'matlab/output.xml'),
  holding('x-dacpac', 'model.xml', 'DacMetadata.xml', 'Origin.xml'),
  holding('vnd.sigrok.session', 'version', file('metadata', '[global]\nsigrok version=0.5.2')),
  holding('x-modrinth-modpack+zip', 'modrinth.index.json'),
  holding('x-minecraft-world', 'level.dat', 'levelname.txt'),
  holding('x.scratch.sb3', file('project.json', '{"targets":[{"isStage":true}]}')),
  holding('x.scratch.sb2', file('project.json', '{"objName":"Stage"}')),
  holding('x-love-game', file('main.lua', 'function love.draw() end')),
  holding('x-osu-beatmap-archive', file('Song.osu', 'osu file format v14')),
  holding(
    'vnd.apple.pages',
    iworkIndex(stored('Index/Style.iwa', 'a'.repeat(9000)), stored(IWA, 'N\x12\x03\x01')),
    'Metadata/Properties.plist',
  ),
  holding('vnd.apple.keynote', iworkIndex(IWA, 'Index/Slide-1.iwa'), 'Metadata/DocumentIdentifier'),
  holding('vnd.apple.numbers', iworkIndex(IWA, 'Index/Tables/Tile.iwa'), 'Metadata/BuildVersionHistory.plist'),
  holding('vnd.apple.numbers', 'Costs.numbers/Index.zip', 'Costs.numbers/preview.jpg'),
  holding('vnd.apple.keynote', 'Talk.key/Index.zip', 'Talk.key/Data/clip.mp4'),
  holding('zip', 'Talk.key/Index.zip', 'Talk.pdf'),
  holding('vnd.apple.iwork', IWA),
  holding('zip', 'Letter.pages/Index.zip', 'notes.txt'),
  holding('zip', iworkIndex('index.html'), 'Metadata/about.txt'),
  holding('model/vnd.collada+zip', 'duck.dae', 'duck.png'),
  holding('model/vnd.collada+zip', file('manifest.xml', '<dae_root>./a/b.dae</dae_root>'), 'a/b.dae'),
  holding('x-capture-one-eip', 'manifest50.xml', '0.IIQ', 'CaptureOne/Settings50/0.IIQ.cos'),
  holding('vnd.maxar.archive.3tz+zip', 'tileset.json', '@3dtilesIndex1@'),
  holding('x-esri-slpk', '3dSceneLayer.json.gz', 'metadata.json'),
];
