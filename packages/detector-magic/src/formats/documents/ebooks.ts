import { type DetectionInput, hasText, type Reading, u16be, u32be } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';

const FIRST_RECORD_POINTER = 78;
const KF8_VERSION = 8;

/** A book that holds both the old format and KF8 opens with the old one, and stays Mobipocket. */
function* mobipocketKind({ head }: DetectionInput): Reading<string | true> {
  const record = yield { offset: u32be(head, FIRST_RECORD_POINTER), length: 40 };
  return hasText(record, 16, 'MOBI') && u32be(record, 36) === KF8_VERSION ? 'application/vnd.amazon.mobi8-ebook' : true;
}

/** Palm File Format Specification: a name of 32 bytes, then at 60 the type and the creator. The name may spell anything. */
const palmDatabase = (...kinds: string[]): Pick<MagicFormat, 'signature' | 'priority' | 'alsoNamed'> => ({
  signature: kinds.map((kind) => ({ bytes: `"${kind}"`, offset: 60 })),
  priority: 1,
  alsoNamed: ['pdb', 'prc'],
});

export const ebookFormats: readonly MagicFormat[] = [
  // https://wiki.mobileread.com/wiki/MOBI
  {
    mime: 'application/x-mobipocket-ebook',
    description: 'Mobipocket e-book',
    extensions: ['mobi'],
    ...palmDatabase('BOOKMOBI'),
    alsoNamed: ['prc', 'pdb', 'azw', 'azw3', 'azw4'],
    check: mobipocketKind,
  },
  {
    mime: 'application/vnd.amazon.mobi8-ebook',
    description: 'Kindle KF8 e-book',
    extensions: ['azw3'],
    aliases: ['application/x-mobi8-ebook'],
    parent: 'application/x-mobipocket-ebook',
  },
  // https://wiki.mobileread.com/wiki/PalmDOC
  { mime: 'application/x-aportisdoc', description: 'PalmDoc e-book', ...palmDatabase('TEXtREAd', 'TEXtTlDc') },
  // The Plucker Document Format
  { mime: 'application/prs.plucker', description: 'Plucker document', ...palmDatabase('DataPlkr') },
  { mime: 'application/x-ereader', description: 'eReader e-book', ...palmDatabase('PNRdPPrs', 'PNPdPPrs') },
  { mime: 'application/x-isilo', description: 'iSilo document', ...palmDatabase('ToGoToGo', 'SDocSilX') },
  { mime: 'application/x-ztxt', description: 'Weasel zTXT e-book', ...palmDatabase('zTXTGPlm') },
  { mime: 'application/x-tomeraider', description: 'TomeRaider e-book', ...palmDatabase('ToRaTRPW') },
  { mime: 'image/x-palm-viewer', description: 'Palm Image Viewer picture', ...palmDatabase('vIMGView') },
  {
    mime: 'application/x-sony-bbeb',
    description: 'Sony BBeB e-book',
    extensions: ['lrf'],
    alsoNamed: ['lrx'],
    signature: '"L" 00 "R" 00 "F" 00 00 00',
  },
  {
    mime: 'application/x-ms-reader',
    description: 'Microsoft Reader e-book',
    extensions: ['lit'],
    signature: '"ITOLITLS" 01 00 00 00',
    alsoNamed: ['hxs'],
  },
  {
    mime: 'application/x-topaz-ebook',
    description: 'Kindle Topaz e-book',
    extensions: ['tpz', 'azw1'],
    alsoNamed: ['azw'],
    signature: '"TPZ0"',
  },
  {
    mime: 'application/x-kfx-ebook',
    description: 'Kindle KFX e-book',
    extensions: ['kfx'],
    alsoNamed: ['azw', 'azw8'],
    signature: ['"CONT" 02 00', 'EA "DRMION" EE'],
  },
  { mime: 'application/x-rocketbook', description: 'Rocket eBook', alsoNamed: ['rb'], signature: 'B0 0C B0 0C ?? 00' },
  {
    mime: 'application/x-softbook',
    description: 'SoftBook e-book',
    alsoNamed: ['imp'],
    signature: { bytes: '"BOOKDOUG"', offset: 2 },
    check: ({ head }) => u16be(head, 0) <= 2,
  },
  { mime: 'application/x-psion-tcr', description: 'Psion TCR e-book', extensions: ['tcr'], signature: '"!!8-Bit!!"' },
  { mime: 'application/x-shanda-bambook', description: 'Bambook e-book', extensions: ['snb'], signature: '"SNBP000B"' },
];
