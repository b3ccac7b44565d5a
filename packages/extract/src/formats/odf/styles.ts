// OpenDocument 1.3 Part 3, 16.31 to 16.33: how each level of a list is numbered.
import { LIST_LEVELS, List, type ListLevel } from '../shared/numbering.js';
import type { XmlElement } from '../xml/element.js';

const NUMBER_FORMATS: ReadonlyMap<string | undefined, string> = new Map(
  Object.entries({ a: 'lowerLetter', A: 'upperLetter', i: 'lowerRoman', I: 'upperRoman', '': 'none' }),
);
const BULLET: ListLevel = { start: 1, format: 'bullet', template: '' };

function levelOf(style: XmlElement, index: number): ListLevel {
  if (!style.name.endsWith('number')) return BULLET;
  const shown = Math.max(1, Math.min(Number(style.attribute('display-levels')) || 1, index + 1));
  const numbers = Array.from({ length: shown }, (_, at) => `%${index - shown + at + 2}`).join('.');
  return {
    start: Number(style.attribute('start-value') ?? 1) || 0,
    format: NUMBER_FORMATS.get(style.attribute('num-format')) ?? 'decimal',
    template: (style.attribute('num-prefix') ?? '') + numbers + (style.attribute('num-suffix') ?? ''),
  };
}

export class OdfStyles {
  readonly #levels = new Map<string | undefined, ListLevel[]>();
  readonly #lastLists = new Map<string | undefined, List>();
  readonly #hidden = new Set<string | undefined>();
  readonly #titles = new Set<string | undefined>(['Title']);

  /** Takes a `style` or a `list-style`. */
  add(style: XmlElement): void {
    const name = style.attribute('name');
    if (style.name === 'style') {
      if (style.child('text-properties')?.attribute('display') === 'none') this.#hidden.add(name);
      else this.#hidden.delete(name);
      if (style.attribute('parent-style-name') === 'Title' && style.parent?.name === 'automatic-styles')
        this.#titles.add(name);
      else if (name !== 'Title') this.#titles.delete(name);
      return;
    }
    const levels = Array<ListLevel>(LIST_LEVELS).fill(BULLET);
    for (const level of style.elements) {
      const index = Number(level.attribute('level')) - 1;
      if (index in levels) levels[index] = levelOf(level, index);
    }
    this.#levels.set(name, levels);
  }

  isHidden(element: XmlElement): boolean {
    return this.#hidden.size > 0 && this.#hidden.has(element.attribute('style-name') ?? '');
  }

  isTitle(paragraph: XmlElement): boolean {
    return this.#titles.has(paragraph.attribute('style-name') ?? '');
  }

  /** The numbering of an outermost list, which may go on from the last one of its style. */
  listOf(element: XmlElement): List {
    const name = element.attribute('style-name');
    const goesOn =
      element.attribute('continue-numbering') === 'true' || element.attribute('continue-list') !== undefined;
    const list =
      (goesOn && this.#lastLists.get(name)) || new List(this.#levels.get(name) ?? Array(LIST_LEVELS).fill(BULLET));
    this.#lastLists.set(name, list);
    return list;
  }
}
