// Which paragraphs are headings and list items (ECMA-376 Part 1, 17.7 and 17.9). Word 2003's XML names differ a little.
import type { Role } from '../shared/blocks.js';
import { LIST_LEVELS, List, type ListLevel } from '../shared/numbering.js';
import { numberOf } from '../shared/values.js';
import type { XmlElement } from '../xml/element.js';

const MAX_INHERITANCE = 32;
const BODY_OUTLINE_LEVEL = 9;

export const settingOf = (element: XmlElement | undefined, name: string): string | undefined =>
  element?.child(name)?.attribute('val');

/** An element such as `w:vanish` is on unless its value says otherwise. */
export function switchOf(properties: XmlElement | undefined, name: string): boolean | undefined {
  const element = properties?.child(name);
  return element && !/^(0|false|off)$/.test(element.attribute('val') ?? '');
}

interface Style {
  basedOn?: string;
  /** From 1; 0 for body text. */
  heading?: number;
  listId?: string;
  listLevel?: number;
  isHidden?: boolean;
}

function paragraphStyleOf(properties: XmlElement | undefined): Style {
  const outline = numberOf(settingOf(properties, 'outlineLvl'));
  const list = properties?.child('numPr');
  return {
    basedOn: settingOf(properties, 'pStyle'),
    heading: outline === undefined ? undefined : outline < BODY_OUTLINE_LEVEL ? outline + 1 : 0,
    listId: settingOf(list, 'numId'),
    listLevel: numberOf(settingOf(list, 'ilvl')),
  };
}

const levelIndexOf = (element: XmlElement): number =>
  Math.min(Number(element.attribute('ilvl')) >>> 0, LIST_LEVELS - 1);

const levelOf = (level: XmlElement): ListLevel => ({
  start: numberOf(settingOf(level, 'start')) ?? 0,
  format: (level.child('numFmt') ?? level.first('numFmt'))?.attribute('val') ?? 'decimal',
  template: settingOf(level, 'lvlText') ?? '',
});

export class WordStyles {
  readonly #styles = new Map<string | undefined, Style>();
  readonly #definitions = new Map<string | undefined, { levels: ListLevel[]; counts: number[]; link?: string }>();
  readonly #instances = new Map<string | undefined, XmlElement>();
  readonly #lists = new Map<string, List>();

  /** Takes a `style`, an `abstractNum` or a `num`. */
  add(element: XmlElement): void {
    if (element.name === 'num') this.#instances.set(element.attribute('numId'), element);
    else if (element.name === 'abstractNum') {
      const levels: ListLevel[] = [];
      for (const level of element.children('lvl')) levels[levelIndexOf(level)] = levelOf(level);
      this.#definitions.set(element.attribute('abstractNumId'), {
        levels,
        counts: [],
        link: settingOf(element, 'numStyleLink'),
      });
    } else {
      const own = paragraphStyleOf(element.child('pPr'));
      // Built-in styles have their English names in every language.
      const [isHeading, level = 1] = /^(?:heading ([1-9])|title)$/i.exec(settingOf(element, 'name') ?? '') ?? [];
      this.#styles.set(element.attribute('styleId'), {
        ...own,
        basedOn: settingOf(element, 'basedOn'),
        heading: isHeading ? Number(level) : own.heading,
        isHidden: switchOf(element.child('rPr'), 'vanish'),
      });
    }
  }

  isHidden(run: XmlElement | undefined, paragraph: XmlElement | undefined): boolean {
    return (
      switchOf(run, 'vanish') ??
      this.#inherited({ basedOn: settingOf(run, 'rStyle') }, 'isHidden') ??
      this.#inherited({ basedOn: settingOf(paragraph, 'pStyle') }, 'isHidden') ??
      false
    );
  }

  /** Counts the paragraph, if it is in a list. */
  roleOf(properties: XmlElement | undefined): Role {
    if (!properties) return {};
    const style = paragraphStyleOf(properties);
    const heading = this.#inherited(style, 'heading');
    const shown = properties.child('listPr');
    if (shown) {
      const marker = settingOf(shown, 't') ?? '';
      return {
        heading,
        list: {
          level: Number(settingOf(shown, 'ilvl')) || 0,
          marker: /\d|\p{L}[.)]/u.test(marker) ? marker : undefined,
        },
      };
    }
    const listId = this.#inherited(style, 'listId');
    return { heading, list: listId ? this.#listOf(listId).next(this.#inherited(style, 'listLevel') ?? 0) : undefined };
  }

  #inherited<Key extends keyof Style>(own: Style, key: Key): Style[Key] {
    let style: Style | undefined = own;
    for (let step = 0; style && style[key] === undefined && step < MAX_INHERITANCE; step++) {
      style = style.basedOn === undefined ? undefined : this.#styles.get(style.basedOn);
    }
    return style?.[key];
  }

  #listOf(id: string): List {
    const known = this.#lists.get(id);
    if (known) return known;
    const definitionOf = (listId?: string) =>
      this.#definitions.get(settingOf(this.#instances.get(listId), 'abstractNumId'));
    const own = definitionOf(id);
    const definition = (own?.link && definitionOf(this.#styles.get(own.link)?.listId)) || own;
    const levels = [...(definition?.levels ?? [])];
    const restarts = new Set<number>();
    for (const override of this.#instances.get(id)?.children('lvlOverride') ?? []) {
      const [index, level] = [levelIndexOf(override), override.child('lvl')];
      const base = level ? levelOf(level) : levels[index];
      const start = numberOf(settingOf(override, 'startOverride'));
      if (base) levels[index] = { ...base, start: start ?? base.start };
      if (start !== undefined) restarts.add(index);
    }
    const list = new List(levels, definition?.counts, restarts);
    this.#lists.set(id, list);
    return list;
  }
}
