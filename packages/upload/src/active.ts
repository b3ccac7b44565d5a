// What counts as active: content that a browser, shell, server, office suite or system runs or installs.
import type { Types } from '@filesniff/core';

const words = (text: string): string[] => text.trim().split(/\s+/);

/** A server may run a file for any of its extensions, and Windows hides the last one. */
const RUN_FROM_ANYWHERE = new Set(
  words(`
    php php2 php3 php4 php5 php6 php7 php8 pht phtm phtml phps phar asp aspx ashx asmx ascx asa cshtml vbhtml
    jsp jspx jspf cfm cfml cfc cgi fcgi shtml shtm py rb sh bash
    exe dll scr pif cpl msi bat cmd ps1 vbs vbe jse wsf hta lnk jar`),
);

/** These count only at the end of a name: `example.com.pdf`, `node.js.png` and `terms.pl.pdf` are honest. */
const RUN_WHEN_LAST = new Set(
  words(`
    html htm xhtml xht mht mhtml svg svgz xsl xslt js mjs cjs wasm swf htc xaml xbap
    pl pm pyc pyo pyw pyz lua tcl awk zsh ksh csh tcsh fish nu command applescript scpt psm1 psd1 wsh wsc sct
    com ocx so dylib elf msp mst msc scf url reg inf chm gadget application appref-ms desktop jnlp
    class dex war ear apk aab xapk apks ipa appx appxbundle msix msixbundle appinstaller appimage snap flatpak
    deb udeb rpm crx xpi vsix oxt nupkg whl egg conda air xap jad jmod aar swc sis sisx xdp
    docm dotm xlsm xltm xlsb xlam xla xll pptm potm ppsm ppam ppa sldm vsdm vstm vssm iqy slk ps eps
    htaccess htpasswd`),
);

/** Their subtypes are active too, as is any type whose usual extension is listed above. */
const ACTIVE_TYPES = words(`
  text/html application/xhtml+xml image/svg+xml application/xslt+xml application/mathml+xml multipart/related
  application/x-mimearchive application/hta text/scriptlet text/jscript.encode text/vbscript.encode
  text/javascript application/ecmascript text/vbscript application/x-sh application/x-shellscript text/x-shellscript
  text/x-script application/x-php text/x-php application/x-httpd-php application/x-perl text/x-perl text/x-python
  application/x-ruby application/x-bat application/x-powershell application/x-desktop application/postscript
  application/x-elf application/x-executable application/x-sharedlib application/x-pie-executable
  application/x-dosexec application/x-msdownload application/vnd.microsoft.portable-executable
  application/x-mach-o application/x-mach-binary application/java-vm application/x-java application/java-archive
  application/x-java-pack200 application/x-python-bytecode application/wasm application/x-shockwave-flash
  application/vnd.android.package-archive application/x-ms-shortcut application/x-msi`);

const ACTIVE_SUBTYPE = /macroenabled|executable|bytecode/;

export const runsFromAnywhere = (extension: string): boolean => RUN_FROM_ANYWHERE.has(extension);

export const isActiveExtension = (extension: string): boolean =>
  RUN_FROM_ANYWHERE.has(extension) || RUN_WHEN_LAST.has(extension);

export function isActiveType(mime: string, types: Types): boolean {
  const isMarked = (kind: string): boolean =>
    ACTIVE_SUBTYPE.test(kind) || isActiveExtension(types.get(kind)?.extensions[0] ?? '');
  return [mime, ...types.ancestors(mime)].some(isMarked) || ACTIVE_TYPES.some((active) => types.isA(mime, active));
}
