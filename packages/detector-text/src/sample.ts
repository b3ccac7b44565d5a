import type { DetectionInput, Limits } from '@filesniff/core';
import type { TextSample } from './format.js';

const CARRIAGE_RETURNS = /\r\n?/g;
const BYTE_ORDER_MARK = 0xfeff;
const DOS_END_OF_FILE = 0x1a;

/** Old programs fill the last block with end-of-file marks or NULs. */
function withoutPadding(text: string): string {
  let end = text.length;
  while (text.charCodeAt(end - 1) === 0 || text.charCodeAt(end - 1) === DOS_END_OF_FILE) end--;
  return text.slice(0, end);
}

export class Sample implements TextSample {
  readonly text: string;
  readonly limits: Readonly<Limits>;
  body: string;
  wantsMore = false;

  constructor(
    decoded: string,
    readonly complete: boolean,
    private readonly input: DetectionInput,
  ) {
    // A tool that adds a byte-order mark to a file that has one leaves two.
    let text = decoded.charCodeAt(0) === BYTE_ORDER_MARK ? decoded.slice(1) : decoded;
    text = withoutPadding(text);
    this.text = text.includes('\r') ? text.replace(CARRIAGE_RETURNS, '\n') : text;
    this.body = this.text;
    this.limits = input.limits;
  }

  askForMore(): void {
    this.wantsMore = !this.complete;
  }

  reachLimit(name: keyof Limits): void {
    this.input.reachLimit(name);
  }
}
