// biome-ignore-all lint/suspicious/noControlCharactersInRegex: the text stands for bytes
import { gunzip, isGzip, Output } from '@filesniff/containers/compression';
import { type DetectionInput, type FileTypeDetector, latin1, type Reading, sourceFromBytes } from '@filesniff/core';
import { isForeignAt } from './disguise.js';
import { type Answer, detectorOf, firstKind, type Kind, type Row } from './kinds.js';
import { listMembers, readMember } from './zip-members.js';

// Rows are matched against the members' names, one on each line.
const PACKAGES: readonly Row[] = [
  ['xpi', /^(?:meta-inf\/mozilla\.rsa|install\.rdf)$/m],
  ['key', /^index(?:\.apxl|\/(?:master|template)?slide.*\.iwa)/m],
  ['3mf', /^3d\/.*\.model$/m],
  ['epub', /^meta-inf\/container\.xml$(?=.*\.opf$)/ms],
  ['kmz', /^doc\.kml$/m],
  ['jar', /^meta-inf\/manifest\.mf$/m],
];
/** Some writers put the content types last, where a file that was cut off has lost them. */
const OFFICE_FOLDERS: readonly Row[] = [
  ['wordprocessingml.document.main', /^word\/.*\.(?:xml|rels)$/m],
  ['spreadsheetml.sheet.main', /^xl\/(?:workbook|_rels\/workbook|worksheets\/.*)\.xml/m],
  ['presentationml.presentation.main', /^ppt\/(?:presentation|_rels\/presentation|slides\/.*)\.xml/m],
];
const PROGRAM_OF: Record<string, string> = {
  wordprocessingml: 'word',
  spreadsheetml: 'excel',
  presentationml: 'powerpoint',
};
/** The first message of a Pages document is of type 10000. */
const PAGES_MARK = /N\x12\x03\x01|<sl:document/;
const MARK_BYTES = 4096;

/** The content type of the main part tells the kind (ECMA-376). Macros count even where it denies them. */
function officeKind(contentTypes: string, names: string): Kind | undefined {
  if (/^xl\/workbook\.bin$/m.test(names)) return 'application/vnd.ms-excel.sheet.binary.macroenabled.12';
  const declared = contentTypes
    .replace(/\0/g, '')
    .replace(/<!--.*?(?:-->|$)/gs, '')
    .replace(/&#(x?\w{1,16});/g, (_, code) => String.fromCharCode(Number(`0${code}`)))
    .toLowerCase();
  const [, program, kind] =
    /ms-(word|excel|powerpoint|visio)\.(\w+)\.macroenabled(?:template)?\.main/.exec(declared) ??
    /(wordprocessingml|spreadsheetml|presentationml|visio)\.(\w+)\.main/.exec(declared) ??
    [];
  if (!program || declared.includes('thememanager')) return undefined;
  if (/\.macroenabled(?:template)?\.main\+|vbaproject|macrosheet\+/.test(declared) || /vbaproject\.bin$/m.test(names))
    return `application/vnd.ms-${PROGRAM_OF[program] ?? program}.${kind}.macroenabled.12`;
  return `application/vnd.${program === 'visio' ? 'ms-' : 'openxmlformats-officedocument.'}${program}.${kind}`;
}

function* zipKind(input: DetectionInput, offsets: Map<string, number>, isWhole: boolean): Reading<Kind> {
  const { types, limits } = input;
  const names = [...offsets.keys()].join('\n');
  const read = (name: string, length = MARK_BYTES): Reading<string> => readMember(input, offsets.get(name), length);
  // Loaders ignore content types and a `mimetype` member, so a decoy must not make a program pass for a document.
  const app = 'androidmanifest.xml';
  // The manifest of a source tree or a library is text.
  if (offsets.has(app) && (offsets.has('classes.dex') || (yield* read(app)).startsWith('\x03\0'))) return 'apk';
  if (/^web-inf\//m.test(names)) return 'jar';
  const manifest = 'meta-inf/manifest.mf';
  if (offsets.has(manifest) && (/\.class\/?$/m.test(names) || (yield* read(manifest)).includes('Main-Class:')))
    return 'jar';

  const contentTypes = yield* read('[content_types].xml', limits.inflateBytes);
  const office = officeKind(contentTypes + ((!isWhole && firstKind(OFFICE_FOLDERS, names)) || ''), names);
  if (office) return types.get(office) ? office : 'zip';
  const stated = /^\W*(application\/(?:epub\+zip|vnd\.oasis[a-z.-]+))/.exec(
    (yield* read('mimetype')).toLowerCase(),
  )?.[1];
  if (stated) return types.get(stated) ? stated : 'zip';

  const named = firstKind(PACKAGES, names);
  if (named) return named;
  const index = (yield* read('index/document.iwa')) || (yield* read('index.xml'));
  if (PAGES_MARK.test(index)) return 'pages';
  if (index.includes('<ls:document') || (index && /^index\/tables\//m.test(names))) return 'numbers';
  // Neither slides nor tables.
  return /^index\/calculationengine.*\.iwa$/m.test(names) ? 'pages' : 'zip';
}

function* identify(input: DetectionInput): Reading<Answer> {
  const { head, limits } = input;
  if (isGzip(head) && !isForeignAt(latin1(head), head[3] === 0 ? 9 : head.length)) {
    const output = new Output(limits.headBytes, limits.chainLength);
    const complete = gunzip(head, output) === 'finished' && input.complete;
    return { mime: 'gz', inner: output.length > 0 ? sourceFromBytes(output.bytes, { complete }) : undefined };
  }
  if (!/^(?:PK\x07\x08|PK00)?PK(?:\x03\x04(?:.{5}\0|.{0,5}$)|\x05\x06\0)/s.test(latin1(head, 0, 16))) return undefined;
  const { offsets, isWhole } = yield* listMembers(input);
  return { mime: yield* zipKind(input, offsets, isWhole), confidence: isWhole ? 'certain' : 'likely' };
}

/** Zips and gzip, of which it unpacks the start. */
export const zipDetector: FileTypeDetector = detectorOf('zip', identify);
