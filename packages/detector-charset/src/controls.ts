// Each set has a bit for each of the codes 0 to 31.
/** Bell, backspace, tab, line feed, vertical tab, form feed, carriage return and escape. */
const LAYOUT = 0b0000_1000_0000_0000_0011_1111_1000_0000;
/** What frames messages and parts fields: SOH to ACK, SO, SI, ETB, and FS to US. */
const SEPARATORS = 0b1111_0000_1000_0000_1100_0000_0111_1110;
/** The styles of IRC: bold, colour, reset, monospace, reverse, italic, struck and underlined. */
const CHAT_STYLES = 0b1110_0000_0100_0010_1000_0000_0000_1100;
const [NUL, LINE_FEED, CARRIAGE_RETURN, SHIFT_IN, END_OF_FILE, ESCAPE] = [0x00, 0x0a, 0x0d, 0x0f, 0x1a, 0x1b];

/** No other convention of text uses more kinds of separator; a further kind is a stray. */
const MAX_SEPARATOR_KINDS = 4;
/** Text has at most one stray in this many characters, and may have its first after a short line. */
const CHARACTERS_PER_STRAY = 100;
const SHORTEST_WITH_STRAY = 24;
/** A NUL among this many first characters ends a signature, unless a line has ended before it. */
const SIGNATURE_LENGTH = 16;
/** A terminal's reset is a sequence such as `ESC [0;10m`, and then SI. */
const LONGEST_RESET = 8;
/** A NUL that is nearer than this to another control character is part of a number. */
const CLEARANCE = 4;
/** Databases pad the fields of a row with NUL. Away from line ends, runs of NUL must be as rare as strays. */
const LONGEST_PADDED_LINE = 256;
/** A log that was emptied while it was open begins with as many NUL as it had bytes. */
const SHORTEST_OPENING_HOLE = 256;

export const isLayoutControl = (code: number): boolean => ((LAYOUT >> code) & 1) === 1;

export const straysAllowedIn = (length: number): number =>
  Math.floor((length + CHARACTERS_PER_STRAY - SHORTEST_WITH_STRAY) / CHARACTERS_PER_STRAY);

/**
 * Judges the control characters of one text. Text may have those of layout, any number of a few
 * kinds of separator, runs of NUL within its lines, padding at its end, and one stray in 100 characters.
 */
export class ControlTally {
  /** How many control characters were not those of layout. A run of NUL or ^Z counts once. */
  count = 0;
  readonly #allowed: number;
  #strays = 0;
  #separators = 0;
  #separatorKinds = 0;
  #lastLineEnd = -1;
  #lastControl = -Infinity;
  #lastNul = -Infinity;
  #lastEscape = -Infinity;
  #hasOpeningHole = false;
  #fillerEnd = -1;
  /** The run of NUL or ^Z that ends at `#fillerEnd` is text only as the padding at the very end. */
  #mustBeLast = false;

  constructor(length: number) {
    this.#allowed = straysAllowedIn(length);
  }

  /** Takes each character below U+0020 in turn, with its offset. False once this is no text. */
  accepts(code: number, at: number): boolean {
    if (code === NUL || code === END_OF_FILE) return this.#acceptsFiller(code, at);
    if (this.#mustBeLast) return false;
    if (code === LINE_FEED || code === CARRIAGE_RETURN) this.#lastLineEnd = at;
    if (code === ESCAPE) this.#lastEscape = at;
    if (isLayoutControl(code) || (code === SHIFT_IN && at - this.#lastEscape <= LONGEST_RESET)) return true;
    const isCrowded = at - this.#lastNul <= CLEARANCE || (at === 1 && this.#lastControl === 0);
    this.#lastControl = at;
    this.count++;
    // A file that opens with a stray opens with a signature.
    return !isCrowded && (this.#isSeparator(code) || (at > 0 && this.#affordsStray()));
  }

  /** Whether the text may end after `length` characters. */
  acceptsEnd(length: number): boolean {
    // What follows an opening hole must be lines.
    if (this.#hasOpeningHole && this.#lastLineEnd < 0) return false;
    return !this.#mustBeLast || length === this.#fillerEnd;
  }

  #acceptsFiller(code: number, at: number): boolean {
    if (at !== this.#fillerEnd) {
      if (this.#mustBeLast || (at === 0 && code !== NUL)) return false;
      // Colour codes take up room, and no signature has them.
      const isEarly = at > 0 && at < SIGNATURE_LENGTH && this.#lastLineEnd < 0 && this.#lastEscape <= 0;
      if (code === NUL && isEarly) return false;
      const isInLine = this.#lastLineEnd >= 0 && at - this.#lastLineEnd < LONGEST_PADDED_LINE;
      const isApart = isInLine || at - this.#lastNul > CHARACTERS_PER_STRAY;
      this.#mustBeLast = code === NUL ? !isApart || at - this.#lastControl <= CLEARANCE : !this.#affordsStray();
      this.#hasOpeningHole ||= at === 0;
      this.count++;
    }
    if (this.#hasOpeningHole && this.count === 1) this.#mustBeLast = at + 1 < SHORTEST_OPENING_HOLE;
    if (code === NUL) this.#lastNul = at;
    this.#lastControl = at;
    this.#fillerEnd = at + 1;
    return true;
  }

  #isSeparator(code: number): boolean {
    const isChat = ((this.#separators | (1 << code)) & ~CHAT_STYLES) === 0;
    const bit = (isChat ? CHAT_STYLES : SEPARATORS) & (1 << code);
    if (bit !== 0 && (this.#separators & bit) === 0 && (this.#separatorKinds++ < MAX_SEPARATOR_KINDS || isChat)) {
      this.#separators |= bit;
    }
    return (this.#separators & bit) !== 0;
  }

  #affordsStray(): boolean {
    return ++this.#strays <= this.#allowed;
  }
}
