// Word's fields (ECMA-376 Part 1, 17.16): an instruction, which is not shown, and then its last result.

const MAX_INSTRUCTION_CHARS = 8192;
const MAX_OPEN_FIELDS = 64;

/** The address of a HYPERLINK field. One that only leads to a bookmark has none. */
export function hrefOfField(instruction: string): string | undefined {
  const [, quoted, bare] = /^\s*HYPERLINK\s+(?:\\[mnh]\s+)*(?:"([^"]*)"|([^\s"\\]+))/i.exec(instruction) ?? [];
  const address = (quoted ?? bare)?.replaceAll('\\\\', '\\');
  const anchor = /\\l\s+"([^"]*)"/.exec(instruction)?.[1];
  return address && anchor ? `${address}#${anchor}` : address || undefined;
}

/** The text that a field with no result shows all the same. */
const promptOfField = (instruction: string): string =>
  /^\s*(?:MACROBUTTON|GOTOBUTTON)\s+\S+\s+(.*)$/is.exec(instruction)?.[1] ?? '';

export class Fields {
  readonly #open: { instruction: string; isInResult: boolean; href: string | undefined }[] = [];

  /** Whether text belongs to an instruction, as the result of a field inside one does too. */
  get isHiding(): boolean {
    return this.#open.some(({ isInResult }) => !isInResult);
  }

  get href(): string | undefined {
    return this.#open.findLast(({ href }) => href)?.href;
  }

  begin(): void {
    if (this.#open.length < MAX_OPEN_FIELDS) this.#open.push({ instruction: '', isInResult: false, href: undefined });
  }

  instruct(text: string): void {
    const field = this.#open.findLast(({ isInResult }) => !isInResult);
    if (field && field.instruction.length < MAX_INSTRUCTION_CHARS)
      field.instruction += text.slice(0, MAX_INSTRUCTION_CHARS);
  }

  separate(): void {
    const field = this.#open.at(-1);
    if (field) Object.assign(field, { isInResult: true, href: hrefOfField(field.instruction) });
  }

  /** Returns what the field shows in place of a result, if anything. */
  end(): string {
    const field = this.#open.pop();
    return field && !field.isInResult && !this.isHiding ? promptOfField(field.instruction) : '';
  }

  /** For fields that were never ended, which would hide all that follows. */
  dropUnfinished(): void {
    while (this.isHiding) this.#open.pop();
  }
}
