import type { SAXOptions, SAXParser } from 'sax';

/** sax makes an `Error` for each flaw, which is slow; past this many the markup is beyond saving. */
const MAX_FLAWS = 8;
/** sax can be stopped only by a throw. */
export const STOP: unique symbol = Symbol('stop');
const OPTIONS = { position: false, strictEntities: true, unquotedAttributeValues: true };

let sax: typeof import('sax') | undefined;

/** Runs sax over `text` and gives the number of flaws. One write escapes sax's limit on the size of a buffer. */
export function parse(text: string, listen: (parser: SAXParser) => void): number {
  sax ??= require('sax') as typeof import('sax');
  const parser = sax.parser(true, { ...OPTIONS } as SAXOptions);
  let flaws = 0;
  parser.onerror = () => {
    if (++flaws >= MAX_FLAWS) throw STOP;
    parser.resume();
  };
  listen(parser);
  try {
    parser.write(text);
  } catch {
    return flaws + 1;
  }
  return flaws;
}
