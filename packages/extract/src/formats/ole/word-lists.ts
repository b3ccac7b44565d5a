// [MS-DOC] 2.9.201 (PlfLst) and 2.9.200 (PlfLfo).
import { i32, u8, u16, u32, utf16 } from '../shared/bytes.js';
import { LIST_LEVELS, List, type ListLevel } from '../shared/numbering.js';
import { TABLE, type WordFile } from './word-file.js';

const NUMBER_FORMATS: Readonly<Record<number, string>> = {
  1: 'upperRoman',
  2: 'lowerRoman',
  3: 'upperLetter',
  4: 'lowerLetter',
  5: 'ordinal',
  22: 'decimalZero',
  23: 'bullet',
  255: 'none',
};

/** The lists that paragraphs refer to, from 1. */
export function listsOf(file: WordFile): List[] {
  const [definitions, uses] = [file.table(TABLE.lists), file.table(TABLE.listUses)];
  const stream = file.tableStream;
  const count = Math.min(u16(definitions, 0), Math.floor(definitions.length / 28));
  let at = file.offsetOf(TABLE.lists) + 2 + 28 * count;
  const readLevel = (): ListLevel => {
    const textAt = at + 28 + u8(stream, at + 24) + u8(stream, at + 25);
    // Characters 0 to 8 stand for the levels' numbers.
    const template = [...utf16(stream, textAt + 2, Math.min(u16(stream, textAt), 255))].map((it) =>
      it < '\t' ? `%${it.charCodeAt(0) + 1}` : it,
    );
    const level = {
      start: i32(stream, at),
      format: NUMBER_FORMATS[u8(stream, at + 4)] ?? 'decimal',
      template: template.join(''),
    };
    at = textAt + 2 + 2 * u16(stream, textAt);
    return level;
  };
  const byId = new Map<number, { levels: ListLevel[]; counts: number[] }>();
  for (let entry = 2; entry < 2 + 28 * count; entry += 28) {
    const isSimple = u8(definitions, entry + 26) & 1;
    byId.set(u32(definitions, entry), {
      levels: Array.from({ length: isSimple ? 1 : LIST_LEVELS }, readLevel),
      counts: [],
    });
  }

  const useCount = Math.min(u32(uses, 0), Math.floor(uses.length / 16), 0x7ff);
  at = file.offsetOf(TABLE.listUses) + 4 + 16 * useCount;
  return Array.from({ length: useCount }, (_, index) => {
    const definition = byId.get(u32(uses, 4 + 16 * index));
    const levels = [...(definition?.levels ?? [])];
    const restarts = new Set<number>();
    at += 4;
    for (let left = Math.min(u8(uses, 16 + 16 * index), LIST_LEVELS); left > 0; left--) {
      const [start, flags] = [i32(stream, at), u8(stream, at + 4)];
      const [level, hasStart, hasFormat] = [flags & 0xf, flags & 0x10, flags & 0x20];
      at += 8;
      const base = hasFormat ? readLevel() : levels[level];
      if (base) levels[level] = hasStart && !hasFormat ? { ...base, start } : base;
      if (hasStart) restarts.add(level);
    }
    return new List(levels, definition?.counts, restarts);
  });
}
