import { FOREIGN_WORD, mix, type TokenSink, tokenize } from './tokens.js';

/** Features are hashes of this many bits. */
export const FEATURE_BITS = 25;
/** The tokens that a text is judged by. */
const MAX_TOKENS = 500;
const MAX_FEATURES = 6 * MAX_TOKENS;

/** Keeps features of different kinds apart. */
const KIND = { word: 1, pair: 2, wordShape: 3, shapeWord: 4, shapes: 5, around: 6, line: 7, remark: 8 } as const;
const SPACED = 0x5bd1e995;

/** Turns tokens into features: each token alone and with its neighbours, by spelling and by shape. */
class Collector implements TokenSink {
  readonly features = new Int32Array(MAX_FEATURES);
  count = 0;
  tokens = 0;
  /** The tokens that are no sign of code: starts of lines, and words outside ASCII. */
  blanks = 0;
  isFull = false;
  private last = 0;
  private lastShape = 0;
  private lastWasWord = false;
  private secondLast = 0;
  private secondLastShape = 0;
  private lineOpening = 0;
  private tokensInLine = 0;

  reset(): void {
    this.count = this.tokens = this.blanks = this.tokensInLine = this.lineOpening = 0;
    this.last = this.lastShape = this.secondLast = this.secondLastShape = 0;
    this.isFull = this.lastWasWord = false;
  }

  token(exact: number, folded: number, bareShape: number, isSpaced: boolean): void {
    const isWord = exact !== bareShape;
    const shape = isSpaced ? bareShape ^ SPACED : bareShape;
    const { last, lastShape } = this;
    this.add(KIND.word, 0, folded);
    this.add(KIND.pair, last, isSpaced ? exact ^ SPACED : exact);
    if (isWord) this.add(KIND.wordShape, last, shape);
    if (this.lastWasWord) {
      this.add(KIND.shapeWord, lastShape, exact);
      this.add(KIND.around, this.secondLast, exact);
    }
    this.add(KIND.shapes, mix(mix(0, this.secondLastShape), lastShape), shape);
    this.secondLast = last;
    this.secondLastShape = lastShape;
    this.last = exact;
    this.lastShape = shape;
    this.lastWasWord = isWord;
    if (this.tokensInLine++ === 1) this.lineOpening = folded;
    if (exact === FOREIGN_WORD) this.blanks++;
    if (++this.tokens >= MAX_TOKENS) this.isFull = true;
  }

  line(indent: number): void {
    if (this.tokensInLine > 2) this.add(KIND.line, this.lineOpening, this.lastShape);
    this.tokensInLine = 0;
    this.blanks++;
    this.token(indent, indent, indent, false);
  }

  remark(hash: number): void {
    this.add(KIND.remark, 0, hash);
  }

  private add(kind: number, context: number, value: number): void {
    if (this.count < MAX_FEATURES)
      this.features[this.count++] = mix(mix(mix(kind, 0), context), value) >>> (32 - FEATURE_BITS);
  }
}

export interface Features {
  /** With repeats. The next call overwrites them. */
  hashes: Int32Array;
  /** Without the starts of lines and the words outside ASCII. */
  tokens: number;
  /** Whether more text would add nothing. */
  isFull: boolean;
}

const collector = new Collector();

export function featuresOf(text: string): Features {
  collector.reset();
  tokenize(text, collector);
  return {
    hashes: collector.features.subarray(0, collector.count),
    tokens: collector.tokens - collector.blanks,
    isFull: collector.isFull,
  };
}
