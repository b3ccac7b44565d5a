import { withoutEntities } from './tokenizer.js';

export type XmlNode = XmlElement | string;

const [COLON, SPACE] = [0x3a, 0x20];

/** Names are compared without their prefixes, so strict and transitional OOXML, and any choice of prefix, read alike. */
export class XmlElement {
  readonly name: string;
  readonly nodes: XmlNode[] = [];

  constructor(
    readonly qualifiedName: string,
    private readonly attributes: string,
    readonly parent: XmlElement | undefined,
  ) {
    this.name = qualifiedName.slice(qualifiedName.indexOf(':') + 1);
  }

  get elements(): XmlElement[] {
    return this.nodes.filter((node) => typeof node !== 'string');
  }

  /** All the text inside. */
  get text(): string {
    let text = '';
    for (const node of this.nodes) text += typeof node === 'string' ? node : node.text;
    return text;
  }

  /** `isPrefixed` tells `r:id` from `id`. */
  attribute(name: string, isPrefixed?: boolean): string | undefined {
    const { attributes } = this;
    for (let from = 0, equals = attributes.indexOf('='); equals >= 0; equals = attributes.indexOf('=', from)) {
      let nameEnd = equals;
      let quote = equals + 1;
      while (attributes.charCodeAt(nameEnd - 1) <= SPACE) nameEnd--;
      while (attributes.charCodeAt(quote) <= SPACE) quote++;
      from = attributes.indexOf(attributes[quote] ?? '"', quote + 1) + 1;
      if (from === 0) return undefined;
      const before = attributes.charCodeAt(nameEnd - name.length - 1);
      const fits = before === COLON ? isPrefixed !== false : before <= SPACE && isPrefixed !== true;
      if (!fits || !attributes.endsWith(name, nameEnd) || attributes.endsWith('xmlns:', nameEnd - name.length))
        continue;
      return withoutEntities(attributes.slice(quote + 1, from - 1));
    }
    return undefined;
  }

  /** The first child of that name, then its first child of the next name, and so on. */
  child(name: string, ...deeper: string[]): XmlElement | undefined {
    for (const node of this.nodes) {
      if (typeof node === 'string' || node.name !== name) continue;
      return deeper.length === 0 ? node : node.child(...(deeper as [string]));
    }
    return undefined;
  }

  children(name: string): XmlElement[] {
    return this.nodes.filter((node): node is XmlElement => typeof node !== 'string' && node.name === name);
  }

  /** The outermost descendants of that name, in order. */
  all(name: string, found: XmlElement[] = []): XmlElement[] {
    for (const node of this.nodes) {
      if (typeof node === 'string') continue;
      if (node.name === name) found.push(node);
      else node.all(name, found);
    }
    return found;
  }

  first(name: string): XmlElement | undefined {
    for (const node of this.nodes) {
      const found = typeof node === 'string' ? undefined : node.name === name ? node : node.first(name);
      if (found) return found;
    }
    return undefined;
  }

  ancestor(name: string): XmlElement | undefined {
    let above = this.parent;
    while (above && above.name !== name) above = above.parent;
    return above;
  }
}
