// XMP Specification Part 1, and the Dublin Core, XMP Basic and Adobe PDF namespaces.
import { LimitReached } from '../../errors.js';
import type { Metadata } from '../../extraction.js';
import type { ExtractorInput } from '../../extractor.js';
import { isoDate, keywordsOf } from '../shared/values.js';
import type { XmlElement } from './element.js';
import { parseXml } from './parse.js';

/** A property is an attribute or a child of a description, and holds one value or a list. */
function valuesOf(descriptions: readonly XmlElement[], name: string): string[] {
  for (const description of descriptions) {
    const property = description.child(name);
    const items = property?.all('li') ?? [];
    const preferred = items.filter((item) => item.attribute('lang') === 'x-default');
    const values =
      items.length > 0
        ? (preferred.length > 0 ? preferred : items).map(({ text }) => text)
        : [description.attribute(name) ?? property?.text ?? ''];
    const filled = values.map((value) => value.trim()).filter(Boolean);
    if (filled.length > 0) return filled;
  }
  return [];
}

/** The facts of an XMP packet; none if it is damaged. */
export async function readXmp(packet: Uint8Array, input: ExtractorInput): Promise<Metadata> {
  const root = await parseXml([packet], input).catch((error) => {
    if (error instanceof LimitReached) throw error;
  });
  const descriptions = root?.all('Description') ?? [];
  const values = (name: string): string[] => valuesOf(descriptions, name);
  return {
    title: values('title')[0],
    author: values('creator').join(', '),
    subject: values('description')[0],
    keywords: keywordsOf(values('Keywords')[0]) ?? values('subject'),
    created: isoDate(values('DateTimeOriginal')[0] ?? values('CreateDate')[0] ?? values('DateCreated')[0]),
    modified: isoDate(values('ModifyDate')[0]),
    cameraMake: values('Make')[0],
    cameraModel: values('Model')[0],
    extra: { application: values('CreatorTool')[0], producer: values('Producer')[0], rights: values('rights')[0] },
  };
}
