/**
 * The extensions that are in general use for one format, or for the few that `MEANINGS` lists. Only these are evidence
 * against content of another kind: any other may well belong to a format that no table of ours has.
 */
const BY_KIND = {
  pictures: `apng arw avif bmp cr2 cr3 dcm dds dng emf eps exr gif heic heif icns ico j2k jfif jp2 jpe jpeg jpf jpg jpx
    jxl jxr ktx ktx2 nef orf pbm pcx pgm png pnm ppm psb psd qoi raf rw2 svg svgz tga tif tiff wbmp webp wmf xbm xcf xpm`,
  sound: `aac ac3 aif aifc aiff amr ape caf flac m3u m3u8 m4a m4b m4p m4r mid midi mka mp2 mp3 oga ogg opus wav weba wma wv`,
  video: `3g2 3gp asf avi f4v flv m2ts m4v mkv mov mp4 mpeg mpg mts mxf ogv qt rmvb swf ts vob webm wmv`,
  documents: `accdb ai azw3 chm djv djvu doc docm docx dotm dotx dwg dxf epub fb2 fodp fods fodt indd mobi numbers
    odg odp ods odt otp ots ott oxps pages pdf potm potx ppam pps ppsm ppsx ppt pptm pptx ps rtf vsd vsdm vsdx xlam xls xlsb
    xlsm xlsx xltm xltx xps`,
  archives: `7z arj bz2 cab cb7 cbr cbt cbz cpio dmg gz gzip iso lz lz4 lzh lzma qcow2 rar tar tbz tbz2 tgz txz tzst vhdx
    vmdk xz zip zipx zst`,
  programs: `aab apk appimage appx class crx deb dex dll dylib ear exe ipa jar lnk msi msix nupkg pyc rpm so vsix war wasm
    whl xpi`,
  fonts: 'eot otf ttc ttf woff woff2',
  data: `3mf avro blend geojson glb gltf gpx ics ipynb json json5 jsonc jsonl jsonld jsonml kml kmz ndjson npy npz ofx
    parquet pcap pcapng plist qfx rdf rss sqlite sqlite3 stl toml torrent tsv csv usdz vcard vcf webmanifest xml xsd yaml yml`,
  mail: 'eml mbox mht mhtml msg pst',
  certificates: 'cer crt der p12 pem pfx',
  text: `adoc bib css diff env gql graphql htm html ini less markdown md mdx patch properties rmd rst sass scss shtml srt text txt vtt xht xhtml xsl xslt`,
  code: `asp aspx bash bat c cc cjs cmd cpp cs cxx dart go h hpp hta java js jsp jsx kt lua mjs php phtml pl ps1 py rb rs
    scala sh sql svelte swift tsx vbs vue zsh`,
};

let wellKnown: Set<string> | undefined;

export function isWellKnown(extension: string): boolean {
  wellKnown ??= new Set(Object.values(BY_KIND).join(' ').split(/\s+/));
  return wellKnown.has(extension);
}

/** Unrelated formats bear these about equally often, so the name alone gives none of them to unidentified content. */
export const CONTESTED: ReadonlySet<string> = new Set('ace ase cel msf pcd qif sdc udf'.split(' '));
