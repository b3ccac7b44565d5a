// Writes the catalogue of filesniff/lite: the rows of the full one that its detectors and everyday names lead to.
import { createRequire } from 'node:module';
import { keepInStep } from './checked-in.mjs';

const require = createRequire(import.meta.url);
const { types, getDefaultRegistry } = require('../dist/index.js');

const UNKNOWN = 'application/octet-stream';
const TEXT = 'text/plain';
const wordsOf = (text) => text.trim().split(/\s+/);

/** Each type by its name or its usual extension. Of two types with one extension, the earlier has it. */
const KINDS = wordsOf(`
  ${UNKNOWN} txt
  png apng jpg jls gif webp bmp tif dng cr2 cr3 nef arw orf rw2 raf psd xcf image/x-gimp-gbr image/x-gimp-pat jxl jxr j2c jp2 jpx jpm
  bpg flif qoi icns ico cur djvu image/vnd.djvu+multipage ktx dds exr wmf emf eps pbm pgm ppm pam image/vnd.radiance xpm dwg dxf
  avif heif heic heifs heics svg
  ttf otf ttc woff woff2 eot pfb
  mp3 aac ac3 audio/eac3 m4a m4b aax audio/3gpp audio/3gpp2 mka weba ogg wma wav qcp aiff dff dsf flac ape wv mpc amr awb caf au voc
  mid xm it s3m m3u m3u8
  mp4 application/mp4 m4v mov 3gp 3g2 mj2 mkv webm ogv ogm ogx asf wmv avi mpg video/mp2t flv swf mxf rm
  pdf fdf rtf ps chm lit mobi one pst indd wpd 123 mdb
  application/x-ole-storage doc xls ppt msg vsd application/vnd.ms-publisher msi application/x-tika-ooxml-protected
  zip docx dotx xlsx xltx pptx ppsx potx vsdx docm dotm xlsm xltm xlsb xlam pptm ppsm potm ppam vsdm
  odt ott ods ots odp otp odg otg odf odc epub application/vnd.apple.keynote pages numbers jar apk xpi 3mf kmz
  gz tar 7z rar bz2 xz zst lz lz4 z application/zlib cab application/x-installshield cpio arj lha application/x-ace-compressed xar asar
  application/x-archive deb rpm crx dmg iso
  exe application/x-dosexec application/x-elf application/x-object application/x-executable application/x-pie-executable
  application/x-sharedlib application/x-coredump application/x-mach-o application/x-mach-o-object
  application/x-mach-o-executable application/x-mach-o-dylib application/x-mach-o-universal class wasm dex pyc lnk
  application/x.apple.alias application/x-bplist application/x-ft-windows-registry-hive application/tzif nes
  glb stl model/x.stl-ascii blend fbx drc skp sqlite parquet arrow avro cbor application/x-hdf application/x-grib
  application/x-spss-sav jmp shp dbf pcap mie icc dcm fits mrc torrent application/pkcs7-signature application/pgp-encrypted
  xml xhtml rss atom kml gpx tcx application/gml+xml xlf dae x3d application/x-amf xfdf owx xsl
  html json ndjson geojson gltf har ipynb csv tsv eml mbox warc vcf ics vcs vtt srt reg
  text/x-script sh py pl rb js php lua tcl md css yaml
`);

/** Besides each type's usual one. */
const EXTENSIONS = wordsOf(`jpeg jfif tiff htm yml mjs oga opus spx aif midi mpeg m2ts tgz dll pps jsonl`);
/** Some files of these types bear only marks that lite does not look for. */
const PARTLY_TOLD = wordsOf('pages numbers key xpi kmz iso stl dcm dng mbox');
/** The other names that browsers and servers often declare. */
const ALIASES = wordsOf(`
  image/jpg image/x-icon audio/mp3 audio/x-wav audio/x-m4a video/x-msvideo video/x-matroska text/xml text/rtf
  application/x-zip-compressed application/x-gzip application/x-msdownload application/javascript
`);

