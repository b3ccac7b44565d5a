// Open Packaging Conventions (ECMA-376 Part 2), as a zip or as Word's single XML file.
import { posix } from 'node:path';
import { damaged } from '../../errors.js';
import type { ExtractorInput, Sink } from '../../extractor.js';
import { joined } from '../shared/containers.js';
import { percentDecoded, resolvePath } from '../shared/paths.js';
import { salvaging } from '../shared/salvage.js';
import { Zip } from '../shared/zip.js';
import { XmlElement } from '../xml/element.js';
import { parseXml, streamXml, type Wanted } from '../xml/parse.js';

export interface Relation {
  /** The last segment of its type, which strict and transitional files share. */
  kind: string;
  /** A path in the package or, if it is external, an address. */
  target: string;
  isExternal: boolean;
}

type Store = Pick<Zip, 'has' | 'chunks'>;

function flatStore(xml: string): Store {
  const parts = new Map<string, () => Uint8Array>();
  for (const piece of xml.split(/<\w+:part(?=\s)/).slice(1)) {
    const name = new XmlElement('part', piece.slice(0, piece.indexOf('>')), undefined).attribute('name') ?? '';
    const opening = /<(\w+:(xmlData|binaryData))\b[^<>]*>/.exec(piece);
    if (!opening) continue;
    const content = piece.slice(opening.index + opening[0].length, piece.lastIndexOf(`</${opening[1]}`));
    parts.set(name.slice(1), () => Buffer.from(content, opening[2] === 'xmlData' ? 'utf8' : 'base64'));
  }
  return {
    has: (name) => parts.has(name),
    async *chunks(name) {
      const read = parts.get(name as string);
      if (read) yield read();
    },
  };
}

/** A file of the package, with its relations to others. */
export class Part {
  constructor(
    readonly pack: Package,
    readonly path: string,
    readonly relations: ReadonlyMap<string, Relation>,
  ) {}

  /** The paths of the parts that it relates to in one of these ways. */
  related(...kinds: string[]): string[] {
    const relations = [...this.relations.values()].filter(
      ({ kind, isExternal }) => !isExternal && kinds.includes(kind),
    );
    return [...new Set(relations.map(({ target }) => target))];
  }

  /** The part that an element names by `r:id`. */
  pathOf(element: XmlElement | undefined, attribute = 'id'): string | undefined {
    const relation = this.relations.get(element?.attribute(attribute, true) ?? '');
    return relation?.isExternal ? undefined : relation?.target;
  }

  hrefOf(id: string | undefined): string | undefined {
    const relation = this.relations.get(id ?? '');
    return relation?.isExternal ? relation.target : undefined;
  }
}

export class Package {
  /** The embedded files that the parts opened so far relate to. */
  readonly objects = new Set<string>();

  static async open(input: ExtractorInput, sink: Sink): Promise<Package> {
    const isFlat = input.type.charset !== undefined;
    return new Package(isFlat ? flatStore(await input.text()) : await Zip.open(input, sink), input, sink);
  }

  constructor(
    private readonly store: Store,
    readonly input: ExtractorInput,
    readonly sink: Sink,
  ) {}

  has(path: string): boolean {
    return this.store.has(path);
  }

  chunks(path: string): AsyncIterable<Uint8Array> {
    return this.store.chunks(path);
  }

  bytes(path: string): Promise<Uint8Array> {
    return joined(this.store.chunks(path));
  }

  stream(path: string, wanted: Wanted): AsyncGenerator<XmlElement[]> {
    return streamXml(this.store.chunks(path), this.input, wanted);
  }

  /** A part that the rest can do without: if it is damaged, that is a warning. */
  async xml(path: string | undefined): Promise<XmlElement | undefined> {
    if (path === undefined || !this.store.has(path)) return undefined;
    return salvaging(path, this.sink, () => parseXml(this.store.chunks(path), this.input));
  }

  /** Likewise, for some of its elements in turn. */
  async each(path: string | undefined, wanted: Wanted, use: (element: XmlElement) => void): Promise<void> {
    if (path === undefined) return;
    await salvaging(path, this.sink, async () => {
      for await (const batch of this.stream(path, wanted)) batch.forEach(use);
    });
  }

  /** The empty path is the package itself. */
  async part(path: string): Promise<Part> {
    const list = await this.xml(posix.join(posix.dirname(path), '_rels', `${posix.basename(path)}.rels`));
    const relations = new Map<string, Relation>();
    for (const element of list?.children('Relationship') ?? []) {
      const [type = '', reference = '', id = ''] = ['Type', 'Target', 'Id'].map((name) => element.attribute(name));
      const isExternal = element.attribute('TargetMode') === 'External';
      const resolved = isExternal ? reference : resolvePath(path, reference);
      const target = isExternal || this.has(resolved) ? resolved : percentDecoded(resolved);
      const kind = type.slice(type.lastIndexOf('/') + 1);
      relations.set(id, { kind, target, isExternal });
      if (!isExternal && (kind === 'oleObject' || kind === 'package') && this.has(target)) this.objects.add(target);
    }
    return new Part(this, path, relations);
  }

  /** `usualPaths` serve if the package does not say where its main part is. */
  async main(root: Part, ...usualPaths: string[]): Promise<Part> {
    const path = [...root.related('officeDocument', 'document'), ...usualPaths].find((candidate) =>
      this.has(candidate),
    );
    if (path === undefined) throw damaged('The document has no main part');
    return this.part(path);
  }
}
