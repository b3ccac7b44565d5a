// [MS-PPT] 2.9: a text body is a header followed by its characters, styles, fields and links.
import { type Blocks, writeBlock } from '../shared/blocks.js';
import { latin1, NO_BYTES, u16, u32, utf16 } from '../shared/bytes.js';
import { Line } from '../shared/line.js';
import { type PptRecord, TYPE } from './powerpoint-records.js';

const TITLES = [0, 6];
const BULLETED = [1, 7, 8];
const SLIDE_HEADING_LEVEL = 2;
const HAS_BULLET = 1;
const BULLET_FLAGS = 0xf;
const TAB_STOPS = 0x100000;
/** The other fields of a paragraph's style by their masks: two bytes each, but four for the colour. */
const BEFORE_TAB_STOPS = [
  BULLET_FLAGS,
  0x80,
  0x10,
  0x40,
  0x20,
  0x20,
  0x800,
  0x1000,
  0x2000,
  0x4000,
  0x100,
  0x400,
  0x8000,
];
const AFTER_TAB_STOPS = [0x10000, 0xe0000, 0x200000];

/** What the fields and links of a slide stand for. */
export interface TextContext {
  links: ReadonlyMap<number, string>;
  fields: Readonly<Record<number, string>>;
}

const FIELD_TYPES = [
  TYPE.slideNumberField,
  TYPE.dateField,
  TYPE.userDateField,
  TYPE.headerField,
  TYPE.footerField,
  TYPE.richDateField,
];

function paragraphStylesOf(
  data: Uint8Array,
  length: number,
): { end: number; level: number; hasBullet: boolean | undefined }[] {
  const styles = [];
  for (let at = 0, end = 0; end <= length && at + 10 <= data.length; ) {
    const mask = u32(data, at + 6);
    const sizeOf = (fields: number[]): number => 2 * fields.filter((field) => mask & field).length;
    end += u32(data, at) || 1;
    styles.push({
      end,
      level: u16(data, at + 4),
      hasBullet: mask & HAS_BULLET ? (u16(data, at + 10) & HAS_BULLET) !== 0 : undefined,
    });
    at += 10 + sizeOf(BEFORE_TAB_STOPS);
    at += (mask & TAB_STOPS ? 2 + 4 * u16(data, at) : 0) + sizeOf(AFTER_TAB_STOPS);
  }
  return styles;
}

export const isTitle = (body: readonly PptRecord[]): boolean =>
  TITLES.includes(u32(body.find(({ type }) => type === TYPE.textHeader)?.data ?? Uint8Array.of(4), 0));

export function charactersOf({ type, data }: PptRecord): string {
  return type === TYPE.wideText ? utf16(data) : type === TYPE.narrowText ? latin1(data) : '';
}

export function writeText(body: readonly PptRecord[], { links, fields }: TextContext, out: Blocks): void {
  const dataOf = (wanted: number): Uint8Array => body.find(({ type }) => type === wanted)?.data ?? NO_BYTES;
  const text = body.map(charactersOf).join('');
  const shownAt = new Map<number, string>();
  const linkFrom = new Map<number, { end: number; href: string | undefined }>();
  body.forEach(({ type, data }, index) => {
    if (FIELD_TYPES.includes(type)) shownAt.set(u32(data, 0), fields[type] ?? '');
    if (type !== TYPE.linkRange) return;
    const id = u32(body[index - 1]?.child(TYPE.actionFacts)?.data ?? NO_BYTES, 4);
    linkFrom.set(u32(data, 0), { end: u32(data, 4), href: links.get(id) });
  });

  const styles = paragraphStylesOf(dataOf(TYPE.textStyle), text.length).reverse();
  const [isHeading, isBulleted] = [isTitle(body), BULLETED.includes(u32(dataOf(TYPE.textHeader), 0))];
  const line = new Line();
  let link: { end: number; href: string | undefined } | undefined;
  for (let at = 0; at <= text.length; at++) {
    link = linkFrom.get(at) ?? (link && at < link.end ? link : undefined);
    const character = text[at] ?? '\r';
    if (character !== '\r') {
      line.add(shownAt.get(at) ?? character, link?.href);
      continue;
    }
    while (styles.length > 1 && (styles.at(-1)?.end ?? 0) <= at) styles.pop();
    const style = styles.at(-1);
    const list = (style?.hasBullet ?? isBulleted) ? { level: style?.level } : undefined;
    writeBlock(out, line.take(), isHeading ? { heading: SLIDE_HEADING_LEVEL } : { list });
  }
}