const names = getDefaultRegistry()
  .list()
  .find(({ id }) => id === 'extension');

/** The types that the full chain takes a name with this extension to stand for. */
function meaningsOf(extension) {
  const { mime, alternatives = [] } = names.detect({ name: `a.${extension}`, types }) ?? { mime: UNKNOWN };
  return [mime, ...alternatives];
}

function typeOf(kind) {
  const isOwner = (mime) => types.get(mime).extensions.includes(kind);
  const mime = kind.includes('/') ? kind : [...meaningsOf(kind), ...types.byExtension(kind)].find(isOwner);
  if (!mime || types.get(mime)?.mime !== mime) throw new Error(`The catalogue has no type "${kind}"`);
  return types.get(mime);
}

const chosen = KINDS.map(typeOf);
const isChosen = (mime) => chosen.some((type) => type.mime === mime);
const usualOf = ({ extensions, alsoNamed }) => extensions[0] ?? alsoNamed[0];
const known = [
  ...new Set([
    ...KINDS.filter((kind) => !kind.includes('/')),
    ...chosen.map(({ extensions }) => extensions[0]),
    ...EXTENSIONS,
  ]),
].filter(Boolean);

/** Whether such a name is fair for this type, or for a kind of it that the catalogue lacks. */
function isMeant(extension, mime) {
  const meanings = meaningsOf(extension);
  if (mime === UNKNOWN) return false;
  // Text that agreed with its name would not be narrowed by it.
  if (mime === TEXT && types.isA(meanings[0], TEXT)) return !isChosen(meanings[0]);
  return meanings.some((meant) => [meant, ...types.ancestors(meant)].find(isChosen) === mime);
}

const shortName = (mime) => mime.replace('application/', '');

function parentOf({ mime }) {
  const parent = types.ancestors(mime).find(isChosen) ?? UNKNOWN;
  const isImplied =
    parent === UNKNOWN
      ? types.get(mime).content || mime === UNKNOWN
      : parent === TEXT
        ? mime.startsWith('text/')
        : mime.endsWith(`+${shortName(parent)}`);
  return isImplied ? '' : shortName(parent);
}

/**
 * Name | description | extensions | parent | flags | also named | aliases | also declared. The flags: `?` some files bear
 * no mark, `-` none does, `*` a container, `<` may be taken for markup, `~` other formats bear its extension too.
 */
function rowOf(type) {
  const { mime, description, content, container, resembles } = type;
  const extensions = type.extensions.filter((extension, rank) => rank === 0 || known.includes(extension));
  const isAlsoNamed = (extension) =>
    !extensions.includes(extension) && (type.alsoNamed.includes(extension) || isMeant(extension, mime));
  const alsoNamed = new Set([
    ...(extensions.length === 0 && usualOf(type) ? [usualOf(type)] : []),
    ...known.filter(isAlsoNamed),
  ]);
  const isShared = extensions.length > 0 && meaningsOf(extensions[0]).includes(UNKNOWN);
  const flags = [
    (content === 'sometimes' || PARTLY_TOLD.includes(extensions[0])) && '?',
    !content && '-',
    container && '*',
    resembles.includes('text/html') && '<',
    isShared && '~',
  ];
  return [
    shortName(mime),
    description,
    extensions.join(' '),
    parentOf(type),
    flags.filter(Boolean).join(''),
    [...alsoNamed].join(' '),
    ALIASES.filter((alias) => types.canonical(alias) === mime)
      .map(shortName)
      .join(' '),
    type.alsoDeclared
      .map(types.canonical)
      .filter((other) => isChosen(other) && other !== mime)
      .filter((other, rank, all) => all.indexOf(other) === rank)
      .map(shortName)
      .join(' '),
  ]
    .join('|')
    .replace(/\|+$/, '');
}

const rows = chosen.map(rowOf).join('\n');
keepInStep(
  'src/lite/generated/types.ts',
  `// Written by scripts/lite-types.mjs. Do not edit.\nexport const TYPE_ROWS: string = \`${rows}\`;\n`,
);
