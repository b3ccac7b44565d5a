export const OCTET_STREAM = 'application/octet-stream';
export const PLAIN_TEXT = 'text/plain';

/** The extension has yet other uses, so it is never a mismatch. */
const OR_ANY = OCTET_STREAM;
/** Any text may bear the extension: it is no mismatch, and stays plain text. */
const OR_TEXT = PLAIN_TEXT;

/** Extensions that say nothing of the format. */
const GENERIC = `backup bak bin cache crdownload dat data db dist download dump idx image img in index lock new old orig
  out pak part partial raw res rom save temp tmp`;

/** Mostly text, of no one format. */
const USUALLY_TEXT = 'cfg cnf conf config def dic err list log lst rc';

const AMBIGUOUS: Record<string, readonly string[]> = {
  '3ds': ['image/x-3ds', 'application/x-nintendo-3ds-rom'],
  a: ['application/x-archive', OR_ANY],
  afm: ['application/x-font-adobe-metric'],
  alias: ['application/x.apple.alias', OR_ANY],
  apk: ['application/vnd.android.package-archive', 'application/x-alpine-package-keeper-package'],
  ar: ['application/x-archive', OR_TEXT],
  arc: ['application/x-arc', 'application/x-freearc', 'application/x-internet-archive', OR_ANY],
  as: ['text/x-actionscript', OR_ANY],
  asc: ['application/pgp-signature', 'application/pgp-keys', 'application/pgp-encrypted', OR_TEXT],
  ase: ['image/x-aseprite', OR_ANY],
  azw: ['application/vnd.amazon.ebook', 'application/x-mobipocket-ebook'],
  bas: ['text/x-basic', OR_ANY],
  bat: ['application/x-bat'],
  bsp: ['application/x-quake-bsp', 'application/x-valve-bsp', OR_ANY],
  c4d: ['model/x-cinema4d', OR_ANY],
  cap: ['application/vnd.tcpdump.pcap', OR_ANY],
  cl: ['text/x-opencl-csrc', 'text/x-common-lisp'],
  cls: ['text/x-tex', 'text/x-vb', OR_TEXT],
  d: ['text/x-dsrc', 'text/x-makefile', OR_ANY],
  dcr: ['image/x-kodak-dcr', 'application/x-director'],
  dmp: ['application/x-dmp', OR_ANY],
  doc: ['application/msword', 'application/msword2', 'application/msword5', 'application/x-msword-dos'],
  dot: ['application/msword', 'text/vnd.graphviz'],
  dts: ['audio/vnd.dts', 'text/x-devicetree-source'],
  e: ['text/x-eiffel', OR_ANY],
  emf: ['image/emf'],
  fig: ['image/x-xfig', 'application/x-figma', 'application/x-matlab-data'],
  fs: ['text/x-fsharp', 'text/x-glsl', 'text/x-forth', OR_ANY],
  gbr: ['application/vnd.gerber', 'image/x-gimp-gbr'],
  gem: ['application/x-tar', OR_ANY],
  gs: ['text/x-genie', 'text/javascript', OR_ANY],
  h: ['text/x-chdr', 'text/x-c++hdr', 'text/x-objcsrc'],
  hdr: ['image/vnd.radiance', OR_ANY],
  hex: ['text/x-hex', OR_TEXT],
  hlp: ['application/winhlp', OR_TEXT],
  ifc: ['application/x-ifc', OR_ANY],
  ipk: ['application/vnd.debian.binary-package', 'application/gzip'],
  it: ['audio/x-it', OR_TEXT],
  key: ['application/vnd.apple.keynote', 'application/pkcs8', OR_ANY],
  l: ['text/x-lex', 'text/x-common-lisp', OR_ANY],
  las: ['application/x-asprs', 'text/x-las'],
  lib: ['application/x-archive', OR_ANY],
  m: ['text/x-objcsrc', 'text/x-matlab', 'application/vnd.wolfram.wl'],
  manifest: ['text/cache-manifest', 'application/xml', OR_ANY],
  map: ['application/json', OR_ANY],
  mat: ['application/x-matlab-data', OR_ANY],
  mm: ['text/x-objc++src', 'application/x-freemind', 'text/troff'],
  mo: ['application/x-gettext-translation', 'text/x-modelica'],
  mod: ['audio/x-mod', 'video/mpeg', 'application/x-object', OR_TEXT, OR_ANY],
  msg: ['application/vnd.ms-outlook', 'message/rfc822', OR_TEXT],
  msi: ['application/x-msi'],
  mts: ['video/mp2t', 'application/typescript'],
  nc: ['application/x-netcdf', 'text/x.gcode', OR_TEXT],
  obj: ['model/obj', 'application/x-coff', 'application/x-object', 'application/x-tgif', OR_ANY],
  orc: ['application/x-orc', OR_ANY],
  org: ['text/org', OR_ANY],
  p: ['text/x-pascal', OR_ANY],
  pdb: ['application/x-ms-pdb', 'chemical/x-pdb', 'application/vnd.palm', OR_ANY],
  pfm: ['application/x-font-printer-metric', 'image/x-pfm'],
  pkg: ['application/x-xar', OR_ANY],
  pkl: ['application/x-python-pickle', OR_ANY],
  pl: ['text/x-perl', 'text/x-prolog'],
  pot: ['text/x-gettext-translation-template', 'application/vnd.ms-powerpoint'],
  prc: ['application/x-mobipocket-ebook', 'model/prc', OR_ANY],
  // A program that other programs include needs no `%!`.
  ps: ['application/postscript', OR_TEXT],
  pt: ['application/x-pytorch', OR_ANY],
  pth: ['application/x-pytorch', OR_ANY],
  pub: ['application/vnd.ms-publisher', 'text/x-ssh-public-key', OR_TEXT],
  r: ['text/x-r', OR_ANY],
  resx: ['application/xml'],
  rs: ['text/rust', 'image/x-sun-raster'],
  sav: ['application/x-spss-sav', OR_ANY],
  sc: ['text/x-scala', OR_ANY],
  scr: ['application/vnd.microsoft.portable-executable', OR_ANY],
  sig: ['application/pgp-signature', OR_ANY],
  sk: ['image/x-skencil', OR_TEXT],
  snap: ['application/vnd.snap', OR_TEXT],
  // Linkers take a script in the place of a library.
  so: ['application/x-sharedlib', OR_TEXT],
  st: ['text/x-stsrc', OR_ANY],
  sti: ['application/vnd.sun.xml.impress.template', 'image/x-sinar-sti'],
  sub: ['text/x-microdvd', 'text/x-subviewer', 'text/x-mpsub', 'video/mpeg', OR_ANY],
  sys: ['application/vnd.microsoft.portable-executable', OR_ANY],
  t: ['text/x-perl', 'text/troff', OR_TEXT, OR_ANY],
  tap: ['application/x-spectrum-tap', 'application/x-commodore-tape', OR_ANY],
  ts: ['application/typescript', 'video/mp2t', 'text/vnd.trolltech.linguist'],
  tsx: ['application/typescript', 'application/x-tiled-tsx'],
  ui: ['application/x-designer', 'application/x-gtk-builder', OR_ANY],
  url: ['application/x-mswinurl', OR_TEXT],
  v: ['text/x-verilog', OR_ANY],
  vb: ['text/x-vb', 'application/x-virtual-boy-rom'],
  vcd: ['text/x-vcd', OR_ANY],
  vcf: ['text/vcard', 'text/x-variant-call'],
  vhd: ['application/x-vhd-disk', 'text/x-vhdl'],
  vox: ['model/x-vox', OR_ANY],
  vsdx: ['application/vnd.ms-visio.drawing'],
  xls: ['', '.sheet.2', '.sheet.3', '.sheet.4', '.workspace.3', '.workspace.4'].map(
    (version) => `application/vnd.ms-excel${version}`,
  ),
};

const each = (extensions: string, meanings: readonly string[]): [string, readonly string[]][] =>
  extensions.split(/\s+/).map((extension) => [extension, meanings]);

/** What an extension may stand for, the most usual first. Types that the catalogue lacks are passed over. */
export const MEANINGS: ReadonlyMap<string, readonly string[]> = new Map([
  ...each(GENERIC, [OCTET_STREAM]),
  ...each(USUALLY_TEXT, [PLAIN_TEXT, OR_ANY]),
  ...Object.entries(AMBIGUOUS),
]);
