// Just enough XML for the two flat lists that describe packages. Every pattern here runs in linear time.
const TAG = /<(?:!--|!\[cdata\[|\?|(?:[^\s<>:]+:)?([^\s<>:/]+))/g;
const ATTRIBUTE = /\s+(?:[^\s<>=:]+:)?([^\s<>=:]+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/y;
const CHARACTER_REFERENCE = /&#(x[0-9a-f]+|[0-9]+);/g;
const CLOSERS: Record<string, string> = { '<!--': '-->', '<![cdata[': ']]>', '<?': '?>' };

function resolveReferences(value: string): string {
  if (!value.includes('&')) return value;
  return value.replace(CHARACTER_REFERENCE, (_, code) => String.fromCharCode(Number(`0${code}`))).toLowerCase();
}

/** Calls `visit` with each element of lower-case `text`, without prefixes. `false` if there are too many. */
export function forEachElement(
  text: string,
  maxElements: number,
  visit: (name: string, attributes: ReadonlyMap<string, string>) => void,
): boolean {
  const attributes = new Map<string, string>();
  let count = 0;
  TAG.lastIndex = 0;
  for (let tag = TAG.exec(text); tag; tag = TAG.exec(text)) {
    if (++count > maxElements) return false;
    if (tag[1] === undefined) {
      const end = text.indexOf(CLOSERS[tag[0]] as string, TAG.lastIndex);
      if (end < 0) break;
      TAG.lastIndex = end;
      continue;
    }
    attributes.clear();
    ATTRIBUTE.lastIndex = TAG.lastIndex;
    for (let pair = ATTRIBUTE.exec(text); pair; pair = ATTRIBUTE.exec(text)) {
      attributes.set(pair[1] as string, resolveReferences(pair[2] ?? pair[3] ?? ''));
    }
    visit(tag[1], attributes);
  }
  return true;
}
