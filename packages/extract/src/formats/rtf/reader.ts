// Rich Text Format Specification 1.9.1.
import type { ExtractorInput } from '../../extractor.js';
import { type Blocks, Deferred, withoutRepeats } from '../shared/blocks.js';
import { decodeCodePage } from '../shared/code-pages.js';
import { hrefOfField } from '../shared/fields.js';
import { noteMark } from '../shared/numbering.js';
import { symbolOf } from '../shared/symbol-font.js';
import { type Group, gatherInto } from './group.js';
import { Header } from './header.js';
import { type ParagraphState, Story } from './story.js';
import type { RtfHandler } from './tokens.js';
import { CHARACTERS, MARGINS, PARAGRAPH_ENDS, TRANSPARENT, UNSHOWN } from './words.js';

const BODY_TEXT: ParagraphState = { isInTable: false, heading: undefined, listLevel: 0 };
const MAX_INSTRUCTION_CHARS = 8192;
const MAX_UNDECODED_BYTES = 1024 * 1024;
const OUTLINE_LEVELS = 9;

export class RtfReader implements RtfHandler {
  readonly header = new Header();
  /** The data of embedded objects. */
  readonly objects: Buffer[] = [];
  hasBody = false;
  readonly #outer: Group[] = [];
  /** Text boxes, notes, comments and footers, which follow the body. */
  readonly #after = new Deferred();
  readonly #seenMargins = new Set<string>();
  #group: Group;
  /** Bytes are decoded together, since one character may take two. */
  #bytes = '';
  #charactersToSkip = 0;
  #isStarred = false;
  #notes = 0;

  constructor(
    private readonly input: ExtractorInput,
    private readonly out: Blocks,
  ) {
    const unset = {
      gather: undefined,
      onWord: undefined,
      onClose: undefined,
      font: undefined,
      field: undefined,
      href: undefined,
    };
    const flags = { isSkipped: false, isAnsiCopy: false, isHidden: false, isDeleted: false };
    this.#group = { ...BODY_TEXT, ...unset, ...flags, story: new Story(out), fallbackLength: 1 };
  }

  open(): void {
    this.#endText();
    this.#outer.push(this.#group);
    this.#group = { ...this.#group, onClose: undefined };
  }

