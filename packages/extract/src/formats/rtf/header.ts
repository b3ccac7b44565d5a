import type { Metadata } from '../../extraction.js';
import { CODE_PAGE_OF_FONT_CHARSET, WESTERN } from '../shared/code-pages.js';
import { isoDate, keywordsOf } from '../shared/values.js';
import { type Group, gatherInto } from './group.js';
import { CODE_PAGES, DATE_PARTS, DATES, FACTS } from './words.js';

export interface Font {
  name: string;
  codePage?: number;
  isSymbols?: boolean;
}

const NO_FONT = -1;
const SYMBOL_CHARSET = 2;
const MAX_NAME_CHARS = 256;
/** Writers that state no character set put it in the font's name. */
const CODE_PAGE_BY_SUFFIX = Object.entries({
  ' CE': 1250,
  ' Cyr': 1251,
  ' Greek': 1253,
  ' Tur': 1254,
  ' Baltic': 1257,
});

/** The fonts, styles and properties at the start of a document. */
export class Header {
  /** The heading level of each style that has one. */
  readonly headings = new Map<number, number>();
  readonly #fonts = new Map<number, Font>();
  readonly #facts = new Map<string, string>();
  #codePage = WESTERN;
  #defaultFont = 0;
  #pages: number | undefined;

  get facts(): Metadata {
    const fact = (name: string): string | undefined => this.#facts.get(name);
    return {
      title: fact('title'),
      author: fact('author'),
      subject: fact('subject'),
      keywords: keywordsOf(fact('keywords')),
      created: isoDate(fact('creatim')),
      modified: isoDate(fact('revtim')),
      pages: this.#pages,
      extra: {
        description: fact('doccomm'),
        category: fact('category'),
        lastModifiedBy: fact('operator'),
        company: fact('company'),
        manager: fact('manager'),
      },
    };
  }

  fontOf(number: number | undefined): Font | undefined {
    return this.#fonts.get(number ?? this.#defaultFont);
  }

  codePageOf(font: Font | undefined): number {
    return font?.codePage ?? CODE_PAGE_BY_SUFFIX.find(([suffix]) => font?.name.endsWith(suffix))?.[1] ?? this.#codePage;
  }

  set(word: string, parameter: number): void {
    if (word === 'deff') this.#defaultFont = parameter;
    else if (word === 'ansicpg' && parameter > 0) this.#codePage = parameter;
    else this.#codePage = CODE_PAGES.get(word) ?? this.#codePage;
  }

  /** Returns whether the word starts a part of the header. */
  startDestination(word: string, group: Group): boolean {
    if (word === 'fonttbl') this.#readFonts(group);
    else if (word === 'stylesheet') this.#readStyles(group);
    else if (word === 'info') {
      // No font applies here, not even the default one.
      group.font = NO_FONT;
      group.gather = () => {};
      group.onWord = (name, parameter) => {
        if (name === 'nofpages' && parameter > 0) this.#pages = parameter;
      };
    } else if (FACTS.has(word)) gatherInto(group, (text) => text && this.#facts.set(word, text));
    else if (DATES.has(word)) {
      const parts = DATE_PARTS.map(() => '00');
      group.onWord = (name, parameter) => {
        if (DATE_PARTS.includes(name)) parts[DATE_PARTS.indexOf(name)] = String(parameter).padStart(2, '0');
      };
      group.onClose = () => this.#facts.set(word, parts.join(''));
    } else return false;
    return true;
  }

  #readFonts(group: Group): void {
    let font: Font = { name: '' };
    group.gather = (text) => {
      font.name = (font.name + text.replace(';', '')).trimStart().slice(0, MAX_NAME_CHARS);
    };
    group.onWord = (word, parameter) => {
      if (word === 'f') {
        font = { name: '' };
        this.#fonts.set(parameter & 0xffff, font);
      } else if (word === 'cpg') font.codePage = parameter;
      else if (word === 'fcharset') {
        font.isSymbols = parameter === SYMBOL_CHARSET;
        font.codePage ??= CODE_PAGE_OF_FONT_CHARSET[parameter];
      }
    };
  }

  #readStyles(group: Group): void {
    let style: number | undefined;
    group.onWord = (word, parameter) => {
      if (word === 's') style = parameter & 0xffff;
    };
    group.gather = (name) => {
      const [isHeading, level = 1] = /^\s*(?:heading ([1-9])|title)\s*[;,]/i.exec(name) ?? [];
      if (isHeading && style !== undefined) this.headings.set(style, Number(level));
      if (name.includes(';')) style = undefined;
    };
  }
}
