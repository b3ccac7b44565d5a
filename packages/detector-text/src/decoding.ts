import { charsetOfBom, type DetectionInput, decodeText, hasBinaryBytes, latin1 } from '@filesniff/core';

export interface Decoded {
  text: string;
  charset: string;
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what text has no use for
const NOT_TEXT = /[\x00-\x06\x0e-\x1a\x1c-\x1f\ufffd]/;

/** The head as text, for a chain with no charset detector: by its byte-order mark, or else as UTF-8. */
export function decodeHead({ head, complete }: DetectionInput): Decoded | undefined {
  const marked = charsetOfBom(head);
  if (head.length === 0 || (!marked && hasBinaryBytes(head))) return undefined;
  const charset = marked ?? 'utf-8';
  const text = decodeText(head, charset);
  // The end of the head may cut a character in two.
  return NOT_TEXT.test(complete ? text : text.slice(0, -1)) ? undefined : { text, charset };
}

/** As much as a browser looks at when it sniffs a type. */
const RESOURCE_HEADER_BYTES = 1445;

/** The start of content that is not text as a whole. */
export const decodeOpening = ({ head }: DetectionInput): string => latin1(head, 0, RESOURCE_HEADER_BYTES);
