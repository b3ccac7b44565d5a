import { type DetectionInput, latin1, type Reading } from '@filesniff/core';
import { isForeignAt } from '../../foreign-bytes.js';
import type { CheckResult, MagicFormat } from '../../format.js';
import { type TiffDirectory, TiffReader } from './tiff-directory.js';

const TAG = {
  width: 256,
  height: 257,
  compression: 259,
  photometric: 262,
  make: 271,
  model: 272,
  samplesPerPixel: 277,
  subDirectories: 330,
  cfaPattern: 33422,
  kodakDirectory: 33424,
  leafData: 34310,
  dngVersion: 50706,
  privateData: 50740,
  kdcDirectory: 65024,
} as const;

const HEADER_BYTES = 8;
/** Cameras write a preview or two beside the sensor data. */
const MAX_SUB_DIRECTORIES = 8;
/** Colour filter array and linear raw. */
const SENSOR_PHOTOMETRICS = [32803, 34892];
/** The private schemes of Sony, Epson, Samsung, Kodak, Nikon and Pentax. */
const SENSOR_COMPRESSIONS = [32767, 32769, 32770, 32772, 32867, 34713, 65000, 65535];
const OLD_JPEG = 6;

interface Camera {
  model: string;
  first: TiffDirectory;
  isBigEndian: boolean;
}

interface TiffRaw {
  mime: string;
  description: string;
  extensions: string[];
  aliases?: string[];
  make: RegExp;
  /** Tells it from the maker's other formats, which follow it in the list. */
  when?(camera: Camera): boolean;
}

const valueIn = ({ fields }: TiffDirectory, tag: number): number => fields.get(tag)?.value ?? 0;

// The makers publish no specifications; all of these follow TIFF/EP (ISO 12234-2) more or less.
const RAWS: readonly TiffRaw[] = [
  {
    mime: 'image/x-nikon-nrw',
    description: 'Nikon Coolpix raw image',
    extensions: ['nrw'],
    make: /nikon/i,
    when: ({ model, first }) => model.startsWith('COOLPIX') && valueIn(first, TAG.compression) === OLD_JPEG,
  },
  {
    mime: 'image/x-nikon-nef',
    description: 'Nikon raw image',
    extensions: ['nef'],
    aliases: ['image/x-raw-nikon'],
    make: /nikon/i,
  },
  {
    mime: 'image/x-sony-sr2',
    description: 'Sony SR2 raw image',
    extensions: ['sr2'],
    make: /sony/i,
    when: ({ model }) => /^DSC-R1\b/.test(model),
  },
  {
    mime: 'image/x-sony-srf',
    description: 'Sony SRF raw image',
    extensions: ['srf'],
    make: /sony/i,
    when: ({ model }) => /^DSC-(?:F828|V3)\b/.test(model),
  },
  {
    mime: 'image/x-sony-arw',
    description: 'Sony raw image',
    extensions: ['arw'],
    aliases: ['image/x-raw-sony'],
    make: /sony/i,
  },
  {
    mime: 'image/x-raw-pentax',
    description: 'Pentax raw image',
    extensions: ['pef'],
    aliases: ['image/x-pentax-pef'],
    make: /pentax|ricoh/i,
  },
  { mime: 'image/x-samsung-srw', description: 'Samsung raw image', extensions: ['srw'], make: /samsung/i },
  {
    mime: 'image/x-epson-erf',
    description: 'Epson raw image',
    extensions: ['erf'],
    aliases: ['image/x-raw-epson'],
    make: /epson/i,
  },
  {
    mime: 'image/x-mamiya-mef',
    description: 'Mamiya raw image',
    extensions: ['mef'],
    aliases: ['image/x-raw-mamiya'],
    make: /mamiya/i,
  },
  {
    mime: 'image/x-hasselblad-fff',
    description: 'Hasselblad FFF raw image',
    extensions: ['fff'],
    aliases: ['image/x-raw-imacon'],
    make: /hasselblad|imacon/i,
    when: ({ isBigEndian }) => isBigEndian,
  },
  {
    mime: 'image/x-hasselblad-3fr',
    description: 'Hasselblad 3FR raw image',
    extensions: ['3fr'],
    aliases: ['image/x-raw-hasselblad'],
    make: /hasselblad/i,
  },
  {
    mime: 'image/x-kodak-k25',
    description: 'Kodak DC25 raw image',
    extensions: ['k25'],
    make: /kodak/i,
    when: ({ model }) => /DC25\b/.test(model),
  },
  {
    mime: 'image/x-kodak-dcr',
    description: 'Kodak DCS raw image',
    extensions: ['dcr'],
    make: /kodak/i,
    when: ({ model }) => /DCS|Pro ?Back/i.test(model),
  },
  { mime: 'image/x-kodak-kdc', description: 'Kodak raw image', extensions: ['kdc'], make: /kodak/i },
  {
    mime: 'image/x-leaf-mos',
    description: 'Leaf raw image',
    extensions: ['mos'],
    aliases: ['image/x-raw-leaf'],
    make: /leaf/i,
  },
  { mime: 'image/x-sinar-sti', description: 'Sinar raw image', extensions: ['sti'], make: /sinar/i },
];

const holdsSensorData = (directory: TiffDirectory): boolean =>
  SENSOR_PHOTOMETRICS.includes(valueIn(directory, TAG.photometric)) ||
  SENSOR_COMPRESSIONS.includes(valueIn(directory, TAG.compression)) ||
  directory.fields.has(TAG.cfaPattern);

