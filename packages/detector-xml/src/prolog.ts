// What comes before the root is skipped by searching, as sax would take a step for each of its characters.

export interface Prolog {
  hasDeclaration: boolean;
  /** The data of the processing instructions, by target; that of several with one target is joined by spaces. */
  instructions: Map<string, string>;
  doctype?: Doctype;
  /** How many more comments, instructions and declarations may be read; below 0 once there were too many. */
  itemsLeft: number;
  /** Where the root's start tag is, `cut` if the text ends first, or `broken` if something else comes. */
  root: number | 'cut' | 'broken';
}

export interface Doctype {
  name: string;
  /** The public and system identifiers. */
  ids: string[];
  /** XML, unlike HTML, wants the keyword in capitals. */
  isUpperCase: boolean;
  /** The internal entities, as written. */
  entities: Map<string, string>;
  /** The `ATTLIST` declarations that may give an element its namespace. */
  attributeLists: string[];
}

const NOT_SPACE = /[^ \t\r\n]/g;
const DOCTYPE = /<!(doctype)\s*([^\s[>]*)/iy;
const TARGET = /<\?([^\s?>]*)/y;
const DELIMITER = /["'[>]/g;
const ENTITY = /^<!ENTITY\s+([^\s%"']+)\s+(?:"([^"]*)"|'([^']*)')/;
const NAME_START = /[A-Za-z_:\u00c0-\ufffd]/y;
/** With less text than this left, a keyword may be cut in two. */
const LONGEST_KEYWORD = '<!DOCTYPE'.length;

export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

export function search(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex - 1 : text.length;
}

function past(text: string, end: string, from: number): number {
  const at = text.indexOf(end, from);
  return at < 0 ? text.length : at + end.length;
}

/** Where the next `[` or `>` outside quotes is. */
function delimiterAfter(text: string, from: number, literals?: string[]): number {
  let at = search(DELIMITER, text, from);
  while (text[at] === '"' || text[at] === "'") {
    const end = past(text, text[at] as string, at + 1);
    literals?.push(text.slice(at + 1, end - 1));
    at = search(DELIMITER, text, end);
  }
  return at;
}

const SUBSET_ITEM = /[<\]]/g;

function readSubset(text: string, from: number, { entities, attributeLists }: Doctype, prolog: Prolog): number {
  let at = search(SUBSET_ITEM, text, from);
  while (text[at] === '<') {
    if (--prolog.itemsLeft < 0) return text.length;
    let end: number;
    if (text.startsWith('<!--', at)) end = past(text, '-->', at + 4);
    else if (text.startsWith('<?', at)) end = past(text, '?>', at + 2);
    else {
      end = delimiterAfter(text, at) + 1;
      const declaration = text.slice(at, end);
      const [, name, double, single] = ENTITY.exec(declaration) ?? [];
      if (name !== undefined && !entities.has(name)) entities.set(name, double ?? single ?? '');
      if (declaration.startsWith('<!ATTLIST') && declaration.includes('xmlns')) attributeLists.push(declaration);
    }
    at = search(SUBSET_ITEM, text, end);
  }
  return at;
}

function readDoctype(text: string, opening: RegExpExecArray, prolog: Prolog): number {
  const [whole, keyword, name = ''] = opening;
  const doctype: Doctype = {
    name,
    ids: [],
    isUpperCase: keyword === 'DOCTYPE',
    entities: new Map(),
    attributeLists: [],
  };
  prolog.doctype ??= doctype;
  const at = delimiterAfter(text, opening.index + whole.length, doctype.ids);
  return past(text, '>', text[at] === '[' ? readSubset(text, at + 1, doctype, prolog) : at);
}

function readInstruction(text: string, at: number, prolog: Prolog): number {
  const target = matchAt(TARGET, text, at)?.[1] ?? '';
  const isDeclaration = target.toLowerCase() === 'xml';
  // Sloppy writers drop the declaration's last `?`.
  const end = past(text, isDeclaration ? '>' : '?>', at + 2);
  if (isDeclaration) prolog.hasDeclaration = true;
  else {
    const earlier = prolog.instructions.get(target);
    const data = text.slice(at + 2 + target.length, end - 2).trim();
    prolog.instructions.set(target, earlier === undefined ? data : `${earlier} ${data}`);
  }
  return end;
}

export function readProlog(text: string, maxItems: number): Prolog {
  const prolog: Prolog = { hasDeclaration: false, instructions: new Map(), itemsLeft: maxItems, root: 'cut' };
  for (let at = search(NOT_SPACE, text, 0); at < text.length; at = search(NOT_SPACE, text, at)) {
    if (text[at] !== '<') return { ...prolog, root: 'broken' };
    if (matchAt(NAME_START, text, at + 1)) return { ...prolog, root: at };
    if (--prolog.itemsLeft < 0) break;
    if (text.startsWith('<!--', at)) at = past(text, '-->', at + 4);
    else if (text[at + 1] === '?') at = readInstruction(text, at, prolog);
    else {
      const opening = matchAt(DOCTYPE, text, at);
      if (!opening) return text.length - at < LONGEST_KEYWORD ? prolog : { ...prolog, root: 'broken' };
      at = readDoctype(text, opening, prolog);
    }
  }
  return prolog;
}
