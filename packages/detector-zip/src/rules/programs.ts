// Packages that are run or installed. Their loaders ignore a `mimetype` member and content types, so these rules come
// first: a decoy must not make a program pass for a document.
import type { ZipRule } from '../rule.js';
import { JAR } from './containers.js';

const MANIFEST = 'META-INF/MANIFEST.MF';
const APK = 'application/vnd.android.package-archive';
const APPX = 'application/appx';
const APPX_BUNDLE = 'application/appxbundle';

export const programRules: readonly ZipRule[] = [
  {
    mime: APK,
    description: 'Android package',
    extensions: ['apk'],
    parent: JAR,
    members: ['AndroidManifest.xml', 'classes.dex'],
    // A split or an overlay has no code. Its manifest is binary XML, unlike that of a source tree or a library.
    or: [
      { members: ['AndroidManifest.xml', 'resources.arsc'] },
      { contains: { 'AndroidManifest.xml': '\x03\0\x08\0' } },
    ],
  },
  {
    mime: 'application/x-android-app-bundle',
    description: 'Android app bundle',
    extensions: ['aab'],
    members: ['BundleConfig.pb', '*/manifest/AndroidManifest.xml'],
  },
  {
    mime: 'application/x-android-library',
    description: 'Android library',
    extensions: ['aar'],
    members: ['AndroidManifest.xml', 'classes.jar'],
    or: [{ members: ['AndroidManifest.xml', 'R.txt'] }],
  },
  {
    mime: 'application/x-tika-java-web-archive',
    description: 'Java web application',
    extensions: ['war'],
    alsoNamed: ['hpi', 'jpi'],
    parent: JAR,
    members: ['WEB-INF/**'],
  },
  {
    mime: 'application/x-tika-java-enterprise-archive',
    description: 'Java enterprise application',
    extensions: ['ear'],
    parent: JAR,
    members: ['META-INF/application.xml'],
    or: [{ members: [MANIFEST, '*.war'] }],
  },
  {
    mime: JAR,
    description: 'Java archive',
    extensions: ['jar'],
    aliases: ['application/x-java-archive', 'application/x-jar'],
    container: true,
    members: [MANIFEST, '**.class'],
    // Java also loads a class whose name ends in a slash.
    or: [{ members: [MANIFEST, '**.class/'] }, { contains: { [MANIFEST]: 'Main-Class:' } }],
  },
  {
    mime: 'application/x-ios-app',
    description: 'iOS app',
    extensions: ['ipa'],
    aliases: ['application/x-itunes-ipa'],
    members: ['Payload/*.app/Info.plist'],
    or: [{ members: ['Payload/*.app/_CodeSignature/CodeResources'] }],
  },
  {
    mime: APPX_BUNDLE,
    description: 'Windows app bundle',
    extensions: ['appxbundle'],
    members: ['AppxMetadata/AppxBundleManifest.xml'],
  },
  {
    mime: APPX,
    description: 'Windows app package',
    extensions: ['appx'],
    members: ['AppxManifest.xml', 'AppxBlockMap.xml'],
  },
  // MSIX is APPX under a newer name, and only the name tells them apart.
  { mime: 'application/msix', description: 'MSIX package', extensions: ['msix'], parent: APPX, content: undefined },
  {
    mime: 'application/msixbundle',
    description: 'MSIX bundle',
    extensions: ['msixbundle'],
    parent: APPX_BUNDLE,
    content: undefined,
  },
  {
    mime: 'application/x-xpinstall',
    description: 'Mozilla add-on',
    extensions: ['xpi'],
    members: ['META-INF/mozilla.rsa'],
    or: [
      { members: ['install.rdf'] },
      { members: ['install.js', 'chrome/**'] },
      { contains: { 'manifest.json': '"gecko"' } },
    ],
  },
  {
    mime: 'application/vnd.openofficeorg.extension',
    description: 'OpenOffice extension',
    extensions: ['oxt'],
    contains: { 'description.xml': 'openoffice.org/extensions/description' },
    or: [{ mimetype: 'application/vnd.openofficeorg.extension' }],
  },
  {
    mime: 'application/vnd.adobe.air-application-installer-package+zip',
    description: 'Adobe AIR installer',
    extensions: ['air'],
    members: ['META-INF/AIR/application.xml'],
    or: [{ mimetype: 'application/vnd.adobe.air-application-installer-package+zip' }],
  },
  {
    mime: 'application/vsix',
    description: 'Visual Studio extension',
    extensions: ['vsix'],
    members: ['extension.vsixmanifest'],
  },
  {
    mime: 'application/x-nupkg',
    description: 'NuGet package',
    extensions: ['nupkg', 'snupkg'],
    members: ['[Content_Types].xml', '*.nuspec'],
    or: [{ members: ['_rels/.rels', '*.nuspec'] }],
  },
  {
    mime: 'application/x-silverlight-app',
    description: 'Silverlight app',
    extensions: ['xap'],
    members: ['AppManifest.xaml'],
  },
  { mime: 'application/x-wheel+zip', description: 'Python wheel', extensions: ['whl'], members: ['*.dist-info/WHEEL'] },
  { mime: 'application/x-python-egg', description: 'Python egg', extensions: ['egg'], members: ['EGG-INFO/PKG-INFO'] },
  {
    mime: 'application/x-python-zipapp',
    description: 'Python zip application',
    extensions: ['pyz', 'pyzw'],
    members: ['__main__.py'],
    or: [{ members: ['__main__.pyc'] }],
  },
];

/** Marks that other formats bear too, so these are tried last. */
export const lastRules: readonly ZipRule[] = [
  { mime: APK, members: ['classes.dex'], partial: true },
  {
    mime: JAR,
    members: [MANIFEST],
    or: [{ members: ['META-INF/**', '**.class'] }, { members: ['**.class'], only: ['**.class', '**.properties'] }],
  },
];