/** A picture developed from a raw file keeps the camera's name, so the name alone proves nothing. */
function* findSensorData(reader: TiffReader, first: TiffDirectory): Reading<'found' | 'out-of-reach' | 'none'> {
  const { fields } = first;
  const hasPrivateData = fields.has(TAG.privateData) || fields.has(TAG.kodakDirectory) || fields.has(TAG.kdcDirectory);
  if (holdsSensorData(first) || (hasPrivateData && fields.has(TAG.subDirectories))) return 'found';
  const children = yield* reader.numbers(fields.get(TAG.subDirectories), MAX_SUB_DIRECTORIES);
  let isCutShort = fields.has(TAG.subDirectories) && children.length === 0;
  for (const offset of [...children, first.next]) {
    if (offset === 0 || reader.hasVisited(offset)) continue;
    const directory = yield* reader.directory(offset);
    if (directory && holdsSensorData(directory)) return 'found';
    isCutShort ||= !directory && children.includes(offset);
  }
  // Samsung's first directory has no picture at all, which no plain TIFF file may lack.
  if (children.length > 0 && !fields.has(TAG.width)) return 'found';
  return isCutShort ? 'out-of-reach' : 'none';
}

/** For a prefix that ends before the maker's name: Nikon opens with a plain 160 by 120 thumbnail, little-endian. */
const isLaidOutAsNef = (reader: TiffReader, first: TiffDirectory): boolean =>
  !reader.isBigEndian &&
  valueIn(first, TAG.width) === 160 &&
  valueIn(first, TAG.height) === 120 &&
  valueIn(first, TAG.compression) === 1 &&
  first.fields.get(TAG.make)?.count === 'NIKON CORPORATION\0'.length;

const endsBefore = ({ size }: DetectionInput, offset: number): boolean => size !== undefined && offset >= size;

/** Editors append a new first directory and leave the camera's behind the header, where a prefix still has it. */
function* supersededDirectory(reader: TiffReader, { head }: DetectionInput): Reading<TiffDirectory | undefined> {
  // What lies there may as well be pixels; a directory has fewer than 256 entries.
  return head[HEADER_BYTES + (reader.isBigEndian ? 0 : 1)] === 0 ? yield* reader.directory(HEADER_BYTES) : undefined;
}

function* tiffKind(input: DetectionInput): Reading<CheckResult> {
  const reader = new TiffReader(input);
  if (reader.firstOffset < HEADER_BYTES) return input.head.length < HEADER_BYTES;
  const first = endsBefore(input, reader.firstOffset)
    ? yield* supersededDirectory(reader, input)
    : yield* reader.directory(reader.firstOffset);
  const hasPicture = first?.fields.has(TAG.width) ?? false;
  if (!hasPicture && [4, HEADER_BYTES, reader.firstOffset].some((at) => isForeignAt(input.head, at))) return false;
  if (!first) return true;
  const { fields } = first;
  if (fields.has(TAG.dngVersion)) return 'image/x-adobe-dng';
  if (fields.has(TAG.leafData) && valueIn(first, TAG.samplesPerPixel) <= 1) return 'image/x-leaf-mos';
  if (!fields.has(TAG.make)) return true;

  const make = yield* reader.text(fields.get(TAG.make));
  if (make === '') return isLaidOutAsNef(reader, first) ? { mime: 'image/x-nikon-nef', confidence: 'guess' } : true;
  const camera = { model: yield* reader.text(fields.get(TAG.model)), first, isBigEndian: reader.isBigEndian };
  const raw = RAWS.find((candidate) => candidate.make.test(make) && (candidate.when?.(camera) ?? true));
  if (!raw) return true;
  const sensorData = yield* findSensorData(reader, first);
  return sensorData === 'none' || { mime: raw.mime, confidence: sensorData === 'found' ? 'certain' : 'likely' };
}

function toFormat({ make, when, ...type }: TiffRaw): MagicFormat {
  // A name is believable if the maker is the right one, or if the file ends before it could say.
  const fits = (input: DetectionInput): boolean =>
    endsBefore(input, new TiffReader(input).firstOffset) || make.test(latin1(input.head));
  return { ...type, parent: 'image/tiff', content: 'sometimes', fits };
}

export const tiffFormats: readonly MagicFormat[] = [
  // TIFF 6.0, section 2, and BigTIFF
  {
    mime: 'image/tiff',
    description: 'TIFF image',
    extensions: ['tif', 'tiff'],
    aliases: ['image/x-tiff', 'image/tif'],
    alsoNamed: ['btf', 'tf8', 'ptif'],
    container: true,
    signature: ['"II" 2A 00', '"MM" 00 2A', '"II" 2B 00 08 00 00 00', '"MM" 00 2B 00 08 00 00'],
    check: tiffKind,
  },
  // Adobe's Digital Negative Specification
  {
    mime: 'image/x-adobe-dng',
    description: 'Digital Negative raw image',
    extensions: ['dng'],
    aliases: ['image/x-raw-adobe', 'image/dng'],
    alsoNamed: ['gpr'],
    parent: 'image/tiff',
  },
  {
    mime: 'image/x-canon-cr2',
    description: 'Canon CR2 raw image',
    extensions: ['cr2'],
    parent: 'image/tiff',
    signature: ['"II" 2A 00 ?? ?? ?? ?? "CR" 02', '"MM" 00 2A ?? ?? ?? ?? "CR" 02'],
  },
  {
    mime: 'image/x-phaseone-iiq',
    description: 'Phase One raw image',
    extensions: ['iiq'],
    aliases: ['image/x-raw-phaseone'],
    parent: 'image/tiff',
    signature: ['"II" 2A 00 ?? ?? ?? ?? "IIII" ?? "waR"', '"MM" 00 2A ?? ?? ?? ?? "MMMMRaw"'],
  },
  ...RAWS.map(toFormat),
];
