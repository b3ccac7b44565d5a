import { utf8, utf16be, utf16le } from '#test/bytes';
import type { HostileInput, Sample } from '#test/sample';

const XML = 'application/xml';
const SVG = 'image/svg+xml';
const XHTML = 'application/xhtml+xml';
const DECLARATION = '<?xml version="1.0"?>';
const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
const XHTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';
const numbered = (count: number, item: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => item(index)).join('');

export const samples: Sample[] = [
  [XML, `${DECLARATION}<note/>`],
  [XML, DECLARATION, 'cut before the root'],
  [XML, `${DECLARATION}<table><tr/></table>`, 'declared, with a name of HTML'],
  [XML, '<note id="1"><to>A &amp; B</to></note>\n<!-- end -->\n', 'undeclared'],
  [XML, `<rows>${'<row a="1">text</row>\n'.repeat(2000)}</rows>`, 'undeclared and long'],
  [XML, `${DECLARATION}<feed xmlns="urn:other"/>`, 'a known root in another namespace'],
  [XML, `${DECLARATION}<!-- <svg> --><doc><svg xmlns="${SVG_NAMESPACE}"/></doc>`, 'SVG that is not the root'],
  [SVG, '<svg/>', 'no namespace'],
  [SVG, `<s:svg xmlns:s='${SVG_NAMESPACE}'/>`, 'prefixed'],
  [SVG, '\n\n<svg width=10 hidden onload=go()><g>', 'sloppy'],
  [SVG, `<g title="a > b" xmlns="${SVG_NAMESPACE}"/>`, 'another element of the namespace'],
  [SVG, utf16le('\ufeff<svg/>'), 'UTF-16'],
  [SVG, utf16be(`${DECLARATION}\r\n<svg/>`), 'UTF-16 without a mark'],
  [SVG, `<!--${' licence'.repeat(20_000)}--><svg/>`, 'behind a long comment'],
  [SVG, `${' '.repeat(20_000)}<svg/>`, 'behind much space'],
  [
    SVG,
    `<!DOCTYPE g [<!-- it's ]> --><!ENTITY a "]>"><!ENTITY ns "${SVG_NAMESPACE}">]><g xmlns="&ns;"/>`,
    'a namespace in an entity',
  ],
  [XHTML, `<!DOCTYPE html><html xmlns="${XHTML_NAMESPACE}"><body/></html>`, 'undeclared'],
  [XHTML, `<x:script a="${'a'.repeat(100_000)}" xmlns:x="${XHTML_NAMESPACE}"/>`, 'a long attribute first'],
  [XHTML, `<html xmlns="&#${'0'.repeat(500)}104;ttp://www.w3.org/1999/xhtml"/>`, 'a character reference'],
  [XHTML, `<!DOCTYPE a [<!ATTLIST a xmlns CDATA #FIXED "${XHTML_NAMESPACE}">]><a/>`, 'a namespace by default'],
  [
    'application/rss+xml',
    '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://purl.org/rss/1.0/"/>',
    'version 1.0',
  ],
  [
    'application/docbook+xml',
    '<!DOCTYPE book PUBLIC "-//OASIS//DTD DocBook XML V4.5//EN" "a.dtd"><book/>',
    'version 4',
  ],
];

const laughs = numbered(30, (index) => `<!ENTITY e${index + 1} "${`&e${index};`.repeat(10)}">`);
const attack = (name: string, text: () => string, mime: string, limit?: string): HostileInput => ({
  name,
  build: () => utf8(text()),
  mime,
  limit,
});

export const hostile: HostileInput[] = [
  attack('XML entity expansion', () => `<!DOCTYPE svg [<!ENTITY e0 "ha">${laughs}]><svg a="&e30;"/>`, SVG),
  attack('XML entities that expand to nothing', () => `<!DOCTYPE svg [<!ENTITY e0 "">${laughs}]><svg a="&e30;"/>`, SVG),
  attack('XML entities in a cycle', () => '<!DOCTYPE svg [<!ENTITY a "&b;"><!ENTITY b "&a;">]><svg a="&a;"/>', SVG),
  attack('deep XML', () => DECLARATION + '<deep>'.repeat(500_000), XML),
  attack('an endless XML comment', () => `${DECLARATION}<!--${'-a'.repeat(1_000_000)}`, XML, 'textBytes'),
  attack('SVG behind too long a comment', () => `<!--${'a'.repeat(300_000)}--><svg/>`, XML, 'textBytes'),
  attack('endless XML instructions', () => DECLARATION + numbered(100_000, (index) => `<?p${index}?>`), XML, 'entries'),
  attack('an endless internal subset', () => `${DECLARATION}<!DOCTYPE a [${'<>'.repeat(500_000)}`, XML, 'entries'),
  attack(
    'endless XML attributes',
    () => `${DECLARATION}<a${numbered(100_000, (index) => ` a${index}=""`)}/>`,
    XML,
    'chainLength',
  ),
  attack(
    'endless unquoted XML attributes',
    () => `<a${numbered(20_000, (index) => ` a${index}=b`)}/>`,
    XML,
    'chainLength',
  ),
  attack('an endless XML name', () => `${DECLARATION}<a b="" ${'c'.repeat(1_000_000)}`, XML, 'chainLength'),
  attack('a start tag full of flaws', () => `<svg a=1 ${'= '.repeat(100_000)}>`, SVG, 'chainLength'),
];
