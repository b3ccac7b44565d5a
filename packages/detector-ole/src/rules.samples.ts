import { bytes, padded, zeros } from '#test/bytes';
import type { Sample } from '#test/sample';
import { compoundFile, type Storage, streams } from '../../containers/src/compound-file/compound-file.fixtures.js';

const app = (subtype: string) => (subtype.includes('/') ? subtype : `application/${subtype}`);
const holding = (subtype: string, root: Storage): Sample => [
  app(subtype),
  compoundFile(root),
  JSON.stringify(Object.keys(root)),
];
const named = (subtype: string, ...names: string[]) => holding(subtype, streams(...names));
const ofClass = (subtype: string, classId: string, ...names: string[]): Sample => [
  app(subtype),
  compoundFile(streams(...names), { classId }),
  classId,
];
const microsoft = (start: string) => `${start}-0000-0000-C000-000000000046`;
const labelled = (subtype: string, label: string) => holding(subtype, { '\x01CompObj': bytes(zeros(58), label, 0) });

export const samples: Sample[] = [
  named('x-ole-storage', 'Data'),
  ofClass('x-msi', microsoft('000C1084'), 'WordDocument'),
  ofClass('microsoftpatch', microsoft('000C1086')),
  ofClass('x-ms-mst', microsoft('000C1082')),
  named('x-tika-ooxml-protected', 'EncryptionInfo', 'EncryptedPackage'),
  holding('msword', { WordDocument: 'x', ObjectPool: { _1: streams('Workbook') } }),
  ofClass('msword', microsoft('00020906')),
  holding('vnd.ms-excel', { WORKBOOK: 'x', MBD01: streams('WordDocument') }),
  ofClass('vnd.ms-excel', microsoft('00020906'), 'Book'),
  named('x-tika-msworks-spreadsheet', 'Workbook', 'WksSSWorkBook'),
  ofClass('vnd.ms-graph', microsoft('00020803'), 'Workbook'),
  named('vnd.ms-powerpoint', 'Current User', 'PowerPoint Document'),
  holding('vnd.ms-outlook', { '__substg1.0_0037001F': 'x', '__attach_version1.0_#00000000': streams('WordDocument') }),
  named('vnd.visio', 'VisioDocument'),
  holding('vnd.ms-publisher', { Contents: 'x', Quill: {} }),
  labelled('vnd.ms-project', 'MSProject.MPP14'),
  holding('vnd.ms-works', { CONTENTS: padded(5000, 'CHNKWKS ') }),
  named('vnd.ms-works', 'MN0', 'MatOST'),
  named('x-msbinder', 'Binder'),
  named('vnd.ms-equation', 'Equation Native'),
  named('vnd.ms-office.vbaproject', 'VBA', 'PROJECT'),
  labelled('vnd.stardivision.writer-global', 'StarWriter/Global 5.0'),
  ...['Writer', 'Calc', 'Impress', 'Draw', 'Chart', 'Math'].map((kind) =>
    labelled(`vnd.stardivision.${kind.toLowerCase()}`, `Star${kind} 5.0`),
  ),
  ofClass('x-starwriter-global', '340AC970-E30D-11D0-A53F-00A0249D57B1', 'StarWriterDocument'),
  ...['Writer', 'Calc', 'Chart', 'Math'].map((kind) => named(`x-star${kind.toLowerCase()}`, `Star${kind}Document`)),
  named('x-starimpress', 'StarDrawDocument3'),
  named('x-corelpresentations', 'SlideShow'),
  holding('vnd.wordperfect', { PerfectOffice_MAIN: '\xffWPC\0\x02\0\0\x01\x0a' }),
  holding('x-quattropro', { PerfectOffice_MAIN: '\0\0\x02\0\x07\x10' }),
  named('x-quattropro', 'NativeContent_MAIN'),
  named('vnd.lotus-wordpro', 'WordProData'),
  holding('x-hwp-v5', { FileHeader: padded(256, 'HWP Document File') }),
  named('x-js-taro', 'DocumentText'),
  named('x-pagemaker', 'PageMaker'),
  named('image/vnd.fpx', 'Data Object Store 000001'),
  named('vnd.microsoft.windows.thumbnail-cache', '1', 'Catalog'),
  named('vnd.microsoft.windows.thumbnail-cache', '256_0123456789abcdef'),
  named('x-ms-jumplist', '1', 'DestList'),
  named('x-ms-suo', 'SolutionConfiguration'),
  named('sldworks', 'ISolidWorksInformation'),
  named('vnd.autodesk.inventor', 'RSeStorage'),
  named('vnd.autodesk.revit', 'BasicFileInfo', 'Formats'),
  named('x-3dsmax', 'Scene', 'DllDirectory'),
  named('image/vnd.dgn', 'Dgn~H'),
  holding('x-altium-schematic', { FileHeader: '|HEADER=Protel for Windows - Schematic Capture Binary File' }),
  named('x-altium-pcb', 'Board6', 'Nets6'),
  named('x-esri-map', 'Mx Document'),
  named('x-aaf', 'MetaDictionary-1', 'Header-2'),
  named('image/x-olympus-oib', 'OibInfo.txt'),
];