  close(): void {
    this.#endText();
    this.#group.onClose?.();
    if (this.#outer.length === 1) this.#group.story.endParagraph({ ...this.#group, isInTable: false });
    this.#group = this.#outer.pop() ?? this.#group;
  }

  finish(): void {
    while (this.#outer.length > 0) this.close();
    this.#after.writeTo(this.out);
  }

  text(bytes: string): void {
    if (this.#group.isSkipped) return;
    this.#bytes += this.#charactersToSkip > 0 ? bytes.slice(this.#charactersToSkip) : bytes;
    this.#charactersToSkip = Math.max(0, this.#charactersToSkip - bytes.length);
    if (this.#bytes.length > MAX_UNDECODED_BYTES) this.#endText();
  }

  binary(bytes: string): void {
    if (this.#group.gather && !this.#group.isSkipped) this.#bytes += Buffer.from(bytes, 'latin1').toString('hex');
  }

  control(word: string, parameter: number | undefined): void {
    const group = this.#group;
    if (group.isSkipped) return;
    if (this.#charactersToSkip > 0 && CHARACTERS.has(word)) return void this.#charactersToSkip--;
    const isStarred = this.#isStarred;
    this.#endText();
    this.#isStarred = word === '*';
    if (this.#isStarred || this.#startDestination(word, group)) return;
    if (isStarred || UNSHOWN.has(word)) group.isSkipped = true;
    else if (word === 'u') {
      const code = (parameter ?? 0) & 0xffff;
      const font = this.header.fontOf(group.font);
      this.#add(code >> 8 === 0xf0 && font?.isSymbols ? symbolOf(code, font.name) : String.fromCharCode(code));
      this.#charactersToSkip = group.fallbackLength;
    } else if (CHARACTERS.has(word)) this.#add(CHARACTERS.get(word) as string);
    else if (word === 'uc') group.fallbackLength = Math.max(0, parameter ?? 1);
    else if (group.onWord) group.onWord(word, parameter ?? 0);
    else this.#format(word, parameter, group);
  }

  #format(word: string, parameter: number | undefined, group: Group): void {
    if (word === 'f') group.font = parameter;
    else if (word === 'plain') Object.assign(group, { font: undefined, isHidden: false, isDeleted: false });
    else if (word === 'pard') Object.assign(group, BODY_TEXT);
    else if (word === 'v') group.isHidden = parameter !== 0;
    else if (word === 'deleted') group.isDeleted = parameter !== 0;
    else if (word === 'intbl') group.isInTable = true;
    else if (word === 'ilvl') group.listLevel = parameter ?? 0;
    else if (word === 's') group.heading = this.header.headings.get(parameter ?? 0);
    else if (word === 'outlinelevel')
      group.heading = (parameter ?? 0) < OUTLINE_LEVELS ? (parameter ?? 0) + 1 : undefined;
    else if (word === 'chftn')
      this.#add(noteMark(group.story === this.#outer[0]?.story ? this.#notes + 1 : this.#notes, false));
    else if (group.gather || group.isAnsiCopy) this.#add(word === 'par' ? '\n' : '');
    else if (word === 'row') group.story.endRow();
    else if (word === 'cell') {
      group.story.endCell(group);
      if (group.story.columns > this.input.limits.elements) this.input.reachLimit('elements');
    } else if (!PARAGRAPH_ENDS.has(word)) this.header.set(word, parameter ?? 0);
    else if (!group.isDeleted) group.story.endParagraph(group);
  }

  /** Returns whether the word starts a destination that we read. */
  #startDestination(word: string, group: Group): boolean {
    if (MARGINS.has(word))
      this.#startStory(group, word.startsWith('header') && !this.hasBody ? this.out : this.#after, true);
    else if (word === 'footnote' || word === 'annotation' || word === 'shptxt' || word === 'dptxbxtext') {
      if (word === 'footnote') this.#notes++;
      // Word hides the marks of comments, and with them would go the comments.
      if (word === 'annotation') group.isHidden = false;
      this.#startStory(group, this.#after, false);
    } else if (word === 'field') group.field = { instruction: '' };
    else if (word === 'fldinst') {
      const field = group.field ?? { instruction: '' };
      group.gather = (text) => {
        field.instruction = (field.instruction + text).slice(0, MAX_INSTRUCTION_CHARS);
      };
    } else if (word === 'fldrslt') group.href = hrefOfField(group.field?.instruction ?? '') ?? group.href;
    else if (word === 'listtext' || word === 'pntext') {
      gatherInto(group, (text) => {
        group.story.marker = text;
      });
    } else if (word === 'sp') {
      // A shape's property is its name and then its value. Only WordArt has text there.
      gatherInto(group, (text) => this.#after.paragraph(/^\s*gtextUNICODE(.*)/s.exec(text)?.[1] ?? ''));
    } else if (word === 'objdata' && this.input.wantsEmbedded) {
      gatherInto(group, (hex) => {
        if (this.objects.length <= this.input.limits.embeddedFiles)
          this.objects.push(Buffer.from(hex.replace(/\s+/g, ''), 'hex'));
      });
    } else if (word === 'upr' || word === 'ud') group.isAnsiCopy = word === 'upr';
    else return TRANSPARENT.has(word) || this.header.startDestination(word, group);
    return true;
  }

  #startStory(group: Group, out: Blocks, isOftenRepeated: boolean): void {
    const story = new Story(isOftenRepeated ? withoutRepeats(out, this.#seenMargins) : out);
    Object.assign(group, BODY_TEXT, { story, href: undefined, gather: undefined });
    group.onClose = () => story.endParagraph(BODY_TEXT);
  }

  #endText(): void {
    const bytes = this.#bytes;
    this.#bytes = '';
    this.#charactersToSkip = 0;
    this.#isStarred = false;
    if (!bytes) return;
    const group = this.#group;
    const font = this.header.fontOf(group.font);
    if (font?.isSymbols && !group.gather)
      this.#add(Array.from(bytes, (byte) => symbolOf(byte.charCodeAt(0), font.name)).join(''));
    else if (!/[\x80-\xff]/.test(bytes)) this.#add(bytes);
    else this.#add(decodeCodePage(Buffer.from(bytes, 'latin1'), this.header.codePageOf(font)));
  }

  #add(text: string): void {
    const { gather, story, href, isAnsiCopy, isHidden, isDeleted } = this.#group;
    if (isAnsiCopy || !text) return;
    if (gather) gather(text);
    else if (!isHidden && !isDeleted) {
      story.line.add(text, href);
      this.hasBody ||= story === this.#outer[0]?.story && text.trim() !== '';
    }
  }
}
