import type { Confidence, Finding, Limits, TypeDefinition } from '@filesniff/core';

/** `//` stands for both kinds of C comment, and `(*` for a block that ends in `*)`. The others run to the line's end. */
export type CommentMark = '#' | '//' | ';' | '%' | '--' | '(*' | "'";

/** The decoded start of a file, as a check sees it. Every line break is a line feed. */
export interface TextSample {
  readonly text: string;
  /** `text` from the opening on: without leading white space, nor the comments that the format allows. */
  readonly body: string;
  /** Whether `text` is the whole file. If not, it may end in the middle of anything. */
  readonly complete: boolean;
  readonly limits: Readonly<Limits>;
  /** Asks for another try on a longer sample, up to `limits.textBytes`. */
  askForMore(): void;
  reachLimit(name: keyof Limits): void;
}

/** `true` confirms the format, a media type or a finding names another, and anything falsy rejects. */
export type TextCheckResult = boolean | string | Finding | undefined;

/**
 * A format matches if all that it gives of `opens`, `pattern`, `contains` and `check` hold. One without `opens` is
 * tried on all text that no opening explains. An entry with none of the four only defines a type.
 */
export interface TextFormat extends TypeDefinition {
  /** What the text starts with, after white space, in any letter case. Any one of a list will do. */
  opens?: string | readonly string[];
  /** The comments that may come before the opening. */
  comments?: readonly CommentMark[];
  /** Tested on the first 2,048 characters of the body. */
  pattern?: RegExp;
  /** Searched for in the first 8,192 characters of the body. */
  contains?: RegExp;
  check?(sample: TextSample): TextCheckResult;
  /** `certain` unless given. */
  confidence?: Confidence;
  /** Whether the format still counts when binary data follows its opening, as in a self-extracting script. */
  binaryTail?: boolean;
}

export const DIGITS: readonly string[] = [...'0123456789'];

/** For a format that may lack its mark, so that a name may still stand in for it. */
export const MARK_OPTIONAL = { content: 'sometimes' } as const;

/** For a rule that goes by appearance, so that a name that fits as well wins. */
export const HEURISTIC = { content: 'sometimes', confidence: 'guess' } as const;

/** For a type whose name also covers a binary form: it cannot descend from `text/plain`. */
export const ALSO_BINARY = { parent: undefined, content: 'sometimes' } as const;

/** For the text form of a type that is defined with its binary signature: the rule changes nothing about the type. */
export const DEFINED_AS_BINARY = { parent: undefined } as const;
