// RFC 8259
import type { DetectionInput } from '@filesniff/core';
import { type Answer, firstKind, guessed, likely, type Row } from './kinds.js';

/** Matched against the tokens of the outermost object, without those of the values nested in it. */
const VOCABULARIES: readonly Row[] = [
  ['geojson', /"type":"(?:Feature(?:Collection)?|GeometryCollection|(?:Multi)?(?:Point|LineString|Polygon))"/],
  ['gltf', /^(?=.*"asset":\{)(?=.*"(?:scenes|nodes|meshes|accessors)":)/],
  ['har', /^\{"log":\{(?:\}|$)/],
  ['ipynb', /"nbformat":\d/],
];

/** Settings files have comments and trailing commas, so those are let pass. */
const TOKEN =
  /(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*([[\]{}:,]|"(?:[^"\\\n]|\\.)*"|-?\d[\d.eE+-]*|true|false|null)/gy;
/** The last token of a head may be cut anywhere. */
const CUT_TOKEN = /^\s*(?:["/]|[-a-z]{0,4}$)/;

export function jsonKind(text: string, { complete }: DetectionInput): Answer {
  if (!/^[[{/]/.test(text)) return undefined;
  const open: string[] = [];
  // The first characters of the tokens that may come next; `v` stands for any value.
  let expected = 'v';
  let outline = '';
  let documents = 0;
  let end = 0;
  for (const [spaced, token = ''] of text.matchAll(TOKEN)) {
    const first = token[0] as string;
    const isKey = first === '"' && expected.includes('"');
    if (!isKey && !expected.includes(/[\]}:,]/.test(first) ? first : 'v')) return undefined;
    if (open.length === 0 && (!/[[{]/.test(first) || (documents++ > 0 && !spaced.includes('\n')))) return undefined;
    end += spaced.length;
    if (/[\]}]/.test(first)) open.pop();
    if (open.length < 2) outline += token;
    if (/[[{]/.test(first)) open.push(first === '[' ? ']' : '}');
    const closer = open.at(-1);
    if (isKey) expected = ':';
    else if (/[[{,]/.test(first)) expected = closer === '}' ? '"}' : 'v]';
    else expected = first === ':' || !closer ? 'v' : `,${closer}`;
  }
  const rest = text.slice(end);
  if (complete ? open.length > 0 || rest.trim() !== '' : !CUT_TOKEN.test(rest)) return undefined;
  if (documents !== 1) return documents > 1 && 'ndjson';
  const kind = (outline[0] === '{' && firstKind(VOCABULARIES, outline)) || 'json';
  if (kind === 'har' && !text.includes('"creator"')) return 'json';
  // `[1]` and `{}` are as good in many other languages.
  return complete ? (/[:,]/.test(text) ? kind : guessed(kind)) : likely(kind);
}
