// Written by scripts/lite-types.mjs. Do not edit.
export const TYPE_ROWS: string = `octet-stream|Binary data|||-*
text/plain|Plain text|txt||*|it ps msg gbr ts pub ace so
image/png|PNG image|png
image/apng|Animated PNG image|apng|image/png
image/jpeg|JPEG image|jpg jpeg jfif||||image/jpg
image/jls|JPEG-LS image|jls||~
image/gif|GIF image|gif
image/webp|WebP image|webp
image/bmp|BMP image|bmp
image/tiff|TIFF image|tif tiff||*
image/x-adobe-dng|Digital Negative raw image|dng|image/tiff|?
image/x-canon-cr2|Canon CR2 raw image|cr2|image/tiff
image/x-canon-cr3|Canon CR3 raw image|cr3
image/x-nikon-nef|Nikon raw image|nef|image/tiff|?
image/x-sony-arw|Sony raw image|arw|image/tiff|?
image/x-olympus-orf|Olympus raw image|orf
image/x-panasonic-rw2|Panasonic RW2 raw image|rw2
image/x-fuji-raf|Fujifilm raw image|raf
image/vnd.adobe.photoshop|Photoshop image|psd
image/x-xcf|GIMP image|xcf
image/x-gimp-gbr|GIMP brush|gbr||~
image/x-gimp-pat|GIMP pattern|pat||~
image/jxl|JPEG XL image|jxl
image/jxr|JPEG XR image|jxr
image/j2c|JPEG 2000 codestream|j2c||~
image/jp2|JPEG 2000 image|jp2|||jpx
image/jpx|Extended JPEG 2000 image|jpx|||jp2
image/jpm|JPEG 2000 compound image|jpm||~
image/bpg|BPG image|bpg||~
image/flif|FLIF image|flif||~
image/qoi|QOI image|qoi
image/icns|Apple icon|icns
image/vnd.microsoft.icon|Windows icon|ico||||image/x-icon
image/x-win-bitmap|Windows cursor|cur||~|||image/vnd.microsoft.icon
image/vnd.djvu|DjVu image|djvu
image/vnd.djvu+multipage|DjVu document|djvu|image/vnd.djvu
image/ktx|KTX texture|ktx
image/vnd.ms-dds|DirectDraw surface|dds
image/x-exr|OpenEXR image|exr
image/wmf|Windows metafile|wmf
image/emf|Enhanced metafile|emf
image/x-eps|Encapsulated PostScript image|eps|postscript||||postscript
image/x-portable-bitmap|Portable bitmap|pbm
image/x-portable-graymap|Portable graymap|pgm
image/x-portable-pixmap|Portable pixmap|ppm
image/x-portable-arbitrarymap|Portable arbitrary map|pam||~
image/vnd.radiance|Radiance HDR image|hdr||~
image/x-xpixmap|X pixmap|xpm|text/plain
image/vnd.dwg|AutoCAD drawing|dwg
image/vnd.dxf|DXF drawing|dxf
image/avif|AVIF image|avif|||heif heifs
image/heif|HEIF image|heif|||heic heifs heics
image/heic|HEIC image|heic|image/heif
image/heif-sequence|HEIF image sequence|heifs||~|heif heic heics
image/heic-sequence|HEIC image sequence|heics|image/heif-sequence|~
image/svg+xml|SVG image|svg
font/ttf|TrueType font|ttf|||otf
font/otf|OpenType font|otf|||ttf||font/ttf
font/collection|Font collection|ttc|||ttf
font/woff|WOFF font|woff
font/woff2|WOFF2 font|woff2
vnd.ms-fontobject|Embedded OpenType font|eot
x-font-type1|Type 1 font|pfb||~|ps
audio/mpeg|MP3 audio|mp3||||audio/mp3
audio/aac|AAC audio|aac
audio/ac3|Dolby Digital audio|ac3
audio/eac3|Dolby Digital Plus audio|eac3||~|ac3
audio/mp4|MP4 audio|m4a|||aac m4b mp4 m4v mov 3gp 3g2 3ga|audio/x-m4a
audio/x-m4b|MP4 audiobook|m4b|audio/mp4
audio/vnd.audible.aax|Audible enhanced audiobook|aax||~
audio/3gpp|3GPP audio|3ga||~|m4a mp4 m4v mov 3gp 3g2
audio/3gpp2|3GPP2 audio||||mp4 m4a m4v mov 3gp 3g2
audio/matroska|Matroska audio|mka|||mkv
audio/webm|WebM audio|weba|||mka mkv webm
audio/ogg|Ogg audio|ogg oga opus spx|ogg||ogv
audio/x-ms-wma|Windows Media audio|wma|vnd.ms-asf||wmv
audio/wav|WAV audio|wav||||audio/x-wav
audio/qcelp|Qualcomm PureVoice audio|qcp||~
audio/x-aiff|AIFF audio|aif aiff
audio/x-dff|DSDIFF audio|dff||~
audio/x-dsf|DSD stream file|dsf||~
audio/flac|FLAC audio|flac
audio/x-ape|Monkey's Audio|ape
audio/wavpack|WavPack audio|wv
audio/x-musepack|Musepack audio|mpc||~
audio/amr|AMR audio|amr
audio/amr-wb|AMR wideband audio|awb||~|amr
audio/x-caf|Core Audio file|caf
audio/basic|Sun and NeXT audio|au||~
audio/x-voc|Creative Voice audio|voc||~
audio/midi|MIDI music|mid midi
audio/x-xm|FastTracker 2 module|xm||~
audio/x-it|Impulse Tracker module|it||~
audio/x-s3m|Scream Tracker 3 module|s3m||~
audio/x-mpegurl|M3U playlist|m3u|text/plain|?|m3u8
vnd.apple.mpegurl|HTTP Live Streaming playlist|m3u8|audio/x-mpegurl|?
video/mp4|MP4 video|mp4|||m4a m4b m4v mov 3gp 3g2
mp4|MP4 file without picture or sound|mp4s||~|mp4
video/x-m4v|iTunes video|m4v|video/mp4
video/quicktime|QuickTime movie|mov|||mp4 m4v
video/3gpp|3GPP video|3gp|||mp4 m4v mov 3g2 3ga
video/3gpp2|3GPP2 video|3g2|||mp4 m4v mov 3gp
video/mj2|Motion JPEG 2000 video|mj2||~
video/matroska|Matroska video|mkv||||video/x-matroska
video/webm|WebM video|webm|||mkv
video/ogg|Ogg video|ogv|ogg||ogm
video/x-ogm+ogg|Ogg Media video|ogm|video/ogg|~
ogg|Ogg file|ogx||~|ogg
vnd.ms-asf|Advanced Systems Format file|asf
video/x-ms-wmv|Windows Media video|wmv|vnd.ms-asf
video/vnd.avi|AVI video|avi||||video/x-msvideo
video/mpeg|MPEG video|mpg mpeg|||ps
video/mp2t|MPEG transport stream|ts m2ts|||mpg tsv mpeg
video/x-flv|Flash video|flv
vnd.adobe.flash.movie|Flash movie|swf
mxf|Material Exchange Format file|mxf
vnd.rn-realmedia|RealMedia file|rm||~
pdf|PDF document|pdf
vnd.fdf|PDF form data|fdf||~
rtf|RTF document|rtf|||doc|text/rtf
postscript|PostScript document|ps|||eps
vnd.ms-htmlhelp|Compiled HTML help|chm
x-ms-reader|Microsoft Reader e-book|lit||~
x-mobipocket-ebook|Mobipocket e-book|mobi
onenote|OneNote notebook|one||~
vnd.ms-outlook-pst|Outlook data file|pst|||||vnd.ms-outlook
x-adobe-indesign|InDesign document|indd
vnd.wordperfect|WordPerfect document|wpd||~|doc
vnd.lotus-1-2-3|Lotus 1-2-3 spreadsheet|123||~
vnd.ms-access|Access database|mdb||~
x-ole-storage|OLE compound file|cfb||*~
msword|Word 6 to 2003 document|doc|x-ole-storage
vnd.ms-excel|Excel 5 to 2003 workbook|xls|x-ole-storage
vnd.ms-powerpoint|PowerPoint 4 to 2003 presentation|ppt pps|x-ole-storage
vnd.ms-outlook|Outlook message|msg|x-ole-storage
vnd.visio|Visio 2010 or earlier drawing|vsd|x-ole-storage
vnd.ms-publisher|Publisher document|pub|x-ole-storage|~
x-msi|Windows Installer package|msi|x-ole-storage
x-tika-ooxml-protected|Password-protected Office document||x-ole-storage||docx dotx xlsx xltx pptx ppsx potx docm dotm xlsm xltm xlsb xlam pptm ppsm potm ppam
zip|Zip archive|zip||*||x-zip-compressed
vnd.openxmlformats-officedocument.wordprocessingml.document|Word document|docx|zip
vnd.openxmlformats-officedocument.wordprocessingml.template|Word template|dotx|zip
vnd.openxmlformats-officedocument.spreadsheetml.sheet|Excel workbook|xlsx|zip||xlsm
vnd.openxmlformats-officedocument.spreadsheetml.template|Excel template|xltx|zip
vnd.openxmlformats-officedocument.presentationml.presentation|PowerPoint presentation|pptx|zip||ppsx
vnd.openxmlformats-officedocument.presentationml.slideshow|PowerPoint slide show|ppsx|zip
vnd.openxmlformats-officedocument.presentationml.template|PowerPoint template|potx|zip
vnd.ms-visio.drawing|Visio drawing|vsdx|zip||||vnd.visio
vnd.ms-word.document.macroenabled.12|Word document with macros|docm|zip
vnd.ms-word.template.macroenabled.12|Word template with macros|dotm|zip
vnd.ms-excel.sheet.macroenabled.12|Excel workbook with macros|xlsm|zip
vnd.ms-excel.template.macroenabled.12|Excel template with macros|xltm|zip
vnd.ms-excel.sheet.binary.macroenabled.12|Excel binary workbook|xlsb|zip
vnd.ms-excel.addin.macroenabled.12|Excel add-in|xlam|zip
vnd.ms-powerpoint.presentation.macroenabled.12|PowerPoint presentation with macros|pptm|zip
vnd.ms-powerpoint.slideshow.macroenabled.12|PowerPoint slide show with macros|ppsm|zip
vnd.ms-powerpoint.template.macroenabled.12|PowerPoint template with macros|potm|zip
vnd.ms-powerpoint.addin.macroenabled.12|PowerPoint add-in|ppam|zip
vnd.ms-visio.drawing.macroenabled.12|Visio drawing with macros|vsdm|zip
vnd.oasis.opendocument.text|OpenDocument text|odt|zip
vnd.oasis.opendocument.text-template|OpenDocument text template|ott|zip
vnd.oasis.opendocument.spreadsheet|OpenDocument spreadsheet|ods|zip
vnd.oasis.opendocument.spreadsheet-template|OpenDocument spreadsheet template|ots|zip
vnd.oasis.opendocument.presentation|OpenDocument presentation|odp|zip
vnd.oasis.opendocument.presentation-template|OpenDocument presentation template|otp|zip
vnd.oasis.opendocument.graphics|OpenDocument drawing|odg|zip
vnd.oasis.opendocument.graphics-template|OpenDocument drawing template|otg|zip|~
vnd.oasis.opendocument.formula|OpenDocument formula|odf|zip|~
vnd.oasis.opendocument.chart|OpenDocument chart|odc|zip|~
epub+zip|EPUB book|epub
vnd.apple.keynote|Keynote presentation|key|zip|?~
vnd.apple.pages|Pages document|pages|zip|?
vnd.apple.numbers|Numbers spreadsheet|numbers|zip|?
java-archive|Java archive|jar|zip|*
vnd.android.package-archive|Android package|apk|java-archive
x-xpinstall|Mozilla add-on|xpi|zip|?
model/3mf|3D Manufacturing Format model|3mf|zip
vnd.google-earth.kmz|Zipped KML map|kmz|zip|?
gzip|Gzip compressed data|gz tgz||*|apk z blend|x-gzip
x-tar|Tar archive|tar||*
x-7z-compressed|7-Zip archive|7z||*
vnd.rar|RAR archive|rar||*
x-bzip2|Bzip2 compressed data|bz2||*
x-xz|XZ compressed data|xz||*
zstd|Zstandard compressed data|zst||*
x-lzip|Lzip compressed data|lz||*
x-lz4|LZ4 compressed data|lz4||*
x-compress|Unix compress data|z||*~
zlib|Zlib compressed data|zz||*~|z
vnd.ms-cab-compressed|Microsoft cabinet|cab||*
x-installshield|InstallShield cabinet||||cab hdr
x-cpio|Cpio archive|cpio||*
x-arj|ARJ archive|arj
x-lha|LHA archive|lzh lha
x-ace-compressed|ACE archive|ace||~
x-xar|XAR archive|xar||*~
x-asar|Electron archive|asar||~
x-archive|Unix ar archive|a||*~
vnd.debian.binary-package|Debian package|deb|x-archive
x-rpm|RPM package|rpm
x-chrome-extension|Chrome extension|crx
x-apple-diskimage|Apple disk image|dmg
vnd.efi.iso|ISO 9660 disc image|iso||?*|dmg
vnd.microsoft.portable-executable|Windows executable or library|exe dll|x-dosexec|||x-msdownload
x-dosexec|DOS executable|exe|||dll||vnd.microsoft.portable-executable
x-elf|ELF binary|elf||~|exe o so
x-object|ELF object file|o|x-elf|~|a
x-executable|ELF executable||x-elf
x-pie-executable|Position-independent ELF executable||x-executable
x-sharedlib|ELF shared library|so|x-elf
x-coredump|ELF core dump||x-elf||core
x-mach-o|Mach-O binary|macho||~|a o so dylib
x-mach-o-object|Mach-O object file||x-mach-o
x-mach-o-executable|Mach-O executable||x-mach-o
x-mach-o-dylib|Mach-O dynamic library|dylib|x-mach-o
x-mach-o-universal|Mach-O universal binary||x-mach-o
java-vm|Java class|class
wasm|WebAssembly module|wasm|||o so
x-dex|Dalvik executable|dex
x-python-bytecode|Python bytecode|pyc
x-ms-shortcut|Windows shortcut|lnk
x.apple.alias|macOS alias|||*|alias
x-bplist|Binary property list|bplist||*~
x-ft-windows-registry-hive|Windows registry hive|hiv||~|sav
tzif|Time zone data
x-nes-rom|NES ROM|nes||~
model/gltf-binary|glTF binary model|glb
model/stl|STL model|stl||?
model/x.stl-ascii|STL model (text)||text/plain||stl||model/stl
x-blender|Blender scene|blend
x.autodesk.fbx|FBX model|fbx||~
vnd.google.draco|Draco compressed geometry|drc||~
vnd.sketchup.skp|SketchUp model|skp||~
vnd.sqlite3|SQLite database|sqlite||*
vnd.apache.parquet|Parquet table|parquet
vnd.apache.arrow.file|Arrow table|arrow||~
avro|Avro data|avro
cbor|CBOR data|cbor||?*~
x-hdf|Hierarchical Data Format file|h5||*~
x-grib|GRIB weather data|grib||~
x-spss-sav|SPSS data|sav||~
x-jmp-data|JMP data table|jmp||~
x-shapefile|Shapefile|shp||~
x-dbf|dBASE table|dbf||~
vnd.tcpdump.pcap|Packet capture|pcap
x-mie|Meta Information Encapsulation file|mie||~
vnd.iccprofile|ICC colour profile|icc||~
dicom|DICOM medical image|dcm||?
fits|FITS astronomical data|fits||~
marc|MARC catalogue records|mrc||~
x-bittorrent|BitTorrent metainfo|torrent
pkcs7-signature|PKCS #7 signature|p7s||~
pgp-encrypted|OpenPGP encrypted message|pgp||~
xml|XML document|xml|text/plain|*|xsl ts|text/xml
xhtml+xml|XHTML document|xhtml|||html htm||text/html
rss+xml|RSS feed|rss|||atom
atom+xml|Atom feed|atom||~|rss
vnd.google-earth.kml+xml|KML geodata|kml
gpx+xml|GPX track|gpx
vnd.garmin.tcx+xml|Garmin training data|tcx||~
gml+xml|GML geodata||||gml
xliff+xml|XLIFF translation|xlf||~
model/vnd.collada+xml|COLLADA 3D asset|dae||~
model/x3d+xml|X3D scene|x3d||~
x-amf|AMF 3D-printing model||xml||amf
vnd.adobe.xfdf|XFDF form data|xfdf|xml|~
owl+xml|OWL ontology|owx||~
xslt+xml|XSLT stylesheet|xsl||?
text/html|HTML document|html htm||?
json|JSON document|json|text/plain|?*
x-ndjson|Newline-delimited JSON|ndjson jsonl|text/plain|?|json||json
geo+json|GeoJSON data|geojson||?
model/gltf+json|glTF model|gltf||?
har+json|HTTP archive|har||?~
x-ipynb+json|Jupyter notebook|ipynb||?
text/csv|Comma-separated values|csv||?|||vnd.ms-excel
text/tab-separated-values|Tab-separated values|tsv||?|csv||text/csv vnd.ms-excel
message/rfc822|Email message|eml|text/plain|?|msg mbox
mbox|Mailbox|mbox|text/plain|?|eml||message/rfc822
warc|Web archive (WARC)|warc||~
text/vcard|vCard contact|vcf
text/calendar|iCalendar data|ics|||vcs
text/x-vcalendar|vCalendar data|vcs||~|ics||text/calendar
text/vtt|WebVTT subtitles|vtt
x-subrip|SubRip subtitles|srt|text/plain|?
text/x-ms-regedit|Windows registry entries|reg||~
text/x-script|Script|||?|ts
x-sh|Shell script|sh|text/x-script|?
text/x-python|Python script|py|text/x-script|?
text/x-perl|Perl script|pl|text/x-script|?
x-ruby|Ruby script|rb|text/x-script|?
text/javascript|JavaScript source|js mjs|text/x-script|?||javascript
x-php|PHP script|php|text/x-script|?<
text/x-lua|Lua script|lua|text/x-script|?
text/x-tcl|Tcl script|tcl|text/x-script|?~
text/markdown|Markdown document|md||-
text/css|CSS style sheet|css||-
yaml|YAML document|yaml yml|text/plain|?*`;
