// A result under the names of Tika 3.
import type { Extraction, Metadata } from '@filesniff/extract';
import type { Upload } from '../extractions.js';

/** As in Tika's JSON, a field has one string or several. */
export type Fields = Record<string, string | string[]>;

/** Clients know a type that nothing reads by this name. */
const NO_PARSER = 'org.apache.tika.parser.EmptyParser';
const DATE = /^(\d{4})(-\d\d)?(-\d\d)?(T\d\d:\d\d(?::\d\d)?)?(?:\.\d+)?(Z|[-+]\d\d:\d\d)?$/;

export const parsersOf = (extractor: string | undefined): string[] => [
  extractor ? `filesniff.${extractor}` : NO_PARSER,
];

/** Clients read only a whole date and time that exists. It is in UTC if the file gives a zone. */
export function tikaDate(iso: string | undefined): string | undefined {
  const [, year, month = '-01', day = '-01', time = 'T00:00:00', zone] = DATE.exec(iso ?? '') ?? [];
  if (!year || !new Date(year + month + day).toJSON()?.startsWith(year + month + day)) return undefined;
  const instant = new Date(year + month + day + time + (zone ?? 'Z')).toJSON() as string | null;
  return instant?.replace('.000Z', zone ? 'Z' : '');
}

const factsOf = (metadata: Metadata): Record<string, unknown> => ({
  'dc:title': metadata.title,
  'dc:creator': metadata.author ?? metadata.artist ?? metadata.from,
  'dc:subject': [metadata.subject, metadata.keywords].flat(),
  'meta:keyword': metadata.keywords,
  'dcterms:created': tikaDate(metadata.created),
  'dcterms:modified': tikaDate(metadata.modified),
  'xmpTPg:NPages': metadata.pages,
  'tiff:ImageWidth': metadata.width,
  'tiff:ImageLength': metadata.height,
  'tiff:Make': metadata.cameraMake,
  'tiff:Model': metadata.cameraModel,
  'geo:lat': metadata.latitude,
  'geo:long': metadata.longitude,
  'xmpDM:duration': metadata.durationSeconds,
  'xmpDM:audioSampleRate': metadata.sampleRate,
  'xmpDM:artist': metadata.artist,
  'xmpDM:album': metadata.album,
  channels: metadata.channels,
  'Message-From': metadata.from,
  'Message-To': metadata.to,
  // The prefix keeps a file from setting a field that clients trust.
  ...Object.fromEntries(Object.entries(metadata.extra ?? {}).map(([name, value]) => [`filesniff:${name}`, value])),
});

function asFields(facts: Record<string, unknown>): Fields {
  const fields: Fields = {};
  for (const [name, fact] of Object.entries(facts)) {
    const values = [fact]
      .flat()
      .filter((value) => value !== undefined)
      .map((value) => (typeof value === 'object' ? JSON.stringify(value) : String(value)));
    if (values.length > 0) fields[name] = values.length === 1 ? (values[0] as string) : values;
  }
  return fields;
}

export function fieldsOf(result: Extraction, { name, size }: Partial<Upload>): Fields {
  const { type, extractor, metadata, language, warnings, limit } = result;
  return {
    'Content-Type': type.mime + (type.charset ? `; charset=${type.charset.toUpperCase()}` : ''),
    'X-TIKA:Parsed-By': parsersOf(extractor),
    ...asFields({
      'Content-Length': size,
      resourceName: name,
      language: language?.code,
      ...factsOf(metadata),
      'X-TIKA:EXCEPTION:warn': warnings.filter(({ code }) => code !== 'no-extractor').map(({ message }) => message),
      'X-TIKA:EXCEPTION:write_limit_reached': limit === 'outputChars' || undefined,
      'X-TIKA:EXCEPTION:embedded_resource_limit_reached': limit === 'embeddedFiles' || undefined,
    }),
  };
}
