import exifr from 'exifr';
import { imageSize } from 'image-size';
import { messageOf } from '../../errors.js';
import type { Metadata } from '../../extraction.js';
import type { ExtractorInput, Sink } from '../../extractor.js';
import { asBuffer, beforeNul, utf16 } from '../shared/bytes.js';
import { isoDate, keywordsOf } from '../shared/values.js';
import { readXmp } from '../xml/xmp.js';
import { exifBlockOf, xmpPacketOf } from './blocks.js';

/** Dates stay as written, since the library would put them in this machine's zone. */
const EXIF_OPTIONS = { reviveValues: false, translateValues: false, iptc: true, xmp: false, icc: false, jfif: false };

type Tags = Record<string, unknown>;

/** Exif and IPTC have no charset of their own. The library reads Exif as UTF-8, and IPTC as Latin-1. */
function textOf(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  const decoded = /^[\0-\xff]*$/.test(value) ? Buffer.from(value, 'latin1').toString() : value;
  return decoded.includes('\ufffd') ? value : decoded;
}

/** Windows writes its tags in UTF-16. */
const windowsText = (value: unknown): string | undefined =>
  value instanceof Uint8Array ? beforeNul(utf16(value)) : textOf(value);

function dateOf(written: unknown, zone: unknown): string | undefined {
  return typeof written === 'string' ? isoDate(written.trim() + (typeof zone === 'string' ? zone : '')) : undefined;
}

const degreesOf = (value: unknown, most: number): number | undefined =>
  typeof value === 'number' && Math.abs(value) <= most ? value : undefined;

function cameraFacts(tags: Tags): Metadata {
  return {
    created:
      dateOf(tags.DateTimeOriginal, tags.OffsetTimeOriginal) ?? dateOf(tags.CreateDate, tags.OffsetTimeDigitized),
    modified: dateOf(tags.ModifyDate, tags.OffsetTime),
    cameraMake: textOf(tags.Make),
    cameraModel: textOf(tags.Model),
    latitude: degreesOf(tags.latitude, 90),
    longitude: degreesOf(tags.longitude, 180),
    extra: {
      orientation: tags.Orientation,
      exposureSeconds: tags.ExposureTime,
      fNumber: tags.FNumber,
      iso: tags.ISO,
      focalLengthMm: tags.FocalLength,
      lens: tags.LensModel,
      application: tags.Software,
    },
  };
}

function captionFacts(tags: Tags): Metadata {
  return {
    title: textOf(tags.ObjectName ?? tags.Headline ?? tags.Title) ?? windowsText(tags.XPTitle),
    author: textOf(tags.Byline ?? tags.Artist ?? tags.Author) ?? windowsText(tags.XPAuthor),
    subject: textOf(tags.Caption ?? tags.ImageDescription ?? tags.Description),
    keywords: keywordsOf(textOf([tags.Keywords ?? []].flat().join(';')) || windowsText(tags.XPKeywords)),
    width: typeof tags.ImageWidth === 'number' ? tags.ImageWidth : undefined,
    height: typeof tags.ImageHeight === 'number' ? tags.ImageHeight : undefined,
    extra: { rights: textOf(tags.Copyright) },
  };
}

/** The library throws at a format that it does not know, and at damage. Either way there are no tags. */
async function tagsOf(bytes: Uint8Array): Promise<Tags> {
  return (await exifr.parse(asBuffer(exifBlockOf(bytes) ?? bytes), EXIF_OPTIONS).catch(() => undefined)) ?? {};
}

export async function extract(input: ExtractorInput, sink: Sink): Promise<void> {
  const bytes = await input.read(0, input.limits.inputBytes);
  if (input.wantsText) sink.warn('no-text', 'A picture has no text; reading words in it needs OCR');
  try {
    const { width, height } = imageSize(bytes);
    if (width > 0 && height > 0) sink.metadata({ width, height });
  } catch (error) {
    if (!/^unsupported/i.test(messageOf(error)))
      sink.warn('damaged', `The picture's size cannot be read: ${messageOf(error)}`);
  }
  const [tags, packet] = [await tagsOf(bytes), xmpPacketOf(bytes)];
  sink.metadata(cameraFacts(tags));
  if (packet) sink.metadata(await readXmp(packet, input));
  sink.metadata(captionFacts(tags));
}
