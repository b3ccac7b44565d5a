import { CompoundFile, hasClassId, isCompoundFile } from '@filesniff/containers/compound-file';
import { type DetectionInput, type FileTypeDetector, type Reading, u32le } from '@filesniff/core';
import { type Answer, detectorOf, firstKind, likely, type Row } from './kinds.js';

const OLE = 'application/x-ole-storage';
/** The start of {000C1084-0000-0000-C000-000000000046}, as it is stored. */
const INSTALLER = '\x84\x10\f\0';
const HEADER_CLASS_ID = 8;

/** Matched against the names in the root storage, one on each line. */
const STREAMS: readonly Row[] = [
  ['application/x-tika-ooxml-protected', /^EncryptedPackage$/im],
  ['doc', /^WordDocument$/im],
  // A Works spreadsheet has a workbook stream too.
  [OLE, /^WksSSWorkBook$/im],
  ['xls', /^(?:Work)?book$/im],
  ['ppt', /^(?:PowerPoint Document|PP40|PP97_DUALSTORAGE)$/im],
  ['msg', /^__(?:properties_version|substg)1\.0/im],
  ['vsd', /^VisioDocument$/im],
  ['pub', /^Quill$/im],
];

function* identify(input: DetectionInput): Reading<Answer> {
  if (!isCompoundFile(input.head)) return undefined;
  const file = new CompoundFile(input);
  const root = yield* file.open();
  if (!root) return u32le(input.head, HEADER_CLASS_ID) === 0 && likely(OLE);
  // Windows Installer goes by the class id alone, so no stream may make one pass for a document.
  if (hasClassId(root, INSTALLER)) return 'msi';
  return firstKind(STREAMS, [...(yield* file.childrenOf(root)).keys()].join('\n')) ?? OLE;
}

export const oleDetector: FileTypeDetector = detectorOf('ole', identify);
