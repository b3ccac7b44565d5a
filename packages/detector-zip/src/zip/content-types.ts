// ECMA-376 part 2, "Content Types stream markup".
import { forEachElement } from './markup.js';

/** Gets a default with its extension, or an override with its part's name. */
type Visit = (isDefault: boolean, subject: string, type: string) => void;

// The list as Office and LibreOffice write it, which needs no general reader.
const PLAIN_OPENING = /^(?:<\?xml [^<>?]*\?>\s*)?<types xmlns="[^"<>]*">/;
const PLAIN_ELEMENT = /\s*<(?:(default) extension|override partname)="([^"<&]*)" contenttype="([^"<&;\s]*)" ?\/>/y;

const essenceOf = (type = ''): string => (type.includes(';') ? type.slice(0, type.indexOf(';')) : type).trim();

/** Visits what the lower-case `text` of a list declares. `false` if it has too many elements. */
export function forEachContentType(text: string, maxElements: number, visit: Visit): boolean {
  let at = PLAIN_OPENING.exec(text)?.[0].length ?? 0;
  let left = maxElements;
  for (; left > 0; left--) {
    PLAIN_ELEMENT.lastIndex = at;
    const element = PLAIN_ELEMENT.exec(text);
    if (!element) break;
    at = PLAIN_ELEMENT.lastIndex;
    visit(element[1] !== undefined, element[2] as string, element[3] as string);
  }
  return forEachElement(text.slice(at), left, (name, attributes) => {
    if (name !== 'default' && name !== 'override') return;
    const subject = attributes.get(name === 'default' ? 'extension' : 'partname');
    visit(name === 'default', subject ?? '', essenceOf(attributes.get('contenttype')));
  });
}
