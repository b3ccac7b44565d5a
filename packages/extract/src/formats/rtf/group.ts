import type { ParagraphState, Story } from './story.js';

/** What a group inherits from the one around it. */
export interface Group extends ParagraphState {
  story: Story;
  /** Takes the text in place of the story. */
  gather: ((text: string) => void) | undefined;
  /** Takes the control words that make up a table of the header. */
  onWord: ((word: string, parameter: number) => void) | undefined;
  /** Runs when the group that set it closes. */
  onClose: (() => void) | undefined;
  isSkipped: boolean;
  /** In `\upr`, where only the Unicode copy counts. */
  isAnsiCopy: boolean;
  isHidden: boolean;
  isDeleted: boolean;
  font: number | undefined;
  /** How many characters stand in for each `\u`. */
  fallbackLength: number;
  field: { instruction: string } | undefined;
  href: string | undefined;
}

/** Hands all the text of a group to `use` when it closes. */
export function gatherInto(group: Group, use: (text: string) => void): void {
  let gathered = '';
  group.gather = (text) => {
    gathered += text;
  };
  group.onClose = () => use(gathered);
}
